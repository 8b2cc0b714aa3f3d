// Liang's method of making patterns, from "Word Hy-phen-a-tion by Com-put-er" (1983).
//
// Odd levels add breaks, and even levels take breaks away. A level tries short patterns before long
// ones, and makes one pass over the list for each length and each place of the weight.

import { type Accuracy, withRatios } from "../inspect/accuracy.js";
import type { Level } from "./levels.js";
import type { PatternSet } from "./pattern-set.js";
import { NO_SUBSTRING } from "./substrings.js";
import { Gap, type TrainingList } from "./training-list.js";

/** One pass tries each substring of one length as a pattern, with its weight at one place. */
interface Pass {
  length: number;
  /** The number of characters in front of the weight. */
  place: number;
  weight: number;
  threshold: number;
  /** The number of the substring that starts at each position of the list. */
  substrings: Int32Array;
}

/** A score that marks a substring as a pattern already. */
const TAKEN = Infinity;

/** Adds levels to a set of patterns. */
export class Learner {
  /** What the patterns so far give to each gap. A level skips the gaps that it cannot change. */
  private readonly weights: Uint8Array;
  /** The open gaps: those that a pattern of this level would change. Those it would fix come first. */
  private readonly open: Int32Array;
  private fixableCount = 0;
  private openCount = 0;
  /** What changing each open gap is worth: above 0 if that fixes it, below 0 if that spoils it. */
  private readonly gains: Float64Array;
  /** For each substring in a pass, the gains of its gaps added up. */
  private readonly scores: Float64Array;
  /** The open gaps that were added to a score in this pass, as indexes of `open`. */
  private readonly scored: Int32Array;

  /** A trial learns nothing from the held-out words, and is measured on them alone. */
  constructor(
    private readonly list: TrainingList,
    readonly patterns: PatternSet,
    private readonly isTrial: boolean,
  ) {
    const { length } = list.gaps;
    this.weights = list.weigh(patterns);
    this.open = new Int32Array(length);
    this.gains = new Float64Array(length);
    this.scores = new Float64Array(length);
    this.scored = new Int32Array(length);
  }

  /** `weight` is the number of the level, which its patterns get. */
  addLevel(weight: number, { shortest, longest, goodWeight, badWeight, threshold }: Level): void {
    const addsBreaks = weight % 2 === 1;
    this.openCount = 0;
    this.openGaps(addsBreaks ? Gap.Break : Gap.NoBreak, weight, goodWeight);
    this.fixableCount = this.openCount;
    this.openGaps(addsBreaks ? Gap.NoBreak : Gap.Break, weight, -badWeight);

    for (let length = shortest; length <= longest; length++) {
      const substrings = this.list.substrings.ofLength(length);
      for (const place of middleOutward(length)) {
        const pass = { length, place, weight, threshold, substrings };
        const scored = this.scored.subarray(0, this.scoreSubstrings(pass));
        this.takePatterns(pass, scored);
        this.clearScores(pass, scored);
      }
    }
  }

  measure(): Accuracy {
    const { gaps, heldOut, wordCount, heldOutCount } = this.list;
    const { weights, isTrial } = this;
    let right = 0;
    let wrong = 0;
    let missed = 0;
    for (let gap = 0; gap < gaps.length; gap++) {
      if (gaps[gap] === Gap.None || (isTrial && !heldOut[gap])) continue;
      const isFound = weights[gap]! % 2 === 1;
      if (gaps[gap] === Gap.NoBreak) wrong += Number(isFound);
      else if (isFound) right++;
      else missed++;
    }
    return { words: isTrial ? heldOutCount : wordCount, ...withRatios({ right, wrong, missed }) };
  }

  private openGaps(kind: Gap, weight: number, gain: number): void {
    const { gaps, counts, heldOut } = this.list;
    for (let gap = 0; gap < gaps.length; gap++) {
      if (gaps[gap] !== kind || this.weights[gap]! % 2 === weight % 2) continue;
      this.open[this.openCount] = gap;
      this.gains[this.openCount++] = this.isTrial && heldOut[gap] ? 0 : gain * counts[gap]!;
    }
  }

  /** Returns how many gaps it scored. */
  private scoreSubstrings({ place, threshold, substrings }: Pass): number {
    const { open, fixableCount, openCount, gains, scores, scored } = this;
    let count = 0;
    for (let at = 0; at < openCount; at++) {
      const substring = substrings[open[at]! - place]!;
      // After the fixable gaps a score only falls, so one below the threshold is settled.
      if (at < fixableCount ? substring !== NO_SUBSTRING : scores[substring]! >= threshold) {
        scores[substring]! += gains[at]!;
        scored[count++] = at;
      }
    }
    return count;
  }

  /** Makes a pattern of each substring that reaches the threshold, and changes its gaps. */
  private takePatterns(pass: Pass, scored: Int32Array): void {
    const { place, weight, threshold, substrings } = pass;
    const { open, gains, scores, weights } = this;
    for (let index = 0; index < scored.length; index++) {
      const at = scored[index]!;
      const gap = open[at]!;
      const substring = substrings[gap - place]!;
      if (scores[substring]! < threshold) continue;
      if (scores[substring] !== TAKEN) this.addPattern(pass, gap);
      scores[substring] = TAKEN;
      // Only a base's pattern can outdo the level. Its gap keeps counting, as it does in patgen.
      if (weights[gap]! > weight) continue;
      weights[gap] = weight;
      gains[at] = 0;
    }
  }

  /** A pattern is of no use if a part of it gives as much weight already. */
  private addPattern({ length, place, weight }: Pass, gap: number): void {
    const characters = this.list.charactersAt(gap - place, gap - place + length);
    const isUseless =
      this.weights[gap]! >= weight && this.patterns.weigh(characters)[place]! >= weight;
    if (!isUseless) this.patterns.add(characters, place, weight);
  }

  private clearScores({ place, substrings }: Pass, scored: Int32Array): void {
    const { open, scores } = this;
    for (let at = 0; at < scored.length; at++) scores[substrings[open[scored[at]!]! - place]!] = 0;
  }
}

/** The places of the weight in a pattern, in patgen's order: 2, 1, 3, 0, 4 for four characters. */
function middleOutward(length: number): number[] {
  const distance = (place: number): number => Math.abs(2 * place - length);
  const places = Array.from({ length: length + 1 }, (_, place) => place);
  return places.sort((a, b) => distance(a) - distance(b));
}
