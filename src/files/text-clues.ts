// What the start of a text shows of its kind, where no name or media type tells.

import { HTML_NAMES } from "../formats/detect.js";
import type { Kind } from "../formats/not-prose.js";
import { TEXT_KINDS } from "./kinds.js";

/** The kind that the start of a text shows, if it is plainly not prose. */
export function textKindOf(start: string): Kind | undefined {
  const head = start.trimStart();
  return mayBeCode(head) ? TEXT_KINDS.find((kind) => kind.start?.test(head)) : undefined;
}

/** The kind that some line shows. Lines after a code fence may be an example, and do not count. */
export function kindOfLines(start: string): Kind | undefined {
  const lines = start.split("```", 1)[0]!;
  if (!/^[.'<]|#/m.test(lines)) return undefined;
  return TEXT_KINDS.find((kind) => kind.line?.test(lines));
}

/** Whether a text starts as a table does. A spreadsheet may have a few lines of title above it. */
export function startsAsTable(start: string): boolean {
  if (/^sep=.[\r\n]/.test(start)) return true;
  const [lines] = /^(?:.{0,200}(?:\r\n?|\n)){0,4}/.exec(start)!;
  const later = Array.from(lines.matchAll(/\r\n?|\n/g), (it) =>
    start.slice(it.index + it[0].length),
  );
  return (
    [",", ";", "\t"].some((separator) => hasHeadings(start, separator, 2)) ||
    [",", ";"].some((separator) => later.some((rest) => hasHeadings(rest, separator, 3))) ||
    [", ", "; "].some((separator) => hasEvenRows(start, separator))
  );
}

/** Short headings, `id,name`, and a row that has as many cells. In prose, a space follows a separator. */
function hasHeadings(start: string, separator: string, fewest: number): boolean {
  const [line = "", rest = ""] = /^(.*)(?:\r\n?|\n)([^]*)/.exec(start)?.slice(1) ?? [];
  const headings = line.split(separator);
  const heading = headings.length > 2 ? /^(?:\S.{0,40})?$/ : /^"?\p{L}.{0,40}$/u;
  if (headings.length < fewest || !headings[1] || !headings.every((it) => heading.test(it)))
    return false;
  // A name, a tab and a sentence is a line of a play.
  if (headings.some((it) => /\p{L}{3}[.!?]$|, /u.test(it))) return false;
  // "1,250,000" and "0,5" are numbers.
  if (separator === "," && /(?<!\d)\d{1,3},\d{1,3}(?!\d)/.test(line)) return false;
  const cell = `(?:"(?:[^"]|"")*"|[^"${separator}\r\n]*)${separator}(?=[^ ])`;
  return new RegExp(`^(?:${cell}){${headings.length - 1}}`).test(rest);
}

/** With spaces it takes more: three headings of one word each, and two rows with just as many cells. */
function hasEvenRows(start: string, separator: string): boolean {
  const lines = /^(.+)\r?\n(.*[^\s,;])\r?\n(.*[^\s,;])[\r\n]/.exec(start)?.slice(1) ?? [];
  const [headings = [], ...rows] = lines.map((line) => line.split(separator));
  return (
    headings.length > 2 &&
    headings.every((it) => /^"?\p{L}[\p{L}\d_]*"?$/u.test(it)) &&
    rows.every((cells) => cells.length === headings.length)
  );
}

/** Whether any `start` of a text kind can match. So prose does not wait for them all to compile. */
function mayBeCode(head: string): boolean {
  return /^(?:[!"#%'(*./\d:@[\\{]|[\w-]+:|.*(?:\{|,\r?\n)|(?:import|from|export|module|const|let|var|function|diff|WEBVTT)\b)/.test(
    head,
  );
}

/** Lines that say little without the next: comments, `1`, `h1,`, `h2 {` and `name: short value`. */
const LEADING_LINES =
  /^(?:[#%].*[\r\n]\s*)*(?:(?:#.*|1|.*\{|[a-z.*:[]\S*(?: \S+){0,2},|[a-z_][\w-]*:(?: \S+){0,2}) *[\r\n]\s*){0,20}/;

/**
 * The part of a stream by which it is judged, or undefined if more must be seen. That is its first
 * word, unless code may start so: then it runs to the end of the first line that is no leading one.
 * So prose is not held up, and the verdict does not depend on how much more has come.
 */
export function openingOf(start: string, isComplete: boolean): string | undefined {
  const head = start.trimStart();
  const word = /^\S+(?=\s)/.exec(head)?.[0];
  if (word && !mayBeCode(word) && !HTML_NAMES.has(/^\w*/.exec(word)![0])) return word;
  const end = head.indexOf("\n", LEADING_LINES.exec(head)![0].length);
  if (end >= 0) return head.slice(0, end + 1);
  return isComplete ? head : undefined;
}
