// The second half of `decide`, for files that nobody has asked for. These must show that they are
// prose, whereas a file that is named alone is refused only if it plainly is not.

import { theOption } from "../errors.js";
import {
  extensionOf,
  type FileFormat,
  type FileGuess,
  formatOfExtension,
  FORMATS,
} from "../format-registry.js";
import { overlookedFormat } from "../formats/detect.js";
import type { Kind } from "../formats/not-prose.js";
import { kindOfXml } from "../formats/xml/recognise.js";
import { classifyByLabel, type Clues } from "./identify.js";
import { kindOfName, PROGRAM_JSON } from "./kinds.js";
import { readsAsProse } from "./reads-as-prose.js";

function doubt(name: FileGuess, title: string, role?: Kind["role"]): Kind {
  return { name, title, role, advice: `to take it, add ${name} to ${theOption("unprotect")}` };
}

function onRequest(title: string, format: FileFormat, role?: Kind["role"]): Kind {
  const advice = `to take it, name it or set ${theOption("from")} to ${format}`;
  return { title: `${title}, which is taken only on request`, advice, role };
}

const FOR_PROGRAMS = doubt("program-file", "a file that seems to be for programs", "asset");
const LICENCE = doubt("licence-file", "a licence, whose exact wording counts", "asset");
const UNLIKE_PROSE = doubt("unlike-prose", "a text that does not read as prose");
const UNKNOWN_EXTENSION = doubt("unknown-kind", "a file whose extension is of no known format");
const OTHER_KIND: Kind = {
  title: "not of a kind that is asked for",
  advice: "name it",
  role: "asset",
};
const TEMPLATE: Kind = {
  title: "a template",
  advice: `hyphenate the pages that are made from it, or name it and set ${theOption("from")} to html`,
};

const TEMPLATE_NAME = /\.(?:njk|liquid|hbs|mustache|ejs|erb|twig|jinja2?|webc|php)$/i;
/** Text files that programs read. */
const MACHINE_TEXT = new RegExp(
  `^(?:${[
    "robots|ads|app-ads|security|humans|llms(?:-[\\w-]+)?",
    "sitemap.*|urllist|.*\\.(?:pat|hyp)",
    "cmakelists|cmakecache|(?:.*[-_.])?(?:requirements|constraints)(?:[-_.].*)?|runtime",
    "top_level|entry_points|requires|dependency_links",
    "(?:md5|sha\\d+|check)sums?|[\\da-f]{32,}",
  ].join("|")})\\.txt$`,
  "i",
);
const LICENCE_TEXT =
  /^(?:(?:.*[-_.])?licen[cs]es?(?:[-_.].*)?|3rdpartylicenses|third-?party.*|.*\.legal|copy(?:ing|right).*|notice|ofl)\.txt$/i;
