import { quote, ShyphenError, spellPath } from "../errors.js";
import type { Language } from "../languages/language.js";
import { LONGEST_WORD } from "../limits.js";
import { LONGEST_DELIMITER } from "../prose/enclosures.js";
import { GUESS_NAMES } from "../prose/guesses.js";
import { isIntact } from "../word/patterns/intact.js";
import { FORMAT_NAMES } from "../format-registry.js";
import { type FeatureSet, type Options, OUTPUT_NAMES, type Settings } from "./options.js";
import {
  check,
  count,
  either,
  type Fields,
  flag,
  isRecord,
  listOf,
  objectOf,
  oneOf,
  recordOf,
  type Shape,
  text,
} from "./shapes.js";

// The shapes of the options. The checks, the JSON Schema and the flags all come from it.

type Table<Described> = Record<keyof Described, Fields[string]>;

const DELIMITERS = String.raw`^ *\S{1,${LONGEST_DELIMITER}} +\S{1,${LONGEST_DELIMITER}} *$`;
const delimiters: Shape = {
  expected: 'an opener and a closer with a space between, such as "((* *))"',
  schema: { type: "string", pattern: DELIMITERS },
  accepts: (value) => typeof value === "string" && new RegExp(DELIMITERS).test(value),
};

const guess: Shape = {
  expected: 'the name of a guess, as "shyphen explain" prints it',
  schema: { enum: GUESS_NAMES },
  words: GUESS_NAMES,
  accepts: (value) => typeof value === "string" && GUESS_NAMES.includes(value),
};

export const aFunction: Shape = {
  expected: "a function",
  accepts: (value) => typeof value === "function",
};
const reader: Shape = {
  expected: "a reader from shyphen/formats",
  accepts: (value) => isRecord(value) && typeof value.prepare === "function",
};
const detector: Shape = {
  expected: "the default export of shyphen/detector",
  accepts: (value) => isRecord(value) && typeof value.detect === "function",
};
const length = count(0, LONGEST_WORD);
const minimum = count(1, LONGEST_WORD);
const language: Shape = {
  expected: "a language from shyphen/languages or loadDictionary",
  accepts: (value) => isRecord(value) && typeof value.tag === "string" && isRecord(value.patterns),
  checkParts(value: Language, path) {
    for (const side of ["leftMin", "rightMin"] as const)
      check(minimum, value[side], [...path, side]);
    if (isIntact(value.patterns)) return;
    const problem = "has patterns that are damaged, or from another version of shyphen";
    const message = `option ${quote(spellPath(path))} ${problem}`;
    throw new ShyphenError("BAD_DICTIONARY", message, { option: path });
  },
};
const selectors = either(text, listOf(text));
const extendedPattern = objectOf(
  {
    pattern: { shape: text },
    before: { shape: text },
    after: { shape: text },
    start: { shape: minimum },
    length: { shape: length },
    right: { shape: flag },
    left: { shape: flag },
  },
  ["pattern"],
);
const rule = objectOf({ match: { shape: text }, use: { shape: text } }, ["match", "use"]);

export const settingsTable: Table<Settings> = {
  best: { shape: flag },
  leftMin: { shape: minimum },
  rightMin: { shape: minimum },
  minLength: { shape: length },
  capitals: { shape: flag },
  acronyms: { shape: flag },
  rightWords: { shape: either(length, oneOf(false)) },
  rightChars: { shape: either(length, oneOf("word", false)) },
  hyphens: { shape: either(flag, text) },
  hyphenOnly: { shape: flag },
  rightEdge: { shape: oneOf("tex", false) },
  characters: { shape: text },
  joiners: { shape: flag },
  preHyphen: { shape: text },
  postHyphen: { shape: text },
  patterns: { shape: listOf(either(text, extendedPattern)) },
  removePatterns: { shape: listOf(text) },
  exceptions: { shape: listOf(text) },
  exceptionsOnly: { shape: flag },
  method: {
    // A config file names a plug-in by its path, and the command line loads it before this check.
    shape: { ...either(oneOf("patterns", "url"), aFunction), schema: text.schema },
  },
  packSlashes: { shape: flag },
  protect: { shape: flag },
  urls: { shape: oneOf("keep", "break") },
  spelling: { shape: flag },
  compoundsOnly: { shape: flag },
  preferCompounds: { shape: flag },
  secondLang: { shape: text },
};

export const featureSetTable: Table<FeatureSet> = {
  lang: { shape: text },
  ...settingsTable,
};

export const optionTable: Table<Options> = {
  ...featureSetTable,
  forceLang: { shape: flag },
  detectAmong: { shape: listOf(text) },
  from: { shape: either(oneOf(...FORMAT_NAMES), reader) },
  to: { shape: oneOf(...OUTPUT_NAMES) },
  mark: { shape: text },
  byLanguage: { shape: recordOf(objectOf(settingsTable)) },
  features: { shape: recordOf(objectOf(featureSetTable)) },
  rules: { shape: listOf(rule) },
  use: { shape: text },
  skip: { shape: selectors },
  only: { shape: selectors },
  headings: { shape: oneOf("all", "compounds", "none") },
  keep: { shape: listOf(delimiters) },
  unprotect: { shape: listOf(guess) },
  fields: { shape: selectors },
  langField: { shape: text },
  dictionaries: { shape: listOf(language) },
  detector: { shape: detector },
  encoding: { shape: text },
  outputEncoding: { shape: text },
  onWarning: { shape: aFunction },
};

/** `$schema` is let through, so that a config file can be given as it is. */
export const optionsShape = objectOf({ $schema: { shape: text }, ...optionTable });

export function checkOptions(options: unknown): asserts options is Options {
  check(optionsShape, options, []);
}
