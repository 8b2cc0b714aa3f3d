// Finds the entries of a word list, in any syntax.
// Exceptions, `score` and `learn` all read through here.

import { ShyphenError, withPlace } from "../../errors.js";

/** What one line of a list has to say, without comments, headings and commands. */
export interface ListLine {
  readonly text: string;
  /** Counted from 1. */
  readonly number: number;
  /** The tag of its section, if it is in one. */
  readonly language: string | undefined;
}

const LINE = /([^\r\n]*)(?:\r\n?|\n|$)/g;
export const COMMENT = /%.*|(?:^|\s)#.*/;
/** `[de]`, `[en-GB]`, or `[*]` for all languages. */
export const HEADING = /^\s*\[\s*(\*|\p{L}[\p{L}\d_-]*)\s*\](?:\s+|$)/u;
/** Dictionary dots, dashes that editors put for a hyphen, LibreOffice's `=` and InDesign's tildes. */
const OTHER_BREAKS = /[=~\u00ad\u2010-\u2013\u2022\u2027\u2212\u2219\u22c5]+/g;
export const OFFICE_HEAD = /^\ufeff?OOoUserDict/;
/** Copying from a page brings these along. */
const INVISIBLE = /[\u200b\u200e\u200f\u2060\ufeff]/g;

/** Text with `-` for each break. A `·` stays, since it is a letter in Catalan. */
export function withHyphens(text: string): string {
  if (/^[a-zA-Z-]*$/.test(text)) return text;
  const visible = text.replace(/(?<=\p{L})\u200b(?=\p{L})/gu, "-").replace(INVISIBLE, "");
  // Between braces, `=` may be the hyphen that a change of spelling brings along.
  return visible.replace(/\{[^{}]*\}|[^{]+/g, (it) =>
    it.startsWith("{") ? it : it.replace(OTHER_BREAKS, "-"),
  );
}

/** An entry as we write it. InDesign's `~word` and LibreOffice's `word=` stay whole. */
export function inOurSpelling(entry: string): string {
  // A dash or bullet that stands alone is not a break. It gets a warning, as it can never match.
  if (/^[~·\u2011-\u2013\u2022\u2027\u2212-\u22c5]+$/.test(entry)) return entry;
  return withHyphens(entry).replace(/^-(?=.)|(?<=.)-$/g, "");
}

/** Whether a list is in our own form, and not in that of TeX or LibreOffice. */
export function isPlainList(text: string): boolean {
  return !OFFICE_HEAD.test(text) && !/^[^%#\r\n]*\\/m.test(text);
}

/** Old DOS editors end a file with Ctrl-Z. */
export function withoutEndMark(text: string): string {
  const trimmed = text.trimEnd();
  return trimmed.endsWith("\x1a") ? trimmed.slice(0, -1) : text;
}

/** Reads one list, line by line. */
export interface ListSyntax {
  /** That of the entries which were read last. */
  readonly language: string | undefined;
  read(line: string): Iterable<string>;
  /** What is wrong with the list as a whole, once it is read. */
  fault?(): [line: number, message: string] | undefined;
}

/** Entries between white space, under headings. */
export class PlainList implements ListSyntax {
  language: string | undefined;
  protected section: string | undefined;

  read(line: string): Iterable<string> {
    const code = line.replace(COMMENT, "");
    const [heading = "", tag] = HEADING.exec(code) ?? [];
    if (tag) this.section = tag === "*" ? undefined : tag;
    this.language = this.section;
    return [code.slice(heading.length)];
  }
}

export function plainSyntax(text: string): ListSyntax {
  if (isPlainList(text)) return new PlainList();
  throw badList('lists of TeX and LibreOffice need the whole of "shyphen"; write one word a line');
}

/** Calls `read` for each line that has entries. An error gains the list's name and the line. */
export function readListLines(
  text: string,
  name: string,
  syntaxOf: typeof plainSyntax,
  read: (line: ListLine) => void,
): void {
  text = withoutEndMark(text.replace(/^\ufeff/, ""));
  let number = 0;
  try {
    const syntax = syntaxOf(text);
    for (const [, line = ""] of text.matchAll(LINE)) {
      number++;
      for (const entries of syntax.read(line))
        if (entries.trim() !== "") read({ text: entries, number, language: syntax.language });
    }
    const fault = syntax.fault?.();
    if (!fault) return;
    number = fault[0];
    throw badList(fault[1]);
  } catch (error) {
    throw withPlace(error, `${name}:${number || 1}`);
  }
}

export function badList(message: string): ShyphenError {
  return new ShyphenError("BAD_EXCEPTION", message);
}
