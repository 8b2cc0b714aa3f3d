// Kinds of file that are plainly no prose, and what to do in place of hyphenating them.

import { ShyphenError, theOption } from "../errors.js";
import { extensionOf, type FormatName } from "../format-registry.js";
import { HTML_NAMES } from "./detect.js";

export interface Kind {
  /** Completes "this is". */
  readonly title: string;
  readonly advice: string;
  /** Separated by spaces. */
  readonly extensions?: string;
  readonly mediaType?: RegExp;
  /** What the text of such a file starts with. */
  readonly start?: RegExp;
  /** The format that comes closest, for those who insist. A binary file has none. */
  readonly forcedAs?: FormatName;
  /** Builds are full of these, so gulp skips them even if it is given that format. */
  readonly isAsset?: true;
}

const FROM_EXPORT = "export it as HTML or EPUB, and hyphenate that";
const FROM_BUILD = "hyphenate the HTML that is made from it";
const ZIP_START = /^PK\x03\x04/; // eslint-disable-line no-control-regex

/** An office file is a ZIP archive, and the names of its first entries tell which. */
function office(title: string, extensions: string, mediaType: RegExp, entry: string): Kind {
  const start = new RegExp(`${ZIP_START.source}[^]*?(?:${entry})`);
  return { title, advice: FROM_EXPORT, extensions, mediaType, start };
}

