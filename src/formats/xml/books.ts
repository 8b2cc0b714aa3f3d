// The XML formats of e-books.

import {
  APART,
  BLOCK,
  INLINE,
  LINE_BREAK,
  OBJECT,
  roleTable,
  VERBATIM_BLOCK,
} from "../markup/element.js";
import type { Vocabulary } from "./vocabulary.js";
import type { XmlElement } from "./xml-element.js";

const FB2_ROLES = roleTable(
  [INLINE, "a emphasis strikethrough strong style"],
  [APART, "sub sup"],
  [OBJECT, "code image"],
  [VERBATIM_BLOCK, "binary stylesheet"],
);

/** FictionBook. Its description is for catalogues, except for the annotation. */
export const FB2: Vocabulary = {
  name: "FB2",
  namespace: /^http:\/\/www\.gribuser\.ru\/xml\/fictionbook\/2\.\d$/,
  holds: "book",
  recognises: isFb2Root,
  roleOf(element) {
    const { name, parent } = element;
    if (parent?.name === "description") return name === "title-info" ? BLOCK : VERBATIM_BLOCK;
    if (parent?.name === "title-info") return name === "annotation" ? BLOCK : VERBATIM_BLOCK;
    if (name === "a" && element.attribute("type") === "note") return APART;
    return FB2_ROLES.get(name) ?? BLOCK;
  },
};

export function isFb2Root({ name, parent }: XmlElement): boolean {
  return !parent && name === "FictionBook";
}

/** The book's language. That of the original has its own place, in `src-title-info`. */
export function isFb2Language({ name, parent }: XmlElement): boolean {
  return name === "lang" && parent?.name === "title-info";
}

const DTBOOK_ROLES = roleTable(
  [INLINE, "a bdo dfn em span strong"],
  [APART, "annoref annotation linenum noteref prodnote q sent sub sup w"],
  [LINE_BREAK, "br"],
  [OBJECT, "abbr acronym code img kbd pagenum samp"],
  [VERBATIM_BLOCK, "head"],
);

/** The text of a DAISY book. */
export const DTBOOK: Vocabulary = {
  name: "DTBook",
  namespace: /^http:\/\/www\.daisy\.org\/z3986\/2005\/dtbook\/$/,
  holds: "book",
  recognises: ({ name, parent }) => !parent && name === "dtbook",
  roleOf: ({ name }) => DTBOOK_ROLES.get(name),
};
