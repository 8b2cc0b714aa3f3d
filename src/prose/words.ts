import { mayBreakAt } from "../word/graphemes.js";
import { breakMark, type Mark, type Marks, type Reason, type WordMark } from "../word/marks.js";
import type { WordBreaker } from "../word/word-breaker.js";
import { Handed, Letter, Room, Trait } from "../word/constants.js";
import { LONGEST_WORD } from "../limits.js";
import { EXISTING_BREAK, OBJECT, SOFT_HYPHEN, ZERO_WIDTH_SPACE } from "../unicode.js";
import { runEnd, runStart } from "./runs.js";
import type { Style } from "./style.js";

const WORD_END: Mark = { kind: "wordEnd", replace: "" };
/** The kernel also needs room for the neighbours. */
const PIECE_LENGTH = Room.Units - 2;
const SENTENCE_PUNCTUATION = ".,;:!?')]";

/** Finds the words in prose that is not protected, and has those hyphenated that may be. */
export class WordScanner {
  private text = "";
  /** Up to here, `hyphenOnly` keeps the patterns from adding anything. */
  private mutedUntil = 0;

  /** With `listsWords`, the start and the end of every word are marked as well. */
  constructor(
    private readonly marks: Marks,
    readonly listsWords: boolean,
  ) {}

  begin(text: string): void {
    this.text = text;
    this.mutedUntil = 0;
  }

  /** Prose has no run as long as a piece, so it can always be cut at a space. */
  scan(from: number, to: number, style: Style): void {
    for (let start = from, end; start < to; start = end) {
      end = to - start <= PIECE_LENGTH ? to : runStart(this.text, start + PIECE_LENGTH, start);
      this.scanPiece(start, end, style);
    }
  }

  /** The kernel finds the words and breaks the plain ones. The rules below are for the others. */
  private scanPiece(from: number, to: number, style: Style): void {
    const { text, marks } = this;
    const { lexicon, table, rules, plain } = style.breaker;
    const piece = text.slice(from, to);
    // An author's soft hyphen counts even in a short word.
    const needsEveryWord =
      this.listsWords || style.hyphens !== "" || style.hyphenOnly || piece.includes(SOFT_HYPHEN);
    const shortest = needsEveryWord ? 1 : Math.max(style.shortestBreakable, style.minLength);
    if (piece.length < shortest) return;
    // The kernel hands over each word whose first letter has one of these traits.
    let refused = style.capitals ? 0 : Trait.Upper;
    if (needsEveryWord || !style.hasPlainWords) refused = Trait.InWord;

    const kernel = lexicon.automaton(table).kernelFor(piece.length);
    kernel.loadText(piece, from > 0 ? text[from - 1]! : " ", to < text.length ? text[to]! : " ");
    const { leftMin, rightMin } = rules;
    const breakCount = kernel.exports.scan(
      piece.length,
      from,
      shortest,
      refused,
      leftMin,
      rightMin,
    );

    // Below, only a plug-in can scan other text with this kernel, or give it to another language.
    // It leaves no word plain, so only this list needs saving.
    const handed = rules.method ? kernel.copyHanded() : kernel.handed;
    let added = 0;
    for (let at = 0, traits; (traits = handed[at + Handed.Traits]!) !== 0; at += Handed.Size) {
      const start = handed[at + Handed.Start]!;
      const end = handed[at + Handed.End]!;
      const breaksBefore = handed[at + Handed.BreaksBefore]!;
      marks.addAll(kernel.breaks, added, breaksBefore, plain);
      added = breaksBefore;
      if (refused !== Trait.InWord && isForeignToPatterns(traits)) continue;
      if (traits & Trait.EastAsian) this.splitByScript(start, end, to, style);
      else this.addWord(start, end, traits, to, style);
    }
    marks.addAll(kernel.breaks, added, breakCount, plain);
  }

  /** Gives a URL or path to the URL method, unless it has breaks already. */
  scanAddress(start: number, end: number, style: Style): void {
    const { text, marks } = this;
    const breaker = style.urlBreaker;
    const address = text.slice(start, end);
    if (!breaker || address.includes(SOFT_HYPHEN) || address.includes(ZERO_WIDTH_SPACE)) return;
    while (end > start + 1 && SENTENCE_PUNCTUATION.includes(text[end - 1]!)) end--;
    if (this.listsWords) marks.add(start, wordMark(breaker, undefined));
    breaker.addBreaks(breaker.load(text, start, end, Trait.Clustering), marks);
    if (this.listsWords) marks.add(end, WORD_END);
  }

