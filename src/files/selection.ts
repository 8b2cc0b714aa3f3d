// Which files a walk through a folder takes, and so also gulp. Nobody has named these files, so they
// must show that they are prose, where a named file is refused only if it plainly is none.

import { extensionOf, type FileFormat, formatOfExtension, FORMATS } from "../format-registry.js";
import { overlookedFormat } from "../formats/detect.js";
import { kindOfXml } from "../formats/xml/recognise.js";
import { classifyByLabel, type Clues } from "./identify.js";
import { kindOfName, PROGRAM_JSON } from "../formats/not-prose.js";
import { readsAsProse } from "./reads-as-prose.js";

/** Why a file is skipped. Each completes "since". */
const FOR_PROGRAMS = "it seems to be for programs";
const UNLIKE_PROSE = "it does not read as prose";
const NOT_ASKED_FOR = "app strings and books in XML are taken only on request";

/** Text files that programs read, or whose exact wording counts. */
const MACHINE_TEXT = new RegExp(
  `^(?:${[
    "robots|ads|app-ads|security|humans|llms(?:-[\\w-]+)?",
    "sitemap.*|urllist|.*\\.(?:pat|hyp)",
    "cmakelists|cmakecache|(?:.*[-_.])?(?:requirements|constraints)(?:[-_.].*)?|runtime",
    "top_level|entry_points|requires|dependency_links",
    "(?:.*[-_.])?licen[cs]es?(?:[-_.].*)?|3rdpartylicenses|third-?party.*|.*\\.legal",
    "copying.*|copyright.*|notice|ofl",
    "(?:md5|sha\\d+|check)sums?|[\\da-f]{32,}",
  ].join("|")})\\.txt$`,
  "i",
);
/** Licences, and instructions for language models. In lower case, such a name is a page of a site. */
const MACHINE_MARKDOWN = /^(?:LICEN[CS]E|COPYING|NOTICE|AGENTS|SKILL)\.md$/;
/** What search engines fetch, and compare, to verify who owns a site. */
const PROOF_OF_OWNERSHIP = /^(?:google[\da-f]{16}|yandex_[\da-f]+|baidu_verify_[\w-]+)\.html$/i;
/** The data that Next.js exports beside each page, as `index.txt`: `1:"$Sreact.fragment"`. */
const REACT_PAYLOAD = /^[\da-f]*:[A-Z]{0,2}["[{]/;

/**
 * Whether a walk takes a file, going by its name alone. `isSpelledOut` says that a glob such as
 * `*.mdx` asks for its extension.
 */
export function isTakenByName(name: string, from?: FileFormat, isSpelledOut = false): boolean {
  const extension = extensionOf(name);
  const format = formatOfExtension(extension);
  if (from) return isSpelledOut || format === (from === "annotated" ? "text" : from);
  if (!format) return false;
  const { extensions, isMostlyData } = FORMATS[format];
  return extensions.includes(extension) || (isSpelledOut && !isMostlyData);
}

export function isNamedForPrograms(path: string): boolean {
  const name = path.split(/[\\/]/).at(-1)!;
  return (
    [MACHINE_TEXT, MACHINE_MARKDOWN, PROOF_OF_OWNERSHIP].some((it) => it.test(name)) ||
    kindOfName(name) === PROGRAM_JSON
  );
}

/** Why a file is better left alone, if it is. `isNamed` says that it is one of several arguments. */
export function reasonToSkip(
  { name = "", from, action }: Clues,
  format: FileFormat,
  start: string,
  isNamed = false,
): string | undefined {
  if (isNamedForPrograms(name)) return FOR_PROGRAMS;
  if (formatOfExtension(extensionOf(name)) === "xml") {
    const holds = kindOfXml(start)?.holds;
    const isAskedFor = isNamed || !FORMATS.xml.extensions.includes(extensionOf(name));
    if (holds === "book" || holds === "strings") {
      if (!isAskedFor && from !== "xml") return NOT_ASKED_FOR;
    } else if (holds === "data" || (holds !== "prose" && from !== "xml")) {
      // `from: "xml"` is the way to ask for XML of an unknown vocabulary.
      return FOR_PROGRAMS;
    }
  }
  if (from || format !== "text") return undefined;

  const overlooked = overlookedFormat(start);
  if (overlooked) return `it holds ${FORMATS[overlooked].title}`;
  if (action === "strip") return undefined;
  if (REACT_PAYLOAD.test(start)) return FOR_PROGRAMS;
  // Sphinx publishes the source of each page as `page.rst.txt`.
  const inner = classifyByLabel({ name: name.replace(/\.\w+$/, "") });
  return (inner && inner !== "text") || !readsAsProse(start) ? UNLIKE_PROSE : undefined;
}

/** A site is full of files that are surely for programs, and nobody needs to hear of those. */
export function isWorthTelling(reason: string): boolean {
  return reason === UNLIKE_PROSE || reason === NOT_ASKED_FOR;
}
