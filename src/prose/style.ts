import type { WordBreaker } from "../word/word-breaker.js";

/** The settings in force for a stretch of prose, in the form that the tokenizer uses. */
export interface Style {
  readonly language: string;
  readonly breaker: WordBreaker;
  /** Takes protected URLs and paths; without it they stay whole. */
  readonly urlBreaker: WordBreaker | undefined;
  /** Whether Liang's algorithm and the minima are all that an ordinary word needs. */
  readonly hasPlainWords: boolean;
  /** A shorter word has no gap between its minima. */
  readonly shortestBreakable: number;
  readonly minLength: number;
  readonly capitals: boolean;
  readonly protect: boolean;
  /** Matches the words of the language that only look like lowerCamelCase. */
  readonly prefixedCapital: RegExp | undefined;
  /** The characters that become breaks after a word. */
  readonly hyphens: string;
  readonly repeatsHyphen: boolean;
  readonly hyphenOnly: boolean;
  /** Whether a word directly before an object stays whole. */
  readonly strictRightEdge: boolean;
  /** Whether it can make breaks that add no hyphen, which the output shows as U+200B. */
  readonly addsZeroWidthSpaces: boolean;
  readonly rightWords: number;
  readonly rightChars: number | "word";
}

/** What the tokenizer needs to know of a format. */
export interface Syntax {
  /** True in plain text. In markup, readers say where paragraphs end. */
  readonly blankLineEndsParagraph: boolean;
  readonly enclosures: readonly Enclosure[];
  /** The first character of each opener. Most text has none, and needs no further look. */
  readonly openerStarts: readonly string[];
}

/**
 * A pair of delimiters whose content is left alone, spaces and all. In a format that streams, each
 * has four characters at most.
 */
export interface Enclosure {
  readonly kind: "formula" | "template";
  /** Both are global expressions, and the opener starts with a literal character. */
  readonly opener: RegExp;
  readonly closer: RegExp;
  readonly crossesParagraphs: boolean;
}

/** A stretch of prose that may have to be left alone, depending on its kind and the style. */
export interface Span {
  start: number;
  end: number;
  readonly kind:
    | Enclosure["kind"]
    | "longRun"
    /** A URL, domain or path. */
    | "address"
    /** An e-mail address, a TeX command or a name from a program. */
    | "name"
    /** What looks like a character reference, or a terminal's colour code. */
    | "reference"
    /** A run that has a U+200B in it. */
    | "brokenRun";
}

export function isKept({ kind }: Span, style: Style): boolean {
  if (kind === "longRun" || kind === "template" || kind === "reference") return true;
  return kind === "brokenRun" ? style.addsZeroWidthSpaces : style.protect;
}
