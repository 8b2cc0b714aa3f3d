import type { GoldWord } from "../inspect/gold.js";
import { changesSpelling, positionOf } from "../inspect/position.js";
import { fold } from "../unicode.js";
import { EDGE } from "../word/patterns/pattern.js";
import { LONGEST_PATTERN } from "./levels.js";
import type { PatternSet } from "./pattern-set.js";
import { SEPARATOR, SubstringIndex } from "./substrings.js";

export interface Minima {
  readonly leftMin: number;
  readonly rightMin: number;
}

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
const WORD = /(?:[\p{L}\p{M}'’·]|\u200c|\u200d)+/gu;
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
  wordCount = 0;
  heldOutCount = 0;

  private readonly text: Int32Array;
  /** By letter. */
  private readonly alphabet = [""];
  private readonly letters = new Map<string, number>();
  /** Separators come first, so that a pattern may start in front of any gap. */
  private length = LONGEST_PATTERN;

  constructor(
    entries: readonly GoldWord[],
    private readonly minima: Minima,
  ) {
    const words = entries.flatMap(splitEntry);
    const size = words.reduce((sum, { text }) => sum + text.length + 3, this.length);
    this.text = new Int32Array(size);
    this.gaps = new Uint8Array(size);
    this.counts = new Float64Array(size);
    this.heldOut = new Uint8Array(size);
    for (const word of words) this.add(word);
    this.substrings = new SubstringIndex(this.text, this.letters.size);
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

  private add({ text, breaks, count }: Word): void {
    this.push(EDGE);
    const start = this.length;
    let offset = 0;
    for (const character of text) {
      this.gaps[this.length] = breaks.includes(offset) ? Gap.Break : Gap.NoBreak;
      this.push(character);
      offset += character.length;
    }
    const end = this.length;
    this.push(EDGE);
    this.text[this.length++] = SEPARATOR;

    const { leftMin, rightMin } = this.minima;
    const isHeldOut = hash(text) % HELD_OUT_ONE_IN === 0;
    for (let gap = start; gap < end; gap++) {
      if (gap - start < leftMin || end - gap < rightMin) this.gaps[gap] = Gap.None;
      this.counts[gap] = count;
      this.heldOut[gap] = Number(isHeldOut);
    }
    this.wordCount++;
    if (isHeldOut) this.heldOutCount++;
  }

  private push(character: string): void {
    let letter = this.letters.get(character);
    if (letter === undefined)
      this.letters.set(character, (letter = this.alphabet.push(character) - 1));
    this.text[this.length++] = letter;
  }
}

interface Word {
  text: string;
  /** Offsets in `text`. */
  breaks: number[];
  count: number;
}

/** Plain patterns cannot change the spelling, so a break that does is learned as no break. */
function splitEntry({ text, breaks, count }: GoldWord): Word[] {
  const positions = breaks
    .filter((it) => (it.pre === "-" && it.post + it.replace === "") || !changesSpelling(it))
    .map(positionOf);
  return Array.from(fold(text).matchAll(WORD), ({ 0: word, index }) => ({
    text: word,
    breaks: positions.map((position) => position - index),
    count,
  }));
}

/** FNV-1a. Whether a word is held out then depends on no other word, and not on the list's order. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++)
    value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return value >>> 8;
}
