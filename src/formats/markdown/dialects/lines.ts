// What the rules for dialects need to find their way in a text.

import type { Reason } from "../../../prose/guesses.js";

/** A stretch of the text that is left alone, and why. */
export type Range = [name: Reason, start: number, end: number];

/** A line of a document, with the offsets of its start and of what follows its prefix. */
export interface Line {
  readonly start: number;
  readonly content: number;
  /** Where the content starts in the first line after the last blank line, heading or fence. */
  readonly paragraph: number;
}

/** The indentation and the marks of quotes and lists in front of a line's content. */
export const LINE_PREFIX = /(?:[ \t>]|(?:[-*+:]|\d{1,9}[.)])(?=[ \t])){0,200}/y;

/** The same text with the same offsets, in which every line ends in a line feed alone. */
export function withLineFeeds(text: string): string {
  return text.replaceAll("\r\n", " \n").replaceAll("\r", "\n");
}
