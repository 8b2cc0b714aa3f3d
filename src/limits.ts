import { ShyphenError } from "./errors.js";

/** A longer run of letters is not a word, and passes through. */
export const LONGEST_WORD = 1000;
/** A longer run without a space passes through, which bounds the look-ahead for URLs. */
export const LONGEST_RUN = 10_000;
/** A formula or template tag must close within this many characters. */
export const LONGEST_ENCLOSURE = 4000;

/** A size past which input is refused, well above real use, and what it counts. */
export type Limit = readonly [most: number, what: string];

export const ELEMENT_DEPTH: Limit = [10_000, "levels of nested elements"];
export const HELD_TEXT: Limit = [50_000_000, "characters in one tag, feed item or token"];
export const HELD_MARKS: Limit = [3_000_000, "escaped soft hyphens in text that waits"];
export const HELD_PIECES: Limit = [1_000_000, "references and tags in text that waits"];
export const MARKDOWN_SIZE: Limit = [8_000_000, "characters in a Markdown document"];
export const MARKDOWN_BLOCKS: Limit = [
  300_000,
  "paragraphs, list items and other blocks in a Markdown document",
];
export const MARKDOWN_PIECES: Limit = [
  2_000_000,
  "table cells, marks and pieces of text in a Markdown document",
];
export const MARKDOWN_NESTING: Limit = [100, "levels of Markdown quotes and lists"];
export const MARKDOWN_DELIMITERS: Limit = [
  2000,
  "brackets and emphasis marks in one Markdown paragraph",
];
export const JSON_DEPTH: Limit = [10_000, "levels of nested JSON objects and arrays"];
export const PANDOC_SIZE: Limit = [10_000_000, "objects and arrays in Pandoc's JSON"];
export const PANDOC_NESTING: Limit = [1000, "levels of nesting in Pandoc's JSON"];
export const EPUB_ENTRIES: Limit = [20_000, "entries in an EPUB"];
export const EPUB_SIZE: Limit = [1_000_000_000, "bytes in an unpacked EPUB"];
export const DICTIONARY_SIZE: Limit = [
  8_000_000,
  "characters in a dictionary, pattern or exception file",
];
export const DICTIONARY_ALPHABET: Limit = [4000, "distinct characters in a dictionary"];
export const DICTIONARY_VALUES: Limit = [65_000, "distinct rows of weights in a dictionary"];
export const WRAPPED_PARAGRAPH: Limit = [5_000_000, "characters in a paragraph to wrap"];
export const INSPECTED_TEXT: Limit = [50_000_000, "characters in a document to inspect"];
export const COMPARED_TEXT: Limit = [
  20_000_000,
  "characters to compare, counted once for each variant",
];
export const PROOF_TEXT: Limit = [8_000_000, "characters of prose in a proof page"];
export const PROOF_WORDS: Limit = [400_000, "distinct words in a proof page"];

/** An error for a limit. The engine knows the lines and the format, and adds those. */
export class LimitError extends ShyphenError {
  constructor(
    readonly limit: Limit,
    /** Where in the source the limit was passed, if the reader knows. */
    readonly offset?: number,
  ) {
    const [most, what] = limit;
    super("LIMIT_EXCEEDED", `over the limit of ${most.toLocaleString("en")} ${what}`);
  }
}

export function checkLimit(limit: Limit, size: number, offset?: number): void {
  if (size > limit[0]) throw new LimitError(limit, offset);
}

/** A break that an output adds, in each spelling, or a tie, which takes the place of a space. */
const ADDED_MARK =
  /[\xad\u200b]|&(?:shy|#173|#8203);|\\u(?:00ad|200b)|<wbr>|(&nbsp;|&#160;|\\u00a0)/g;

/**
 * The length of a piece of source without the marks that we add. Limits and look-aheads count this,
 * so that `strip` and a second run take our own output, and see in it what the first run saw.
 */
export function lengthWithoutMarks(source: string): number {
  let { length } = source;
  for (let mark; (mark = ADDED_MARK.exec(source));) length -= mark[0].length - (mark[1] ? 1 : 0);
  return length;
}
