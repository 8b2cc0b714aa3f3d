import type { GoldWord } from "../inspect/gold.js";
import { changesSpelling, positionOf } from "../inspect/position.js";
import { isHyphen } from "../outputs/hyphenated.js";
import type { Discretionary } from "../outputs/tokens.js";
import { foldCharacter } from "../unicode.js";
import { EDGE } from "../word/patterns/pattern.js";
import { LONGEST_PATTERN } from "./levels.js";
import type { PatternSet } from "./pattern-set.js";
import type { Minima } from "../word/minima.js";
import { SEPARATOR, SubstringIndex } from "./substrings.js";

/** A place between two letters where the minima allow a break. */
export const enum Gap {
  /** Any other place in the text. */
  None,
  NoBreak,
  Break,
}

/**
 * Letters, marks, apostrophes, the middle dot and the two joiners. At anything else a word is split,
 * as the hyphenator splits it. So no digit, dot or command of TeX gets into a pattern.
 */
const IN_WORD = /[\p{L}\p{M}'’·]|\u200c|\u200d/u;
/** The dot at each end of a word. */
const EDGE_LETTER = 1;
const HELD_OUT_ONE_IN = 10;

/**
 * All words of a list as one text, in arrays. A gap has the position of the letter after it.
 *
 *     text   _ . h y p h e n . _ . w o …    "_" is the separator
 *     gaps   - - - - B N - - - - - - - …    Break, NoBreak and None, at minima 2 and 3
 */
export class TrainingList {
  readonly gaps: Uint8Array;
  /** The count of the word that each gap is in. */
  readonly counts: Float64Array;
  /** 1 for the gaps of the words that the trial run does not learn from. */
  readonly heldOut: Uint8Array;
  readonly substrings: SubstringIndex;
  readonly wordCount: number;
  heldOutCount = 0;

  private readonly text: Int32Array;
  /** The lower-case character of each letter. */
  private readonly alphabet = ["", EDGE];
  /** By code point. */
  private readonly letters = new Map<number, number>();
  /** Separators come first, so that a pattern may start in front of any gap. */
  private length = LONGEST_PATTERN;

  constructor(
    entries: readonly GoldWord[],
    private readonly minima: Minima,
  ) {
    this.wordCount = entries.length;
    // At most, every other character is a word, with two dots and a separator.
    const most = entries.reduce((sum, { text }) => sum + 2 * text.length + 3, this.length);
    this.text = new Int32Array(most);
    this.gaps = new Uint8Array(most);
    this.counts = new Float64Array(most);
    this.heldOut = new Uint8Array(most);
    for (const entry of entries) this.add(entry);
    this.gaps = this.gaps.subarray(0, this.length);
    this.substrings = new SubstringIndex(this.text.subarray(0, this.length));
  }

  charactersAt(start: number, end: number): string[] {
    const characters: string[] = [];
    for (let at = start; at < end; at++) characters.push(this.alphabet[this.text[at]!]!);
    return characters;
  }

  /** The weight that `patterns` give to each gap. */
  weigh(patterns: PatternSet): Uint8Array {
    const weights = new Uint8Array(this.text.length);
    if (patterns.size === 0) return weights;
    for (let start = LONGEST_PATTERN, end; start < this.length; start = end + 1) {
      end = this.text.indexOf(SEPARATOR, start);
      weights.set(patterns.weigh(this.charactersAt(start, end)), start);
    }
    return weights;
  }

  private add({ text, breaks, count }: GoldWord): void {
    const isHeldOut = hash(text.toLowerCase()) % HELD_OUT_ONE_IN === 0;
    const offsets = breaks.map(offsetOf);
    let letterCount = 0;
    for (let offset = 0, point; offset < text.length; offset += point > 0xffff ? 2 : 1) {
      point = text.codePointAt(offset)!;
      const letter = this.letters.get(point) ?? this.addLetter(point);
      if (letter === SEPARATOR) {
        this.endWord(letterCount);
        letterCount = 0;
        continue;
      }
      if (letterCount++ === 0) this.text[this.length++] = EDGE_LETTER;
      const gap = this.length++;
      this.text[gap] = letter;
      if (letterCount <= this.minima.leftMin) continue;
      this.gaps[gap] = offsets.includes(offset) ? Gap.Break : Gap.NoBreak;
      this.counts[gap] = count;
      this.heldOut[gap] = isHeldOut ? 1 : 0;
    }
    this.endWord(letterCount);
    if (isHeldOut) this.heldOutCount++;
  }

  private endWord(letterCount: number): void {
    if (letterCount === 0) return;
    const tooNear = Math.min(letterCount, this.minima.rightMin - 1);
    for (let back = 1; back <= tooNear; back++) this.gaps[this.length - back] = Gap.None;
    this.text[this.length++] = EDGE_LETTER;
    this.text[this.length++] = SEPARATOR;
  }

  private addLetter(point: number): number {
    const character = foldCharacter(String.fromCodePoint(point));
    if (IN_WORD.test(character) && !this.alphabet.includes(character))
      this.alphabet.push(character);
    const letter = IN_WORD.test(character) ? this.alphabet.indexOf(character) : SEPARATOR;
    this.letters.set(point, letter);
    return letter;
  }
}

/** Plain patterns cannot change the spelling, so a break that does is learned as no break. */
function offsetOf(it: Discretionary): number | undefined {
  if (isHyphen(it)) return it.index;
  return changesSpelling(it) ? undefined : positionOf(it);
}

/** FNV-1a. Whether a word is held out then depends on no other word, and not on the list's order. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++)
    value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return value >>> 8;
}
