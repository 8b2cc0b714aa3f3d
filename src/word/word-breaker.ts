import { fold } from "../unicode.js";
import type { CharacterTable } from "./characters.js";
import type { Lexicon } from "./lexicon.js";
import { breakMark, type BreakMark, type BreakList } from "./break-mark.js";
import { applyMethod, type Method, type MethodEntry, toEntries } from "./method.js";
import type { Match } from "./patterns/matches.js";
import type { Respelling } from "./patterns/pattern.js";
import type { BreakRules, DroppedBreak } from "./rules.js";
import type { SeamFinder } from "./seams.js";
import { Word } from "./word.js";

/** With `preferCompounds`, other breaks keep this many characters away from a seam. */
const SEAM_MARGIN = 4;

/** Hears how the breaks of one word come about. */
export interface BreakListener {
  /** The word has its weights. `matches` are the patterns that had a say, unless a method decided. */
  weighed(word: Word, matches: Match[] | undefined): void;
  dropped(dropped: DroppedBreak): void;
}

/** Weighs the gaps of a word, and decides which of them become breaks. */
export class WordBreaker {
  /** The mark of an ordinary break. */
  readonly plain: BreakMark;
  /** Whether Liang's algorithm and the minima are all that an ordinary word needs. */
  readonly hasPlainWords: boolean;
  /** A shorter word has no gap between its minima. */
  readonly shortestBreakable: number;
  private readonly seam: BreakMark;
  private readonly word = new Word();

  /** `second` takes the words in a script that the lexicon lacks. */
  constructor(
    readonly lexicon: Lexicon,
    readonly table: CharacterTable,
    readonly rules: BreakRules,
    readonly second?: WordBreaker,
  ) {
    const { preHyphen, postHyphen, isHyphenless, method, seamFinder, compoundsOnly } = rules;
    this.plain = { ...breakMark(preHyphen, postHyphen, ""), isHyphenless };
    this.seam = { ...this.plain, origin: "compound" };
    this.hasPlainWords = lexicon.followsLiang && !method && !seamFinder && !compoundsOnly;
    this.shortestBreakable = rules.leftMin + rules.rightMin;
  }

  /** The word from `start` to `end`, good until the next call. */
  load(text: string, start: number, end: number, traits: number): Word {
    // A plug-in may come back here with another word before it is done with this one.
    const word = this.rules.method ? new Word() : this.word;
    word.load(text, start, end, traits, this.table);
    return word;
  }

  /** Takes all of `text` as one word. */
  wordFrom(text: string): Word {
    const word = new Word();
    word.load(text, 0, text.length, this.table.between(text, 0, text.length), this.table);
    return word;
  }

  /** Fills in the word's weights and spelling changes. */
  weigh(word: Word, listener?: BreakListener): void {
    const { method } = this.rules;
    if (method) this.weighWith(method, word);
    // The matches come first, since a dictionary weighs the word again to list them.
    const matches = listener && !method ? this.lexicon.matches(word) : undefined;
    if (!method) this.lexicon.weigh(word, this.table);
    listener?.weighed(word, matches);
  }

  addBreaks(word: Word, marks: BreakList, listener?: BreakListener): void {
    this.weigh(word, listener);
    const { seamFinder } = this.rules;
    if (seamFinder) findSeams(word, seamFinder, this.lexicon);

    /** The gap at which the last spelling change ends. */
    let changeEnd = 0;
    for (let gap = 2; gap <= word.length; gap++) {
      if ((word.weights[gap]! & 1) === 0) continue;
      const change = word.respellings?.get(gap);
      const reason = this.reasonToDrop(word, gap) ?? obstacleTo(word, gap, change, changeEnd);
      const mark = word.compoundGaps?.has(gap) ? this.seam : this.plain;
      if (reason) {
        listener?.dropped({ position: gap - 1, reason });
      } else if (change) {
        // The change takes the place of the breaks inside its span.
        const [start, end] = spanOf(word, change);
        for (const [offset] of marks.takeAfter(start))
          listener?.dropped({ position: word.gapAt(offset) - 1, reason: "spelling" });
        marks.add(start, respelled(mark, change, word.text.slice(start, end)));
        changeEnd = Math.min(change.start + change.length, word.length + 1);
      } else {
        marks.add(word.offsetOf(gap), mark);
      }
    }
  }

  /** The setting that forbids a break, if one does. */
  private reasonToDrop(word: Word, gap: number): DroppedBreak["reason"] | undefined {
    const { leftMin, rightMin, compoundsOnly, preferCompounds } = this.rules;
    const [first, last] = [leftMin + 1, word.length + 1 - rightMin];
    if (gap < first) return "leftMin";
    if (gap > last) return "rightMin";
    if (word.compoundGaps?.has(gap)) return undefined;
    if (compoundsOnly) return "compoundsOnly";
    for (const seam of (preferCompounds && word.compoundGaps) || []) {
      if (seam >= first && seam <= last && Math.abs(seam - gap) < SEAM_MARGIN)
        return "preferCompounds";
    }
    return undefined;
  }

  private weighWith(method: Method, word: Word): void {
    const { language, leftMin, rightMin } = this.rules;
    const patterns = (characters?: readonly string[]): MethodEntry[] => {
      const part = this.wordFrom(characters?.join("") ?? word.source);
      this.lexicon.weigh(part, this.table);
      return toEntries(part);
    };
    applyMethod(method, word, { language, leftMin, rightMin, patterns });
  }
}

/** What in the word itself stands in the way of a break, if anything does. */
function obstacleTo(
  word: Word,
  gap: number,
  change: Respelling | undefined,
  changeEnd: number,
): DroppedBreak["reason"] | undefined {
  if (change ? change.start < changeEnd : gap <= changeEnd) return "spelling";
  if (!change) return word.offsetOf(gap) < 0 ? "cluster" : undefined;
  const [start, end] = spanOf(word, change);
  return start < 0 || end <= word.start ? "cluster" : undefined;
}

/** Where the characters that a change replaces start and end in the text. */
function spanOf(word: Word, { start, length }: Respelling): [start: number, end: number] {
  const end = Math.min(start + length, word.length + 1);
  return [word.offsetOf(Math.max(start, 1)), word.offsetOf(Math.max(end, 1))];
}

function respelled(mark: BreakMark, change: Respelling, replace: string): BreakMark {
  const { before, after, right, left } = change;
  const pre = right ? before + mark.pre : before;
  return breakMark(pre, left ? mark.post + after : after, replace, mark.origin);
}

/** Picks the seams from the breaks of a weighed word. */
function findSeams(word: Word, finder: SeamFinder, lexicon: Lexicon): void {
  const positions: number[] = [];
  const seams = (word.compoundGaps = new Set());
  for (let gap = 2; gap <= word.length; gap++) {
    if ((word.weights[gap]! & 1) === 0) continue;
    const change = word.respellings?.get(gap);
    if (!change) positions.push(gap - 1);
    // A consonant returns only at a seam: "Schiffahrt" becomes "Schiff-fahrt".
    else if (change.before.length + change.after.length > change.length) seams.add(gap);
  }
  // An exception with one break names a seam that the model may lack, as "Stau-becken" does.
  const isNamed = positions.length === 1 && lexicon.exceptionFor(word.source);
  const found = isNamed ? positions : finder.seamsOf(fold(word.characters.join("")), positions);
  for (const position of found) seams.add(position + 1);
}