/** In lower case, `licence.md` and `agents.md` are pages of a site. */
const LICENCE_MARKDOWN = /^(?:LICEN[CS]E|COPYING|NOTICE)\.md$/;
const MACHINE_MARKDOWN = /^(?:AGENTS|SKILL)\.md$/;
/** What search engines fetch, and compare, to verify who owns a site. */
const PROOF_OF_OWNERSHIP = /^(?:google[\da-f]{16}|yandex_[\da-f]+|baidu_verify_[\w-]+)\.html$/i;
/** The data that Next.js exports beside each page, as `index.txt`: `1:"$Sreact.fragment"`. */
const REACT_PAYLOAD = /^[\da-f]*:[A-Z]{0,2}["[{]/;

/** Why a file in a folder or a build is not even opened, if it is not. */
export function leftOutByName({ name = "", from, origin }: Clues): Kind | undefined {
  if (origin === "listed" || origin === "sent") return undefined;
  const extension = extensionOf(name);
  const format = formatOfExtension(extension);
  if (from && origin === "build") return isReadInBuild(name, from) ? undefined : OTHER_KIND;
  if (from)
    return origin === "glob" || format === (from === "annotated" ? "text" : from)
      ? undefined
      : OTHER_KIND;
  if (format) {
    const { title, extensions, isMostlyData } = FORMATS[format];
    if (extensions.includes(extension) || (origin === "glob" && !isMostlyData)) return undefined;
    return onRequest(`${title} (.${extension})`, format, format === "json" ? "asset" : undefined);
  }
  const kind = kindOfName(name);
  if (kind?.role === "source") return { title: kind.title, advice: kind.advice };
  return TEMPLATE_NAME.test(name) ? TEMPLATE : OTHER_KIND;
}

/** In gulp, `from` says how to read templates of any extension, but makes no prose of other files. */
function isReadInBuild(name: string, from: FileFormat): boolean {
  const isSeparate = (format: FileFormat): boolean =>
    format === "epub" || FORMATS[format].isMostlyData === true;
  const labelled = classifyByLabel({ name });
  if (from === "pandoc") return labelled === "json";
  if (isSeparate(from)) return labelled === from;
  if (typeof labelled === "object") return labelled.forcedAs === from && labelled.role !== "asset";
  return labelled ? !isSeparate(labelled) : extensionOf(name) !== "svg";
}

/** What speaks against a file that can be read, the surest first. */
export function* doubtsAbout(clues: Clues, format: FileFormat, start: string): Generator<Kind> {
  const { name = "", from, action, origin } = clues;
  if (format === "epub" || (from && (origin === "listed" || origin === "sent"))) return;
  if (origin === "listed" && classifyByLabel({ name }) !== format) yield UNKNOWN_EXTENSION;
  if (origin === "listed" && FORMATS[format].isMostlyData)
    yield doubt("unknown-kind", `${FORMATS[format].title}, which is mostly for programs`);
  yield* doubtsAboutName(name);

  const extension = extensionOf(name);
  if (formatOfExtension(extension) === "xml" && origin !== "sent") {
    const holds = kindOfXml(start)?.holds;
    const isAskedFor = from === "xml" || !FORMATS.xml.extensions.includes(extension);
    if (holds === "data") yield doubt("data-xml", "XML that holds data", "asset");
    else if (holds === "nothing" && from !== "xml") yield FOR_PROGRAMS;
    else if (!holds && !isAskedFor) yield unknownXml(start);
    else if ((holds === "book" || holds === "strings") && !isAskedFor && origin !== "listed")
      yield onRequest("XML with app strings or a book", "xml");
  }
  if (from || format !== "text") return;

  const overlooked = overlookedFormat(start);
  if (overlooked)
    yield doubt("unlike-prose", `${FORMATS[overlooked].title} in a text file`, "asset");
  if (action === "strip") return;
  if (REACT_PAYLOAD.test(start)) yield FOR_PROGRAMS;
  // Sphinx publishes the source of each page as `page.rst.txt`.
  const inner = classifyByLabel({ name: name.replace(/\.\w+$/, "") }) ?? "text";
  if (inner !== "text" || !readsAsProse(start, origin === "sent")) yield UNLIKE_PROSE;
}

/** Most such files are settings. One with a language or a sentence in it is worth a warning. */
function unknownXml(start: string): Kind {
  const mayBeProse = /\sxml:lang=|(?:\p{L}{1,30},? ){8}/u.test(
    start.replace(/<!--[^]*?(?:-->|$)/g, ""),
  );
  return doubt(
    "unknown-kind",
    "XML of a kind that shyphen does not know",
    mayBeProse ? undefined : "asset",
  );
}

export function doubtsAboutName(path: string): Kind[] {
  const name = path.split(/[\\/]/).at(-1)!;
  if (LICENCE_TEXT.test(name) || LICENCE_MARKDOWN.test(name)) return [LICENCE];
  const isForPrograms =
    [MACHINE_TEXT, MACHINE_MARKDOWN, PROOF_OF_OWNERSHIP].some((it) => it.test(name)) ||
    kindOfName(name) === PROGRAM_JSON;
  return isForPrograms ? [FOR_PROGRAMS] : [];
}