/* eslint-disable no-control-regex -- binary files are known by their control characters */
const BINARY_KINDS: readonly Kind[] = [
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

export const YAML: Kind = {
  title: "YAML",
  advice: "convert it to JSON, or hyphenate its values with hyphenateFields",
  extensions: "yml yaml",
  mediaType: /[/+](?:x-)?yaml$/,
  // A key, and further down a key with keys or items below it.
  start:
    /^(?:#.*[\r\n]\s*)*(?:%YAML |(?=[a-z_][\w-]*:\s)(?:.*\r?\n){0,20}?[\w-]+:\r?\n +(?:- |[\w-]+:\s))/,
  forcedAs: "text",
};

export const PROGRAM_JSON: Kind = {
  title: "JSON for programs",
  advice: "a soft hyphen would change its data",
  forcedAs: "json",
  isAsset: true,
};
const PROGRAM_JSON_NAME =
  /(?:^|[\\/])(?:package|composer|bower|deno|lerna|turbo|vercel|[jt]sconfig[^\\/]*|\.\w+rc|[^\\/]*[-.](?:lock|config|schema)|(?:[^\\/]*-)?manifest)\.json$/i;

/** `name` is that of the vocabulary. */
export function dataXml(name: string, advice = PROGRAM_JSON.advice): Kind {
  return { title: `XML that holds data: ${name}`, advice, forcedAs: "xml" };
}

function anyOf(...starts: RegExp[]): RegExp {
  return new RegExp(`^(?:${starts.map(({ source }) => source).join("|")})`);
}

const TEXT_KINDS: readonly Kind[] = [
  {
    title: "a style sheet",
    advice: "hyphenate the pages that use it",
    extensions: "css scss sass less styl",
    mediaType: /^text\/css$/,
    start: anyOf(
      /@(?:charset|import|media|font-face|layer|tailwind|use)\b/,
      /(?:[^{}\n]*,\r?\n)*[^{}\n]{1,200}\{\s*(?:--|-?(?:background|border|box|color|display|font|height|margin|padding|position|text|width))[\w-]* ?:/,
    ),
    forcedAs: "text",
    isAsset: true,
  },
  {
    title: "source code",
    advice: "hyphenate the text that it puts out",
    extensions:
      "js mjs cjs jsx ts mts cts tsx map py rb pl pm lua sh bash zsh fish ps1 bat c h cc cpp hpp cs java kt go rs swift sql diff patch",
    mediaType: /\/(?:x-)?(?:(?:java|ecma|type|shell)script|python|sh)$/,
    start: anyOf(
      /#! ?\/|#include ?[<"]|\/\*[\s*!a-z]|\/\/[ !#]|diff --git /,
      /["']use \w+["']|module\.exports|[(!]?function ?[\w$]*\(|\(\(\) ?=>/,
      /(?:const|let|var) [\w$]+ ?= ?\S|export (?:default|const|function|\{)/,
      /import ?[{*"']|import \w+(?:,| from) ["'{]|import [a-z_.]+\r?\n|from [a-z_.]+ import /,
    ),
    forcedAs: "text",
    isAsset: true,
  },
  YAML,
  {
    title: "a file of settings or records",
    advice: "put its prose into JSON, or hyphenate it with hyphenateFields",
    extensions:
      "toml ini cfg conf env properties lock csv tsv ics vcf bib jsonc json5 webmanifest ipynb",
    mediaType: /^text\/(?:csv|tab-separated-values|calendar|vcard)$|\/toml$|manifest\+json$/,
    start: /^BEGIN:V(?:CALENDAR|CARD)\b/,
    forcedAs: "text",
    isAsset: true,
  },
  {
    title: "RTF",
    advice: FROM_EXPORT,
    extensions: "rtf",
    mediaType: /\/rtf$/,
    start: /^\{\\rtf/,
    forcedAs: "text",
  },
  {
    title: "a file of subtitles",
    advice: "players draw or drop soft hyphens, so break its lines by hand",
    extensions: "srt vtt ass ssa sbv ttml",
    mediaType: /^text\/vtt$|x-subrip$|ttml\+xml$/,
    start: /^(?:WEBVTT\b|\d+\r?\n\d+:\d\d:\d\d[,.]\d+ --> |\[Script Info\])/,
    forcedAs: "text",
  },
  {
    title: "TeX source",
    advice: "TeX hyphenates by itself, and --to tex makes TeX of plain text",
    extensions: "tex ltx sty cls dtx mkiv mkxl texi",
    mediaType: /\/x-(?:la)?tex$/,
    start: anyOf(
      /(?:%.*[\r\n]\s*)+\\[a-z]/,
      /\\(?:document(?:class|style)|usepackage|input\b|begin\{document|(?:chapter|section)\*?\{)/,
      /\\(?:starttext|setup[a-z]+\[)/,
    ),
    forcedAs: "text",
  },
  {
    title: "in a markup language that shyphen cannot read",
    advice: FROM_BUILD,
    extensions: "rst adoc asciidoc org textile pod typ",
    mediaType: /^text\/(?:x-rst|asciidoc|troff)$/,
    start: /^(?:[.']\\"|\.TH )/,
    forcedAs: "text",
  },
  {
    title: "in a template language that shyphen cannot read",
    advice: FROM_BUILD,
    extensions: "cshtml vbhtml razor blade svelte vue astro jsp aspx pug jade haml slim",
    start: /^@(?:(?:model|using|inherits) [A-Z]|page\b(?! ?[{:])|extends ?\(|\{)/,
    forcedAs: "html",
  },
  { ...dataXml("ICML (InCopy)", FROM_EXPORT), extensions: "icml" },
  { ...dataXml("flat OpenDocument", FROM_EXPORT), extensions: "fodt fods fodp fodg" },
];

const KINDS = [...BINARY_KINDS, ...TEXT_KINDS];

/** What stands after the real extension in `page.blade.php` and `config.yml.j2`. */
const OUTER_EXTENSION =
  /(?<=\.\w+)\.(?:php|j2|jinja|erb|ejs|njk|liquid|twig|tmpl|in|example|bak)$/i;

export function kindOfName(fileName: string): Kind | undefined {
  if (PROGRAM_JSON_NAME.test(fileName)) return PROGRAM_JSON;
  const extension = extensionOf(fileName.replace(OUTER_EXTENSION, ""));
  return KINDS.find(({ extensions }) => extensions?.split(" ").includes(extension));
}

export function kindOfMediaType(mediaType: string): Kind | undefined {
  return KINDS.find((kind) => kind.mediaType?.test(mediaType));
}

/** The binary file that starts so. With `isSure`, only a signature counts. */
export function binaryKindOf(start: string, isSure: boolean): Kind | undefined {
  // Each signature has a control character, U+FFFD or a percent sign, and most text has none.
  if (!/[^\t\n\r -$&-\ufffc]/.test(start.slice(0, 1024))) return undefined;
  const kind = BINARY_KINDS.find((it) => it.start?.test(start));
  if (kind ?? ZIP_START.test(start)) return kind ?? ZIP_ARCHIVE;
  return !isSure && looksBinary(start) ? BINARY : undefined;
}

/** The kind that the start of a text shows, if it is plainly no prose. */
export function textKindOf(start: string): Kind | undefined {
  const head = start.trimStart();
  return mayBeCode(head) ? TEXT_KINDS.find((kind) => kind.start?.test(head)) : undefined;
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

export function notProse({ title, advice, forcedAs }: Kind): ShyphenError {
  const force = forcedAs ? `, or set ${theOption("from")} to ${forcedAs} to force a reading` : "";
  return new ShyphenError("NOT_PROSE", `this is ${title}; ${advice}${force}`);
}