  /** Chinese and Japanese put no space around a word of another script. */
  private splitByScript(start: number, end: number, limit: number, style: Style): void {
    let traits = 0;
    for (let index = start; index < end; index++) {
      const next = style.breaker.table.at(this.text, index);
      if (
        index > start &&
        (next ^ traits) & Trait.EastAsian &&
        mayBreakAt(this.text, start, index)
      ) {
        this.addWord(start, index, traits, limit, style);
        [start, traits] = [index, 0];
      }
      traits |= next;
    }
    this.addWord(start, end, traits, limit, style);
  }

  private addWord(start: number, end: number, traits: number, limit: number, style: Style): void {
    const { marks } = this;
    const word = style.breaker.load(this.text, start, end, traits);
    if (word.length > LONGEST_WORD && !(traits & Trait.SoftHyphen)) return;
    if (style.hyphenOnly) this.muteBeforeHyphen(end);

    const reason =
      word.length < style.minLength ? "minLength" : this.reasonToKeep(start, end, traits, style);
    if (this.listsWords) marks.add(start, wordMark(style.breaker, reason));
    if (traits & Trait.SoftHyphen) this.addAuthorsBreaks(start, end, style);
    else if (reason === undefined && word.length >= style.shortestBreakable)
      style.breaker.addBreaks(word, marks);
    const tokenEnd = style.hyphens === "" ? end : this.addHyphenBreak(end, limit, style);
    if (this.listsWords) marks.add(tokenEnd, WORD_END);
  }

  private reasonToKeep(
    start: number,
    end: number,
    traits: number,
    style: Style,
  ): Reason | undefined {
    const { text } = this;
    if (traits & Trait.SoftHyphen) return "softHyphen";
    if (style.protect && this.isIdentifier(start, end, traits, style)) return "protect";
    if (!style.capitals && style.breaker.table.at(text, start) & Trait.Upper) return "capitals";
    if (start < this.mutedUntil) return "hyphenOnly";
    if (end === text.length) return undefined;
    if (text.charCodeAt(end) === EXISTING_BREAK.charCodeAt(0)) return "existingBreak";
    return style.strictRightEdge && text[end] === OBJECT ? "rightEdge" : undefined;
  }

  /** Joined to a digit or `_`, or in lowerCamelCase. */
  private isIdentifier(start: number, end: number, traits: number, style: Style): boolean {
    const { text } = this;
    const { table } = style.breaker;
    if (start > 0 && table.at(text, start - 1) & Trait.Identifying) return true;
    if (end < text.length && table.at(text, end) & Trait.Identifying) return true;
    if (!(traits & Trait.Upper && table.at(text, start) & Trait.Lower)) return false;
    return this.hasHump(start, end, style) && !style.prefixedCapital?.test(text.slice(start, end));
  }

  /** A capital right after a small letter and its marks. So "l'Allemagne" has none. */
  private hasHump(start: number, end: number, style: Style): boolean {
    for (let index = start, previous = 0; index < end; index++) {
      const traits = style.breaker.table.at(this.text, index);
      if (previous & Trait.Lower && traits & Trait.Upper) return true;
      if (!(traits & Trait.Clustering) || traits & (Trait.Upper | Trait.Lower)) previous = traits;
    }
    return false;
  }

  private muteBeforeHyphen(end: number): void {
    const next = this.text[end];
    if (end > this.mutedUntil && (next === "-" || next === EXISTING_BREAK)) {
      this.mutedUntil = runEnd(this.text, end);
    }
  }

  private addAuthorsBreaks(start: number, end: number, style: Style): void {
    const { pre, post } = style.breaker.plain;
    const mark = breakMark(pre, post, SOFT_HYPHEN, "author");
    for (let index = start; index < end; index++) {
      if (this.text[index] === SOFT_HYPHEN) this.marks.add(index, mark);
    }
  }

  /** Makes one break of the hyphens that follow a word, and returns where they end. */
  private addHyphenBreak(start: number, limit: number, style: Style): number {
    const { text } = this;
    const { table } = style.breaker;
    let end = start;
    while (
      end < limit &&
      style.hyphens.includes(text[end]!) &&
      !(table.at(text, end) & Trait.InWord)
    )
      end++;
    if (end === start || !mayBreakAt(text, start, end)) return start;
    const hyphens = text.slice(start, end);
    const joinsWords =
      /^[-\u2010]$/.test(hyphens) && end < limit && table.at(text, end) & Trait.InWord;
    const repeats = style.repeatsHyphen && joinsWords;

    this.marks.add(start, breakMark(hyphens, repeats ? hyphens : "", hyphens));
    return end;
  }
}

/** No pattern has any of its characters, and none of those can compose to another. */
function isForeignToPatterns(traits: number): boolean {
  return traits >> Trait.LetterShift === Letter.Other && !(traits & Trait.Clustering);
}

function wordMark(breaker: WordBreaker, keptWhole: Reason | undefined): WordMark {
  return { kind: "word", replace: "", language: breaker.rules.language, breaker, keptWhole };
}
