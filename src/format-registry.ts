// The one list of input formats. The options import it, so it imports nothing. The compiler checks
// two tables of readers against it: api/platform.ts loads all, files/readers.ts one at a time.

interface Registration {
  /** What messages call it. */
  readonly title: string;
  /** The extensions that a walk through a folder takes. */
  readonly extensions: readonly string[];
  /** The extensions that a walk takes only if it is asked to. */
  readonly onRequest?: readonly string[];
  readonly mediaType?: RegExp;
  /** Most files of this format are for programs, so not even a glob such as `*.json` asks for it. */
  readonly isMostlyData?: true;
}

export const FORMAT_NAMES = [
  "text",
  "html",
  "xml",
  "markdown",
  "annotated",
  "json",
  "po",
  "pandoc",
] as const;

/** The built-in input formats. */
export type FormatName = (typeof FORMAT_NAMES)[number];

/** What a file can be: a format with a reader, or a book of documents in such formats. */
export type FileFormat = FormatName | "epub";
export const FILE_FORMATS: readonly FileFormat[] = [...FORMAT_NAMES, "epub"];

export const FORMATS: Readonly<Record<FileFormat, Registration>> = {
  // No media type, since servers say `text/plain` of anything.
  text: { title: "text", extensions: ["txt", "text"] },
  html: { title: "HTML", extensions: ["html", "htm", "shtml"], mediaType: /^text\/html$/ },
  xml: {
    title: "XML",
    extensions: ["xml", "xhtml", "xht", "rss", "atom", "rdf", "fo", "tei", "dbk", "nxml"],
    onRequest: ["dita", "ditamap", "docbook", "jats", "mjml", "fb2", "xlf", "xliff"],
    mediaType: /[/+]xml$/,
  },
  markdown: {
    title: "Markdown",
    extensions: ["md", "markdown", "mdown", "mkd"],
    onRequest: ["mdx", "mdoc", "qmd", "rmd"],
    mediaType: /^text\/(?:x-)?(?:markdown|mdx)$/,
  },
  annotated: { title: "annotated text", extensions: [] },
  json: {
    title: "JSON",
    extensions: [],
    onRequest: ["json", "ndjson", "jsonl", "arb"],
    mediaType: /[/+](?:x-)?(?:(?:nd)?json|jsonl|jsonlines)$/,
    isMostlyData: true,
  },
  po: {
    title: "PO",
    extensions: [],
    onRequest: ["po", "pot"],
    mediaType: /^(?:text|application)\/x-(?:po|gettext(?:-translation)?)$/,
    isMostlyData: true,
  },
  pandoc: { title: "Pandoc's JSON", extensions: [] },
  epub: { title: "EPUB", extensions: ["epub"], mediaType: /^application\/epub\+zip$/ },
};

/** An input format: the default export of `shyphen/formats/<name>`. Its other fields are internal. */
export interface Format {
  readonly name: string;
}

/** The guesses that leave a whole file alone, by the names that `unprotect` takes. */
export const FILE_GUESSES = [
  ...(["css-file", "code-file", "yaml-file", "data-file", "csv-file", "data-xml"] as const),
  ...(["tex-file", "typst-file", "roff-file", "markup-file", "template-file"] as const),
  ...(["rtf-file", "subtitle-file", "tagged-text-file", "fixed-layout"] as const),
  ...(["program-file", "licence-file", "unlike-prose", "unknown-kind"] as const),
];

export type FileGuess = (typeof FILE_GUESSES)[number];

/** `html` for `site/INDEX.HTML`, and "" for a name with none. */
export function extensionOf(fileName: string): string {
  return /\.(\w+)$/.exec(fileName)?.[1]?.toLowerCase() ?? "";
}

export function formatOfExtension(extension: string): FileFormat | undefined {
  return FILE_FORMATS.find((name) => {
    const { extensions, onRequest = [] } = FORMATS[name];
    return extensions.includes(extension) || onRequest.includes(extension);
  });
}

/** `mediaType` is in lower case, and has no parameters. */
export function formatOfMediaType(mediaType: string): FileFormat | undefined {
  return FILE_FORMATS.find((name) => FORMATS[name].mediaType?.test(mediaType));
}
