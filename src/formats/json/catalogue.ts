// Tells prose from data in JSON whose fields nobody has named.

import { withoutBreaks } from "../../unicode.js";
import { nameSet } from "../markup/element.js";

/** What the name of a field says of its value. */
type Hint =
  /** Never prose. */
  | "data"
  /** One word is a keyword, as in `"type": "Article"`. So are several in lower-case ASCII. */
  | "keyword"
  /** Even one word in lower case is prose. */
  | "prose"
  | "none";

/** These count as the last word of a name too: `user_id`, `imageUrl`. */
const DATA_ENDINGS =
  nameSet(`id ids uid uuid guid slug slugs url urls uri uris href hrefs src srcset
  permalink classname classnames css sku isbn doi checksum sha regex regexp sql`);

const DATA_NAMES = nameSet(`key keys ref path paths route class classes hash token secret selector
  pattern query command cmd script mimetype filename fontfamily useragent code style marks listitem`);

const KEYWORD_ENDINGS = nameSet(`type types kind status state role roles mode format layout template
  component variant theme style class classes rel sizes icon color colour font family code key ref path file handle
  username login password token tag tags category categories keywords lang language locale currency
  timezone method event enum`);

const PROSE_ENDINGS =
  nameSet(`title subtitle headline heading label text caption description summary
  message body content excerpt teaser abstract lead intro hint tooltip placeholder quote`);

/** All inside is for programs: ARB's `@name`, JSON-LD, JSON Schema, a package's commands. */
const METADATA = /^(?:[@$]|scripts$|\w*[dD]ependencies$)/;

/** What search engines and link previews show: `seo`, `metaTitle`, `og_description`, `yoast_head`. */
const SEO =
  /^(?:meta(?:data|_?[tT]ags)?$|(?:seo|SEO|yoast|open_?[gG]raph)(?![a-z])|(?:meta|og|twitter)[-_:]?(?:[tT]itle|[dD]escription|[kK]eywords)$|og$)/;

const HEADING_ENDINGS = nameSet("title subtitle headline heading");

const LAST_WORD = /(?:[A-Z]?[a-z]+|[A-Z]+s?)(?=[\d_]*$)/;
const DATE = /^(?:\w+,? )?(?:\d\d? \w+|\w+ \d\d?),? \d{4}(?:$|,? \d)/;
/** A list of classes or tags, or a piece of CSS. */
const KEYWORDS = /^[a-z\d\s:;,()#%/_-]*$/;
/** JSON in a string, and a key or certificate. */
const ENCODED = /^\s*(?:\[\s*["{[]|-----BEGIN )/;
/** Words that hyphens or the like join, with punctuation around them: `(PDF-Betrachter)`. */
const ONE_WORD =
  /^[&(„“"'«‹¿¡]*((?:[\p{Lu}\d]{2,6}-)?\p{L}[\p{Ll}\p{Lo}\p{M}]*(?:[-‑'’&]\p{L}[\p{Ll}\p{Lo}\p{M}]*)*)[.…:!?)“”"'»›]*$/u;

const SAMPLE_LENGTH = 200;

const MOST_HINTS = 1000;
const LONGEST_NAME = 100;
/** Records repeat their names. */
const hints = new Map<string, Hint>();

export function isMetadata(name: string): boolean {
  return METADATA.test(name) || SEO.test(name);
}

export function isHeading(name = ""): boolean {
  return HEADING_ENDINGS.has(lastWordOf(name.slice(-LONGEST_NAME)));
}

/** Beside a `message`, browser extensions have a `description`, and `placeholders` with examples. */
export function isNoteForTranslators(name: string | undefined, isNested: boolean): boolean {
  return isNested ? name === "example" || name === "content" : name === "description";
}

function lastWordOf(name: string): string {
  return LAST_WORD.exec(name)?.[0].toLowerCase() ?? "";
}

/** `name` is that of the nearest field around the value, if there is one. */
export function readsAsProse(name: string | undefined, value: string): boolean {
  const hint = name === undefined ? "prose" : hintOf(name.slice(-LONGEST_NAME));
  if (hint === "data") return false;
  // A second run, and `strip`, must come to the same answer, so marks do not count.
  const text = withoutBreaks(value.slice(0, 2 * SAMPLE_LENGTH))
    .slice(0, SAMPLE_LENGTH)
    .trim();
  if (hint === "keyword" && KEYWORDS.test(text)) return false;
  if (/[\s<{]/.test(text)) return !DATE.test(text) && !ENCODED.test(text);
  if (hint === "keyword") return false;
  const word = ONE_WORD.exec(text)?.[1];
  if (word === undefined) return hint === "prose" && /[^\0-\x7f]/.test(text);
  // "published" and "getting-started" may be a keyword and a slug.
  return word !== text || /[^a-z-]/.test(word) || (hint === "prose" && !word.includes("-"));
}

function hintOf(name: string): Hint {
  let hint = hints.get(name);
  if (!hint) {
    if (hints.size === MOST_HINTS) hints.clear();
    hints.set(name, (hint = findHint(name)));
  }
  return hint;
}

function findHint(name: string): Hint {
  const whole = name.toLowerCase().replace(/[_-]/g, "");
  const ending = lastWordOf(name);
  // Some catalogues have the English sentence as the name, whose last word says nothing.
  if (name.includes(" ")) return "prose";
  if (DATA_NAMES.has(whole) || DATA_ENDINGS.has(whole) || DATA_ENDINGS.has(ending)) return "data";
  if (KEYWORD_ENDINGS.has(ending) || name.startsWith("_")) return "keyword";
  return PROSE_ENDINGS.has(ending) ? "prose" : "none";
}
