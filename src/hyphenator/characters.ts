import type { PatternTrie } from "../patterns/trie.js";
import {
  EXISTING_BREAK,
  foldCharacter,
  hasLetter,
  isHighSurrogate,
  isLowSurrogate,
  isSpace,
  OBJECT,
  SOFT_HYPHEN,
  WORD_END,
} from "../unicode.js";

/** What is known of a character: these flags, and above them its letter in the patterns. */
export const enum Trait {
  Known = 1 << 0,
  InWord = 1 << 1,
  Upper = 1 << 2,
  Lower = 1 << 3,
  SoftHyphen = 1 << 4,
  /** It may share a grapheme cluster with a neighbour, or take two UTF-16 units. */
  Clustering = 1 << 5,
  /** A digit or `_` outside a word, which makes the word beside it an identifier. */
  Identifying = 1 << 6,
  /** Of a script that breaks anywhere and takes no hyphens. */
  EastAsian = 1 << 7,
  LetterShift = 8,
}

const CLUSTERING =
  /[\p{M}\p{Gr_Ext}\u{10000}-\u{10ffff}\u1100-\u11ff\u0d4e\u0e33\u0eb3\u2060\ufeff]|\u200d/u;
const EAST_ASIAN = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\u30fc]/u;
/** Neither occurs below this character, so most text never has to compile them. */
const FIRST_COMBINING_MARK = "\u0300";

/** Says which characters make up words, and what the patterns call them. */
export class CharacterTable {
  /** By UTF-16 unit; 0 until first asked for, and always for surrogates. */
  private readonly traits = new Int32Array(0x10000);
  /** 1 for each unit that is known to be outside words, and to have no bearing on those beside it. */
  readonly neutral = new Uint8Array(0x10000);

  /** `extra` are the word characters besides letters and marks; true is all but spaces and objects. */
  constructor(
    private readonly trie: PatternTrie,
    private readonly extra: string | true,
  ) {}

  /** The traits of the character at `index`. Both halves of a surrogate pair get the same. */
  at(text: string, index: number): number {
    return this.traits[text.charCodeAt(index)]! || this.learn(text, index);
  }

  private learn(text: string, index: number): number {
    const unit = text.charCodeAt(index);
    if (!isHighSurrogate(unit) && !isLowSurrogate(unit)) {
      const character = text[index]!;
      const traits = this.describe(character);
      this.neutral[unit] = Number(
        traits === Trait.Known && character !== OBJECT && character !== EXISTING_BREAK,
      );
      return (this.traits[unit] = traits);
    }
    const start =
      isLowSurrogate(unit) && isHighSurrogate(text.charCodeAt(index - 1)) ? index - 1 : index;
    return this.describe(String.fromCodePoint(text.codePointAt(start)!));
  }

  private describe(character: string): number {
    if (!this.isInWord(character)) {
      return Trait.Known | (/[\p{Nd}_]/u.test(character) ? Trait.Identifying : 0);
    }
    let traits = Trait.Known | Trait.InWord;
    if (character !== character.toLowerCase()) traits |= Trait.Upper;
    else if (character !== character.toUpperCase()) traits |= Trait.Lower;
    if (character === SOFT_HYPHEN) traits |= Trait.SoftHyphen;
    if (character >= FIRST_COMBINING_MARK) {
      if (CLUSTERING.test(character)) traits |= Trait.Clustering;
      if (EAST_ASIAN.test(character)) traits |= Trait.EastAsian;
    }
    return traits | (this.trie.letterOf(foldCharacter(character)) << Trait.LetterShift);
  }

  private isInWord(character: string): boolean {
    if (character === SOFT_HYPHEN || hasLetter(character)) return true;
    if (isSpace(character.charCodeAt(0)) || [OBJECT, WORD_END, EXISTING_BREAK].includes(character))
      return false;
    return this.extra === true || this.extra.includes(character);
  }
}
