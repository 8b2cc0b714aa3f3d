/** A stretch of prose that may have to be left alone, depending on its kind and the style. */
export interface Span {
  start: number;
  end: number;
  readonly kind:
    | Enclosure["kind"]
    /** More characters without a space than `LONGEST_RUN`. */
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

/**
 * A pair of delimiters whose content is left alone, spaces and all. In a format that streams, each
 * delimiter lies within one line, and looks at no more than `LONGEST_DELIMITER` characters either way.
 */
export interface Enclosure {
  /** A template tag is always kept, and the others only with `protect`. */
  readonly kind: "template" | "formula" | "code";
  /** An expression that starts with a literal character. */
  readonly opener: RegExp;
  /** A global expression. */
  readonly closer: RegExp;
  /** For pairs that nest: a global expression for an inner opener. The opener must end in one. */
  readonly nested?: RegExp;
  readonly crossesParagraphs: boolean;
}

/** What the prose scanner needs to know of a format. `defineSyntax` makes one. */
export interface Syntax {
  /** True in plain text. In markup, readers say where paragraphs end. */
  readonly blankLineEndsParagraph: boolean;
  /** The enclosures to try at each character that can open one, in order. Their openers are sticky. */
  readonly enclosures: ReadonlyMap<string, readonly Enclosure[]>;
}

/** Whether a span stays whole under a style. */
export function isKept(
  { kind }: Span,
  style: { readonly protect: boolean; readonly addsZeroWidthSpaces: boolean },
): boolean {
  if (kind === "longRun" || kind === "template" || kind === "reference") return true;
  return kind === "brokenRun" ? style.addsZeroWidthSpaces : style.protect;
}
