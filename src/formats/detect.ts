import type { FormatName } from "../format-registry.js";
import { nameSet } from "./markup/element.js";

const EXTENSIONS: [FormatName, ReadonlySet<string>][] = [
  ["text", nameSet("txt text")],
  ["html", nameSet("html htm shtml")],
  ["xml", nameSet("xml xhtml xht rss atom rdf fo tei dbk nxml")],
  ["markdown", nameSet("md markdown mdown mkd")],
];

const HTML_NAMES = nameSet(
  `a article aside b blockquote body br button center code details div dl em figure font footer form h1 h2
   h3 h4 h5 h6 head header hr html i iframe img li link main meta nav ol p pre script section small span
   strong style table td template title tr ul`,
);

/** A document that has not shown its kind after this many characters is taken for what it seems. */
const LONGEST_LOOK = 4096;
/** How many characters `markupOfContent` should get to see. */
export const MARKUP_HEAD = 16_384;

export function formatOfFileName(name: string): FormatName | undefined {
  const extension = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? "";
  return EXTENSIONS.find(([, extensions]) => extensions.has(extension))?.[0];
}

/** Undefined for `text/plain` too, which servers say of anything. */
export function formatOfMediaType(contentType: string): FormatName | undefined {
  const type = contentType.split(";")[0]!.trim().toLowerCase();
  if (type === "text/html") return "html";
  if (/[/+]xml$/.test(type)) return "xml";
  return /^text\/(?:x-)?markdown$/.test(type) ? "markdown" : undefined;
}

/** The format that a document's start shows, or undefined if more of it must be seen. */
export function formatOfContent(start: string, isWhole: boolean): FormatName | undefined {
  const head = start.slice(0, LONGEST_LOOK).trimStart();
  const wait = (otherwise: FormatName): FormatName | undefined =>
    isWhole || start.length >= LONGEST_LOOK ? otherwise : undefined;

  if (/^(?:---|\+\+\+)\r?\n[\w-]+ ?[:=]/.test(head)) return "markdown";
  if (/^(?:[-+]{0,2}|(?:---|\+\+\+)\r?(?:\n[\w-]* ?)?)$/.test(head)) return wait("text");
  if (!head.startsWith("<")) return "text";

  const markup = head.replace(/^(?:<!--[^]*?-->\s*)+/, "");
  if (markup === "" || markup.startsWith("<!--")) return wait("html");
  if (/^<(?:\?php|!doctype\s+html[\s>])/i.test(markup)) return "html";
  if (/^<(?:\?xml|!doctype\s+[^\s>]+[\s>])/i.test(markup)) return "xml";
  const [, name, attributes = ""] = /^<([a-z_][\w.:-]*)(\s[^>]*|\/)?>/i.exec(markup) ?? [];
  if (name === undefined) {
    const isUnfinished = /^<(?:[!?][^>]*|[a-z_][\w.:-]*(?:\s[^>]*|\/)?)?$/i.test(markup);
    if (isUnfinished) return wait(/^<[a-z][^\s>]*\s/i.test(markup) ? "html" : "text");
    return markup === head ? "text" : "html";
  }
  const isForeign = name !== "html" && /\s(?:xmlns|article-type|dtd-version)\b/.test(attributes);
  return HTML_NAMES.has(name.toLowerCase()) && !isForeign ? "html" : "xml";
}

/** The markup that a document seems to be, by its start. A lone `<word>` is not enough. */
export function markupOfContent(start: string): "html" | "xml" | undefined {
  const shown = formatOfContent(start, true);
  const isMarkup = shown === "html" || shown === "xml";
  return isMarkup && /<[/!?]/.test(start.slice(0, MARKUP_HEAD)) ? shown : undefined;
}
