// Files that are plainly not prose, and what to do in place of hyphenating them. The binary kinds are
// here, since even a stream refuses those. files/kinds.ts has the others.

import { ShyphenError, theOption, type Warning } from "../errors.js";
import type { FileGuess, FormatName } from "../format-registry.js";

export interface Kind {
  /** For `unprotect`. A binary file has none, since it can never be read. */
  readonly name?: FileGuess;
  /** Completes "this is". */
  readonly title: string;
  readonly advice: string;
  /** Separated by spaces. */
  readonly extensions?: string;
  readonly mediaType?: RegExp;
  /** What the text of such a file starts with. */
  readonly start?: RegExp;
  /** A line that shows the kind wherever it stands in the head, even after prose. */
  readonly line?: RegExp;
  /** The format that comes closest, for those who insist. A binary file has none. */
  readonly forcedAs?: FormatName;
  /**
   * - An `asset` is for programs. Builds are full of them, so skipping one needs no warning.
   * - A `source` has prose between its commands, so a walk says that it skips one.
   */
  readonly role?: "asset" | "source" | undefined;
}

export const FROM_EXPORT = "export it as HTML or EPUB, and hyphenate that";
const ZIP_START = /^PK\x03\x04/; // eslint-disable-line no-control-regex

/** An office file is a ZIP archive, and the names of its first entries tell which. */
function office(title: string, extensions: string, mediaType: RegExp, entry: string): Kind {
  const start = new RegExp(`${ZIP_START.source}[^]*?(?:${entry})`);
  return { title, advice: FROM_EXPORT, extensions, mediaType, start };
}

/* eslint-disable no-control-regex -- binary files are known by their control characters */
export const BINARY_KINDS: readonly Kind[] = [
  office(
    "a Word document (DOCX)",
    "docx docm dotx",
    /wordprocessingml/,
    "word/(?:_rels/)?document",
  ),
  office("an OpenDocument text (ODT)", "odt ott", /opendocument\.text/, "opendocument\\.text"),
  office("an InDesign document (IDML)", "idml", /indesign-idml/, "indesign-idml"),
  office(
    "an office document",
    "doc xls xlsx ppt pptx ods odp odg indd pages",
    /officedocument|opendocument|msword/,
    "\\[Content_Types\\]\\.xml|opendocument",
  ),
  {
    title: "a PDF, whose lines are already set",
    advice: "hyphenate the text that it is made from",
    extensions: "pdf",
    mediaType: /^application\/pdf$/,
    start: /^%PDF-/,
  },
  {
    title: "compressed",
    advice: "unpack it first",
    extensions: "gz tgz bz2 xz zst br 7z tar",
    mediaType: /^application\/(?:x-)?(?:gzip|bzip2|xz|zstd|tar)$/,
    start: /^\x1f\ufffd/,
  },
  {
    title: "a binary file, not text",
    advice: "only text can be hyphenated",
    extensions: "png jpg jpeg gif webp avif ico woff woff2 ttf otf mp3 mp4 webm wasm mo mobi azw3",
    mediaType: /^(?:image\/(?!svg)|audio\/|video\/|font\/)/,
    start: /^(?:\ufffdPNG\r\n|GIF8[79]a|\ufffd{3})[^]{0,64}\0/,
  },
];
const BINARY = BINARY_KINDS.at(-1)!;

/** Text may have a NUL between its records, or a stray control character, but not these. */
function looksBinary(start: string): boolean {
  const head = start.slice(0, 1024);
  return /\0[\0-\x08]/.test(head) || (/[\0-\x08\x0e-\x19]/.test(head) && head.includes("\ufffd"));
}
/* eslint-enable no-control-regex */

export const ZIP_ARCHIVE: Kind = {
  title: "a ZIP archive",
  advice: "if it is a book, read it as EPUB (--from epub, or shyphen/epub)",
};

/** The binary file that starts so. With `isSure`, only a signature counts. */
export function binaryKindOf(start: string, isSure: boolean): Kind | undefined {
  // Each signature has a control character, U+FFFD or a percent sign, and most text has none.
  if (!/[^\t\n\r -$&-\ufffc]/.test(start.slice(0, 1024))) return undefined;
  const kind = BINARY_KINDS.find((it) => it.start?.test(start));
  if (kind ?? ZIP_START.test(start)) return kind ?? ZIP_ARCHIVE;
  return !isSure && looksBinary(start) ? BINARY : undefined;
}

export function notProse(kind: Kind): ShyphenError {
  return new ShyphenError("NOT_PROSE", describeKind(kind));
}

export function leftAlone(kind: Kind): Warning {
  return { code: "LEFT_ALONE", message: `left alone: ${describeKind(kind)}` };
}

function describeKind({ title, advice, forcedAs }: Kind): string {
  const force = forcedAs ? `, or set ${theOption("from")} to ${forcedAs} to force a reading` : "";
  return `this is ${title}; ${advice}${force}`;
}
