import { Trait } from "../kernel/terms.js";
import type { PatternTrie } from "../patterns/trie.js";
import {
  EXISTING_BREAK,
  foldCharacter,
  isDigit,
  isHighSurrogate,
  isLetter,
  isLowSurrogate,
  isSpace,
  OBJECT,
  SOFT_HYPHEN,
  WORD_END,
} from "../unicode.js";

/** Latin, Greek and Cyrillic letters are not among them, so most text never needs `rareTraits`. */
const MAY_BE_RARE = /[\u0300-\u036f\u0483-\u1dff\u2000-\uffff]/;

/** Says which characters make up words, and what the patterns call them. */
export class CharacterTable {
  /** By UTF-16 unit; 0 until first asked for, and always for surrogates. */
  private readonly traits = new Int32Array(0x10000);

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
    if (!isHighSurrogate(unit) && !isLowSurrogate(unit))
      return (this.traits[unit] = this.describe(text[index]!));
    const start =
      isLowSurrogate(unit) && isHighSurrogate(text.charCodeAt(index - 1)) ? index - 1 : index;
    return this.describe(String.fromCodePoint(text.codePointAt(start)!));
  }

  private describe(character: string): number {
    if (character === OBJECT || character === EXISTING_BREAK)
      return Trait.Known | Trait.Placeholder;
    if (!this.isInWord(character)) {
      return Trait.Known | (character === "_" || isDigit(character) ? Trait.Identifying : 0);
    }
    let traits = Trait.Known | Trait.InWord;
    if (character !== character.toLowerCase()) traits |= Trait.Upper;
    else if (character !== character.toUpperCase()) traits |= Trait.Lower;
    if (character === SOFT_HYPHEN) traits |= Trait.SoftHyphen;
    if (MAY_BE_RARE.test(character)) traits |= rareTraits(character);
    return traits | (this.trie.letterOf(foldCharacter(character)) << Trait.LetterShift);
  }

  private isInWord(character: string): boolean {
    if (character === SOFT_HYPHEN || isLetter(character)) return true;
    if (isSpace(character.charCodeAt(0)) || character === WORD_END) return false;
    return this.extra === true || this.extra.includes(character);
  }
}

function rareTraits(character: string): number {
  const clustering =
    /[\p{M}\p{Gr_Ext}\u{10000}-\u{10ffff}\u1100-\u11ff\u0d4e\u0e33\u0eb3\u2060\ufeff]|\u200d/u;
  const eastAsian = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\u30fc]/u;
  return (
    (clustering.test(character) ? Trait.Clustering : 0) |
    (eastAsian.test(character) ? Trait.EastAsian : 0)
  );
}
