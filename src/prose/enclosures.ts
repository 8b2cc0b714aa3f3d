import { LONGEST_ENCLOSURE } from "../limits.js";
import { isSpace } from "../unicode.js";
import type { Enclosure, Span, Syntax } from "./style.js";

export const TEX_FORMULAS: readonly Enclosure[] = [
  { kind: "formula", opener: /\\\(/g, closer: /\\\)/g, crossesParagraphs: false },
  { kind: "formula", opener: /\\\[/g, closer: /\\\]/g, crossesParagraphs: false },
  { kind: "formula", opener: /\$\$/g, closer: /\$\$/g, crossesParagraphs: false },
];

export const TEMPLATE_TAGS: readonly Enclosure[] = [
  { kind: "template", opener: /\{\{/g, closer: /\}\}/g, crossesParagraphs: true },
  { kind: "template", opener: /\{%/g, closer: /%\}/g, crossesParagraphs: true },
  { kind: "template", opener: /<%/g, closer: /%>/g, crossesParagraphs: true },
];

export function defineSyntax(
  paragraphs: "blankLines" | "blocks",
  enclosures: readonly Enclosure[],
): Syntax {
  // The first character of each expression, without the backslash that may escape it.
  const openerStarts = [
    ...new Set(enclosures.map(({ opener }) => /^\\?(.)/.exec(opener.source)![1]!)),
  ];
  return { blankLineEndsParagraph: paragraphs === "blankLines", enclosures, openerStarts };
}

const BLOCK_END = /\u2029/g;
const BLANK_LINE = /(?:\n|\r(?!\n))[^\S\r\n]*[\r\n]|\u2029/g;
const LONGEST_DELIMITER = 4;

/**
 * Adds the formulas and template tags from `from` on to `spans`. Returns how far the text is
 * decided: an opener waits for its closer, the end of its paragraph or the limit.
 */
export function findEnclosures(
  text: string,
  from: number,
  isFinal: boolean,
  syntax: Syntax,
  spans: Span[],
): number {
  const mayBeCut = !isFinal && !isSpace(text.charCodeAt(text.length - 1));
  const visible = mayBeCut ? text.length - LONGEST_DELIMITER : text.length;
  if (!syntax.openerStarts.some((character) => text.includes(character)))
    return Math.max(visible, from);
  const paragraphEnds = new Search(text, syntax.blankLineEndsParagraph ? BLANK_LINE : BLOCK_END);
  const kinds = syntax.enclosures.map((enclosure) => ({
    enclosure,
    openers: new Search(text, enclosure.opener),
    closers: new Search(text, enclosure.closer),
  }));

  for (let position = from; ;) {
    const { enclosure, openers, closers } = kinds.reduce((first, other) =>
      other.openers.from(position) < first.openers.from(position) ? other : first,
    );
    const start = openers.from(position);
    if (start >= visible) return Math.max(visible, position);
    position = openers.matchEnd;
    const paragraphEnd = enclosure.crossesParagraphs ? Infinity : paragraphEnds.from(position);
    const deadline = Math.min(paragraphEnd, start + LONGEST_ENCLOSURE);
    if (closers.from(position) < Math.min(deadline, visible)) {
      position = closers.matchEnd;
      spans.push({ start, end: position, kind: enclosure.kind });
    } else if (!isFinal && deadline >= visible) {
      return start;
    }
  }
}

/** Looks for an expression from ever later positions, and never reads the same text twice. */
class Search {
  matchEnd = 0;
  private matchStart = -1;

  constructor(
    private readonly text: string,
    private readonly expression: RegExp,
  ) {}

  /** Where the next match starts, or Infinity. */
  from(position: number): number {
    if (this.matchStart < position) {
      this.expression.lastIndex = position;
      this.matchStart = this.expression.exec(this.text)?.index ?? Infinity;
      this.matchEnd = this.expression.lastIndex;
    }
    return this.matchStart;
  }
}
