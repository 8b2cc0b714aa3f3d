// Liang's method of making patterns, from "Word Hy-phen-a-tion by Com-put-er" (1983).
//
// Odd levels add breaks, and even levels take breaks away. A level tries short patterns before long
// ones, and makes one pass over the list for each length and each place of the weight.

import type { Level } from "./levels.js";
import type { PatternSet } from "./pattern-set.js";
import type { Substrings } from "./substrings.js";
import { Gap, type TrainingList } from "./training-list.js";

/** How well patterns break the words of a list. Each word counts once. Ratios run from 0 to 1. */
export interface Accuracy {
  words: number;
  right: number;
  wrong: number;
  missed: number;
  /** The share of the breaks found that are right. */
  precision: number;
  /** The share of the list's breaks that were found. */
  recall: number;
}

/** The gaps that a pattern of the current level would change. */
interface OpenGaps {
  positions: Int32Array;
  /** What changing each is worth: above 0 if that fixes it, below 0 if that spoils it. */
  gains: Float64Array;
  count: number;
}

/** Adds levels to a set of patterns. */
export class Learner {
  /** What the patterns so far give to each gap. A level skips the gaps that it cannot change. */
  private readonly weights: Uint8Array;
  /** For each substring in a pass, the gains of its gaps added up. */
  private readonly scores: Float64Array;

  /** A trial learns nothing from the held-out words, and is measured on them alone. */
  constructor(
    private readonly list: TrainingList,
    readonly patterns: PatternSet,
    private readonly isTrial: boolean,
  ) {
    this.weights = list.weigh(patterns);
    this.scores = new Float64Array(list.gaps.length);
  }

  /** `weight` is the number of the level, which its patterns get. */
  addLevel(weight: number, level: Level): void {
    const open = this.findOpenGaps(weight, level);
    for (let length = level.shortest; length <= level.longest; length++) {
      const substrings = this.list.substrings.ofLength(length);
      for (const place of middleOutward(length)) {
        this.scoreSubstrings(open, substrings, place);
        this.takePatterns(open, substrings, { length, place, weight }, level.threshold);
      }
    }
  }

  measure(): Accuracy {
    const { gaps, heldOut, wordCount, heldOutCount } = this.list;
    let [right, wrong, missed] = [0, 0, 0];
    for (let gap = 0; gap < gaps.length; gap++) {
      if (this.isTrial && !heldOut[gap]) continue;
      const isFound = this.weights[gap]! % 2 === 1;
      if (gaps[gap] === Gap.NoBreak && isFound) wrong++;
      if (gaps[gap] === Gap.Break && isFound) right++;
      if (gaps[gap] === Gap.Break && !isFound) missed++;
    }
    return {
      words: this.isTrial ? heldOutCount : wordCount,
      right,
      wrong,
      missed,
      precision: wrong === 0 ? 1 : right / (right + wrong),
      recall: missed === 0 ? 1 : right / (right + missed),
    };
  }

  private findOpenGaps(weight: number, { goodWeight, badWeight }: Level): OpenGaps {
    const { gaps, counts, heldOut } = this.list;
    const wanted = weight % 2 === 1 ? Gap.Break : Gap.NoBreak;
    const positions = new Int32Array(gaps.length);
    const gains = new Float64Array(gaps.length);
    let count = 0;
    for (let gap = 0; gap < gaps.length; gap++) {
      if (gaps[gap] === Gap.None || this.weights[gap]! % 2 === weight % 2) continue;
      const gain = counts[gap]! * (gaps[gap] === wanted ? goodWeight : -badWeight);
      positions[count] = gap;
      gains[count++] = this.isTrial && heldOut[gap] ? 0 : gain;
    }
    return { positions, gains, count };
  }

  /** Scores each substring as a pattern with its weight after `place` characters. */
  private scoreSubstrings(open: OpenGaps, { numbers, count }: Substrings, place: number): void {
    const { positions, gains } = open;
    const scores = this.scores.fill(0, 0, count + 1);
    for (let at = 0; at < open.count; at++) scores[numbers[positions[at]! - place]!]! += gains[at]!;
    // These reach beyond their word.
    scores[0] = 0;
  }

  /** Makes a pattern of each substring that reaches the threshold, and closes the gaps it changes. */
  private takePatterns(
    open: OpenGaps,
    { numbers }: Substrings,
    { length, place, weight }: { length: number; place: number; weight: number },
    threshold: number,
  ): void {
    const { scores, weights } = this;
    const { positions, gains, count } = open;
    let kept = 0;
    for (let at = 0; at < count; at++) {
      const gap = positions[at]!;
      const start = gap - place;
      const substring = numbers[start]!;
      if (scores[substring]! >= threshold) {
        if (scores[substring] !== Infinity) {
          // An endless score marks the substring as taken.
          scores[substring] = Infinity;
          this.addPattern(this.list.charactersAt(start, start + length), place, weight, gap);
        }
        // Only a base's pattern can outdo the level. Its gap stays open, as it does in patgen.
        if (weights[gap]! < weight) {
          weights[gap] = weight;
          continue;
        }
      }
      positions[kept] = gap;
      gains[kept++] = gains[at]!;
    }
    open.count = kept;
  }

  /** A pattern is of no use if a part of it gives as much weight already. */
  private addPattern(characters: string[], place: number, weight: number, gap: number): void {
    const isUseless =
      this.weights[gap]! >= weight && this.patterns.weigh(characters)[place]! >= weight;
    if (!isUseless) this.patterns.add(characters, place, weight);
  }
}

/** The places of the weight in a pattern, in patgen's order: 2, 1, 3, 0, 4 for four characters. */
function middleOutward(length: number): number[] {
  const distance = (place: number): number => Math.abs(2 * place - length);
  const places = Array.from({ length: length + 1 }, (_, place) => place);
  return places.sort((a, b) => distance(a) - distance(b));
}
