// The table of the kinds of text that are plainly not prose.

import { extensionOf } from "../format-registry.js";
import { BINARY_KINDS, FROM_EXPORT, type Kind } from "../formats/not-prose.js";

const FROM_BUILD = "hyphenate the HTML that is made from it";

export const YAML: Kind = {
  name: "yaml-file",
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
  name: "program-file",
  title: "JSON for programs",
  advice: "a soft hyphen would change its data",
  forcedAs: "json",
  role: "asset",
};
const PROGRAM_JSON_NAME =
  /(?:^|[\\/])(?:package|composer|bower|deno|lerna|turbo|vercel|[jt]sconfig[^\\/]*|\.\w+rc|[^\\/]*[-.](?:lock|config|schema)|(?:[^\\/]*-)?manifest)\.json$/i;

export const CSV: Kind = {
  name: "csv-file",
  title: "a table (CSV or TSV)",
  advice: "convert it to JSON, or hyphenate its values with hyphenateFields",
  extensions: "csv tsv",
  mediaType: /^text\/(?:csv|tab-separated-values)$/,
  forcedAs: "text",
  role: "asset",
};

export function dataXml(vocabulary: string, advice = PROGRAM_JSON.advice): Kind {
  return { name: "data-xml", title: `XML that holds data: ${vocabulary}`, advice, forcedAs: "xml" };
}

function anyOf(...starts: RegExp[]): RegExp {
  return new RegExp(`^(?:${starts.map(({ source }) => source).join("|")})`);
}

function anyLineOf(...starts: RegExp[]): RegExp {
  return new RegExp(anyOf(...starts), "m");
}

function forTypesetter(program: string): string {
  return `give it the breaks with "shyphen words --for ${program}", or make other formats of it with "pandoc -F pandoc-shyphen"`;
}

const ROWS: readonly Kind[] = [
  {
    name: "css-file",
    title: "a style sheet",
    advice: "hyphenate the pages that use it",
    extensions: "css scss sass less styl",
    mediaType: /^text\/css$/,
    start: anyOf(
      /@(?:charset|import|media|font-face|layer|tailwind|use)\b/,
      /(?:[^{}\n]*,\r?\n)*[^{}\n]{1,200}\{\s*(?:--|-?(?:background|border|box|color|display|font|height|margin|padding|position|text|width))[\w-]* ?:/,
    ),
    role: "asset",
  },
  {
    name: "code-file",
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
    role: "asset",
  },
  YAML,
  CSV,
  {
    name: "data-file",
    title: "a file of settings or records",
    advice: "put its prose into JSON, or hyphenate it with hyphenateFields",
    extensions: "toml ini cfg conf env properties lock ics vcf bib jsonc json5 webmanifest ipynb",
    mediaType: /^text\/(?:calendar|vcard)$|\/toml$|manifest\+json$/,
    start: /^BEGIN:V(?:CALENDAR|CARD)\b/,
    role: "asset",
  },
  {
    name: "rtf-file",
    title: "RTF",
    advice: FROM_EXPORT,
    extensions: "rtf",
    mediaType: /\/rtf$/,
    start: /^\{\\rtf/,
  },
  {
    name: "subtitle-file",
    title: "a file of subtitles",
    advice: "players draw or drop soft hyphens, so break its lines by hand",
    extensions: "srt vtt ass ssa sbv ttml",
    mediaType: /^text\/vtt$|x-subrip$|ttml\+xml$/,
    start: /^(?:WEBVTT\b|\d+\r?\n\d+:\d\d:\d\d[,.]\d+ --> |\[Script Info\])/,
  },
  {
    name: "tex-file",
    title: "TeX source",
    advice: forTypesetter("tex"),
    extensions: "tex ltx sty cls dtx mkiv mkxl texi",
    mediaType: /\/x-(?:la)?tex$/,
    start: anyOf(
      /(?:%.*[\r\n]\s*)+\\[a-z]/,
      /\\(?:document(?:class|style)|usepackage|input\b|begin\{document|(?:chapter|section)\*?\{)/,
      /\\(?:starttext|setup[a-z]+\[)/,
    ),
    role: "source",
  },
  {
    name: "typst-file",
    title: "Typst source",
    advice: forTypesetter("typst"),
    extensions: "typ",
    mediaType: /\/(?:x-|vnd\.)?typst$/,
    line: anyLineOf(
      /#(?:set [\w.-]+\(|show(?: \S[^\n:]{0,200})?: \S|let [\w-]+(?:\(| ?=))/,
      /#(?:import|include) "(?:@|[^"\n]*\.typ")/,
      /#[a-z][\w.-]*[([]|.* #(?:emph|strong|link|footnote|cite)[([]/,
    ),
    role: "source",
  },
  {
    name: "roff-file",
    title: "roff source",
    advice: forTypesetter("groff"),
    extensions: "roff troff groff tmac mom ms man",
    mediaType: /\/(?:x-)?troff(?:-\w+)?$/,
    // Macros, and then requests. Prose may have ".de is a domain", so their arguments count too.
    line: anyLineOf(
      /[.']\\["#]|\.(?:T[HLPS]|S[HhS]|[ILPQ]P|A[BU]|NH|EQ|D[dt]|Pp|Nm|TITLE|PRINTSTYLE|START)\s/,
      /\.(?:P|br|nf|fi|[lp]p|sp|ce|hy|nh|ad)(?: \S{1,3})?[\r\n]|\.(?:de|m?so|hla) \S+[\r\n]/,
      /\.(?:ds|nr) \S+ \S|\.(?:H|sh|ll|p[los]|vs|in) [+-]?\d|\.ft [A-Z]|\.hw \S+-/,
    ),
    role: "source",
  },
  {
    name: "tagged-text-file",
    title: "InDesign Tagged Text",
    advice: "hyphenate the plain text before it is tagged",
    line: /^<(?:(?:ASCII|ANSI|UNICODE|SJIS|C?GB18030|BIG5|KSC5601)-(?:WIN|MAC)>|(?:ParaStyle|pstyle):)/m,
    role: "source",
  },
  {
    name: "tagged-text-file",
    title: "XPress Tags",
    advice: "hyphenate the plain text before it is tagged",
    extensions: "xtg",
    line: /^<v\d+\.\d+>/m,
    role: "source",
  },
  {
    name: "markup-file",
    title: "in a markup language that shyphen cannot read",
    advice: FROM_BUILD,
    extensions: "rst adoc asciidoc org textile pod",
    mediaType: /^text\/(?:x-rst|asciidoc)$/,
    role: "source",
  },
  {
    name: "template-file",
    title: "in a template language that shyphen cannot read",
    advice: FROM_BUILD,
    extensions: "cshtml vbhtml razor blade svelte vue astro jsp aspx pug jade haml slim",
    start: /^@(?:(?:model|using|inherits) [A-Z]|page\b(?! ?[{:])|extends ?\(|\{)/,
    forcedAs: "html",
    role: "source",
  },
  { ...dataXml("ICML (InCopy)", FROM_EXPORT), extensions: "icml" },
  { ...dataXml("flat OpenDocument", FROM_EXPORT), extensions: "fodt fods fodp fodg" },
];

export const TEXT_KINDS = ROWS.map((row): Kind => ({ forcedAs: "text", ...row }));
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
