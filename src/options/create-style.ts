import type { Lexicon } from "../word/lexicon.js";
import { urlMethod } from "../word/url-method.js";
import { WordBreaker } from "../word/word-breaker.js";
import { prefixedCapitals, preHyphens, repeatsHyphen } from "../languages/conventions.js";
import { wordCharactersOf } from "../languages/language.js";
import { resolveTag } from "../languages/tags.js";
import type { Style } from "../prose/style.js";

import type { Settings } from "./options.js";

const ALL_HYPHENS = "-\u2010\u2013\u2014";
const JOINERS = "\u200c\u200d";

/** Fills in the defaults, the language's among them. */
export function createStyle(tag: string, lexicon: Lexicon, settings: Settings): Style {
  const { language } = lexicon;
  const stockTag = resolveTag(tag) ?? tag;
  const {
    leftMin = language.leftMin,
    rightMin = language.rightMin,
    preHyphen = preHyphens[stockTag] ?? "-",
    postHyphen = "",
    minLength = 0,
    capitals = true,
    protect = true,
    packSlashes = true,
    compoundsOnly = false,
    hyphenOnly = false,
    method = "patterns",
    rightWords = false,
    rightChars = false,
  } = settings;
  const isStrict = settings.rightEdge === "tex";
  const breaksUrls = settings.urls === "break" || method === "url";

  const rules = { language: tag, leftMin, rightMin, preHyphen, postHyphen, compoundsOnly };
  const table = lexicon.characterTable(extraCharacters(lexicon, settings));
  const urlRules = { ...rules, compoundsOnly: false, method: urlMethod(packSlashes) };
  const wordRules =
    method === "url" ? urlRules : { ...rules, method: method === "patterns" ? undefined : method };

  const hyphens = hyphenCharacters(settings) + (isStrict ? "-" : "");

  return {
    language: tag,
    breaker: new WordBreaker(lexicon, table, wordRules),
    hasPlainWords: method === "patterns" && !language.createWeigher && !compoundsOnly,
    urlBreaker: breaksUrls ? new WordBreaker(lexicon, table, urlRules) : undefined,
    shortestBreakable: leftMin + rightMin,
    minLength,
    capitals,
    protect,
    prefixedCapital: prefixedCapitals[stockTag],
    hyphens,
    repeatsHyphen: repeatsHyphen.has(stockTag),
    hyphenOnly: hyphenOnly || isStrict,
    strictRightEdge: isStrict,
    addsZeroWidthSpaces: breaksUrls || method !== "patterns" || lexicon.hasRespellings,
    rightWords: rightWords || 0,
    rightChars: rightChars || 0,
  };
}

function hyphenCharacters({ hyphens = false }: Settings): string {
  if (typeof hyphens === "string") return hyphens;
  return hyphens ? ALL_HYPHENS : "";
}

function extraCharacters(
  { language }: Lexicon,
  { characters = "", joiners, spelling }: Settings,
): string | true {
  if (characters === "all") return true;
  const inSpelling = spelling
    ? wordCharactersOf(language.spelling?.replace(/\/\S*/g, "") ?? "")
    : "";
  return language.wordCharacters + inSpelling + characters + (joiners ? JOINERS : "");
}
