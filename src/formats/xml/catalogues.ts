// The XML formats for the strings of apps.

import { OBJECT as OBJECT_CHARACTER } from "../../unicode.js";
import { htmlRole } from "../html/roles.js";
import { BLOCK, INLINE, nameSet, OBJECT, type Role, VERBATIM_BLOCK } from "../markup/element.js";
import { CDATA_NOTATION, nestedIn, XML_NOTATION } from "../markup/notations.js";
import type { Escapes } from "../message/message.js";
import type { Vocabulary } from "./vocabulary.js";
import type { XmlElement } from "./xml-element.js";

/** The elements on the way to a translation. Suggestions, as in `alt-trans`, are not among them. */
const XLIFF_CONTAINERS = nameSet("xliff file body group trans-unit unit segment");
/** The inline elements that hold text. The others stand for codes of the original format. */
const XLIFF_SPANS = nameSet("g mrk pc sm em");

/** XLIFF 1 and 2. Only the targets are prose. */
export const XLIFF: Vocabulary = {
  name: "XLIFF",
  holds: "strings",
  recognises: ({ name, parent }) => !parent && name === "xliff",
  roleOf(element) {
    if (isTarget(element)) return BLOCK;
    const isHeader = element.attribute("restype") === "x-gettext-domain-header";
    if (isHeader || !XLIFF_CONTAINERS.has(element.name)) return VERBATIM_BLOCK;
    const language = element.attribute("target-language") ?? element.attribute("trgLang");
    const isRoot = element.name === "file";
    return { flow: "block", content: translatability(element), language, isRoot };
  },
  fields: {
    contentOf: (element) => (isTarget(element) ? "message" : undefined),
    markup: {
      name: "XLIFF",
      roleOf(element) {
        if (!XLIFF_SPANS.has(element.name) || element.attribute("mtype") === "protected")
          return OBJECT;
        return { ...INLINE, content: translatability(element) };
      },
    },
  },
};

function isTarget({ name, parent }: XmlElement): boolean {
  return name === "target" && (parent?.name === "trans-unit" || parent?.name === "segment");
}

function translatability(element: XmlElement): Role["content"] {
  const translate = element.attribute("translate");
  if (translate === undefined) return undefined;
  return translate === "no" ? "off" : "on";
}

const ANDROID_TYPES = nameSet(
  `array attr bool color declare-styleable dimen drawable fraction integer integer-array plurals string
   string-array style`,
);

const ANDROID_ESCAPES: Escapes = {
  // A backslash may end the text, as in `\&quot;`. A value such as `?attr/name` refers to another.
  pattern: /\\(?:u[\da-fA-F]{4}|[^]|$)|^\s*[@?][\w*+:./-]+/g,
  decode(escape) {
    if (!escape.startsWith("\\")) return OBJECT_CHARACTER;
    if (escape.length === 6) return String.fromCharCode(parseInt(escape.slice(2), 16));
    return escape === "\\n" ? "\n" : escape === "\\t" ? "\t" : escape.slice(1);
  },
};

/** Apps keep the keys and values of their settings among the strings, often without `translatable`. */
const SETTING_NAME = /(?:^|_)(?:key|id|tag|value|default|font|family)(?:_|$)|[a-z](?:Key|Id)$/;
const KEYWORD = /^[a-z\xad-]+$/;

/** Android's `res/values` files. Only the translatable strings and plurals are prose. */
export const ANDROID: Vocabulary = {
  name: "Android resources",
  holds: "strings",
  recognises: (element) =>
    element.parent?.qualifiedName === "resources" &&
    (ANDROID_TYPES.has(element.name) || element.attribute("type") === "string") &&
    element.attribute("name") !== undefined,
  roleOf(element) {
    if (element.attribute("translatable")?.trim().toLowerCase() === "false") return VERBATIM_BLOCK;
    const documentLanguage = element.parent?.attribute("tools:locale");
    // An array often holds the values that a program stores, beside one with their labels.
    if (element.name === "string-array")
      return { flow: "block", content: "onRequest", guess: "string-array", documentLanguage };
    return element.name === "plurals" || isString(element)
      ? { flow: "block", documentLanguage }
      : VERBATIM_BLOCK;
  },
  fields: {
    contentOf: (element) => (isString(element) ? "message" : undefined),
    markup: {
      name: "Android resources",
      // `xliff:g` marks what is not to be translated.
      roleOf: (element) => (element.name === "g" ? OBJECT : htmlRole(element)),
    },
    escapes: ANDROID_ESCAPES,
    notations: { escaped: nestedIn(XML_NOTATION, escape), cdata: nestedIn(CDATA_NOTATION, escape) },
    isData: (element, text) =>
      KEYWORD.test(text) && SETTING_NAME.test(element.attribute("name") ?? ""),
  },
};

function escape(text: string): string {
  return text.replace(/["'\\]/g, "\\$&");
}

function isString(element: XmlElement): boolean {
  const { name, parent } = element;
  if (name !== "item") return name === "string";
  const isListed = parent?.name === "plurals" || parent?.name === "string-array";
  return isListed || element.attribute("type") === "string";
}
