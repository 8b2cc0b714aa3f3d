import type { Mark, Marks } from "../word/marks.js";
import { isSpace, PARAGRAPH_END, SOFT_HYPHEN, WORD_END, ZERO_WIDTH_SPACE } from "../unicode.js";
import type { Syntax } from "./spans.js";
import type { Style } from "./style.js";

/** Here a word is anything between spaces. */
interface LastWord {
  gapStart: number;
  /** The spaces in front of it, or "" if they cannot be tied. */
  gap: string;
  start: number;
  length: number;
}

const LONGEST_TIE = 200;
const UNCOUNTED = SOFT_HYPHEN + ZERO_WIDTH_SPACE + WORD_END;

/**
 * `rightWords` and `rightChars`. It remembers the last words seen, whose marks must wait; when the
 * paragraph ends, it takes their breaks back and ties their spaces.
 */
export class ParagraphEnd {
  private words: LastWord[] = [];
  private style: Style | undefined;
  private gapStart = 0;
  /** The spaces since the last word; undefined within a word. */
  private gap: string | undefined = "";
  private mayTie = false;
  private lineEnds = 0;
  private afterCarriageReturn = false;

  private unbroken: { start: number; end: number }[] = [];
  private ties: [position: number, mark: Mark][] = [];

  constructor(private readonly syntax: Syntax) {}

  /** Marks from here on may still be taken back. */
  get heldFrom(): number {
    return this.words[0]?.gapStart ?? Infinity;
  }

  /** Reads on. Text that is left alone has no style, and counts by the style that came before. */
  read(text: string, from: number, to: number, style: Style | undefined): void {
    if (from === to) return;
    if (style?.rightWords === 0) {
      if (this.style) this.forget();
      return;
    }
    this.style = style ?? this.style;
    for (let index = from; index < to && this.style; index++) {
      const character = text[index]!;
      if (!isSpace(character.charCodeAt(0))) {
        this.addToWord(index, UNCOUNTED.includes(character) ? 0 : 1);
      } else if (this.endsParagraph(character)) {
        this.close(index);
        this.style = style;
      } else {
        this.addToGap(index, character, style !== undefined);
      }
    }
  }

  /** Takes a protected span, whose spaces must not be tied, as a part of a word. */
  readWhole(from: number, to: number, style: Style): void {
    if (style.rightWords === 0) return;
    this.style = style;
    this.addToWord(from, to - from);
  }

  /** Ends the paragraph at `position`. */
  close(position: number): void {
    const [first] = this.words;
    if (first && this.style) {
      this.unbroken.push({ start: first.start, end: position });
      for (const { gapStart, gap } of this.wordsToTie(this.style.rightChars)) {
        if (this.isTieable(gap)) this.ties.push([gapStart, { kind: "tie", replace: gap }]);
      }
    }
    this.forget();
  }

  /** Carries out what the paragraphs closed so far ask for. */
  revise(marks: Marks): void {
    const [first] = this.unbroken;
    if (!first) return;
    const from = Math.min(first.start, this.ties[0]?.[0] ?? Infinity) - 1;
    let next = 0;
    const kept = marks.takeAfter(from).filter(([position, mark]) => {
      while (position > (this.unbroken[next]?.end ?? Infinity)) next++;
      if (position < (this.unbroken[next]?.start ?? Infinity)) return true;
      if (mark.kind === "word") mark.keptWhole ??= "rightWords";
      return mark.kind !== "break" || mark.origin === "author";
    });
    for (const [position, mark] of [...kept, ...this.ties].sort(([a], [b]) => a - b))
      marks.add(position, mark);
    this.unbroken = [];
    this.ties = [];
  }

  /** Follows the text when its first `distance` characters are dropped. */
  shift(distance: number): void {
    this.gapStart -= distance;
    for (const word of this.words) {
      word.gapStart -= distance;
      word.start -= distance;
    }
  }

  private addToWord(position: number, length: number): void {
    if (this.gap !== undefined) {
      const gap = this.mayTie ? this.gap : "";
      this.words.push({
        gapStart: gap ? this.gapStart : position,
        gap,
        start: position,
        length: 0,
      });
      this.words.splice(0, this.words.length - this.style!.rightWords);
      this.gap = undefined;
      this.mayTie = true;
      this.lineEnds = 0;
      this.afterCarriageReturn = false;
    }
    this.words.at(-1)!.length += length;
  }

  private addToGap(position: number, space: string, mayChange: boolean): void {
    if (this.gap === undefined) [this.gap, this.gapStart] = ["", position];
    this.mayTie &&= mayChange && this.gap.length < LONGEST_TIE;
    if (this.mayTie) this.gap += space;
  }

  private endsParagraph(space: string): boolean {
    if (space === "\r" || (space === "\n" && !this.afterCarriageReturn)) this.lineEnds++;
    this.afterCarriageReturn = space === "\r";
    return space === PARAGRAPH_END || (this.syntax.blankLineEndsParagraph && this.lineEnds > 1);
  }

  /** In plain text a line end is part of the layout, so it stays. */
  private isTieable(gap: string): boolean {
    return (this.syntax.blankLineEndsParagraph ? /^[ \t]+$/ : /^[ \t\r\n]+$/).test(gap);
  }

  private wordsToTie(rightChars: number | "word"): LastWord[] {
    if (rightChars === "word") return this.words.slice(1);
    let seen = 0;
    const tooLong = this.words.findLastIndex(({ length }) => (seen += length) > rightChars);
    return rightChars > 0 ? this.words.slice(tooLong + 1) : [];
  }

  private forget(): void {
    this.words = [];
    this.style = undefined;
    this.gap = "";
    this.mayTie = false;
  }
}
