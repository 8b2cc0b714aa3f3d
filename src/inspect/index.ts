import { checkText } from "../api/hyphenator.js";
import { fullPlatform } from "../api/platform.js";
import { Setup } from "../engine/setup.js";
import { onceEach } from "../engine/warnings.js";
import { checkOptions, featureSetTable, optionTable } from "../options/option-table.js";
import type { FeatureSet, Options } from "../options/options.js";
import { check, either, listOf, objectOf, type Shape, text as aString } from "../options/shapes.js";
import { compareSources, type Comparison, type VariantSetup, setsLanguage } from "./compare.js";
import { readGold } from "./gold.js";
import { readProse } from "./prose.js";
import { type Score, scoreList } from "./score.js";
import { findSuspects } from "./suspects.js";
import { type ListedWord, type Suspect, WordList } from "./words.js";

export type { BreakCounts } from "./accuracy.js";
export type { ComparedVariant, ComparedWord, Comparison } from "./compare.js";
export type { ChangedWord, Score, ScoredWord, ScoreTotals } from "./score.js";
export type { Suspicion } from "./wording.js";
export type { ListedWord, Suspect } from "./words.js";

/** One way to hyphenate, for `compare`: options that override the shared ones. */
export interface Variant extends FeatureSet, Pick<Options, "use" | "dictionaries"> {
  /** What the legend calls the variant. Default: its `use`, its `lang`, or its number. */
  name?: string;
}

/** What a variant may set. Other options could change what is prose, so the texts would differ. */
const variantShape = objectOf({
  ...featureSetTable,
  use: optionTable.use,
  dictionaries: optionTable.dictionaries,
  name: { shape: aString },
});
const listOfVariants: Shape = {
  ...listOf(either(aString, variantShape)),
  expected: 'a list of language tags or of options, such as ["de", "nl"]',
  accepts: (value) => Array.isArray(value) && value.length > 0,
};

/**
 * Hyphenates one document in several ways. A string is short for `{ lang }`. Here a variant's
 * language wins over the document's own.
 *
 * @example
 * compare("publishing", ["nl", "en"]).words[0].hyphenated; // ["pu-blis-hing", "pub-lish-ing"]
 */
export function compare(
  text: string,
  variants: readonly (string | Variant)[],
  options: Options = {},
): Comparison {
  checkText(text);
  checkOptions(options);
  check(listOfVariants, variants, ["variants"]);
  const shared = { ...options, onWarning: onceEach(options.onWarning) };
  const setups = variants.map((variant, at): VariantSetup => {
    const { name, ...own }: Variant = typeof variant === "string" ? { lang: variant } : variant;
    return {
      name: name ?? own.use ?? own.lang ?? String(at + 1),
      setup: new Setup(withVariant(shared, own), fullPlatform),
      setsLanguage: setsLanguage(own, options),
    };
  });
  const { setup } = setups[0]!;
  return compareSources([{ format: setup.format, text, setup }], setups);
}

/**
 * The distinct words of a document with their breaks, the most frequent first.
 *
 * @example
 * words("The language, the word.")[1]; // { word: "language", hyphenated: "lan-guage", count: 1, … }
 */
export function words(text: string, options: Options = {}): ListedWord[] {
  const list = new WordList();
  const setup = new Setup(options, fullPlatform);
  list.add(readProse(setup, { format: setup.format, text: checkText(text) }));
  return list.list();
}

/**
 * The words of a document whose breaks look wrong, the most frequent first, with the reasons.
 *
 * @example
 * suspects("honour")[0].reasons; // [{ kind: "loneLetter", part: "n" }]
 */
export function suspects(text: string, options: Options = {}): Suspect[] {
  return findSuspects(words(text, options), options);
}

/**
 * Measures the breaks against a list of hyphenated words: the text of a file, or its entries. If
 * the options add or remove patterns or add exceptions, it also tells what that changed.
 *
 * @example
 * score(["lan-guage", "dem-o-crat"]); // { right: 2, wrong: 2, missed: 1, … }
 */
export function score(gold: string | readonly string[], options: Options = {}): Score {
  checkOptions(options);
  const { patterns = [], removePatterns = [], exceptions = [], ...unedited } = options;
  const setupFor = (given: Options): Setup => new Setup({ ...given, from: "text" }, fullPlatform);
  const hasEdits = patterns.length + removePatterns.length + exceptions.length > 0;
  const list = readGold([gold].flat().map(checkText).join("\n"), "the list");
  return scoreList(list, setupFor(options), hasEdits ? setupFor(unedited) : undefined);
}

/** A variant's lists add to the shared ones, and its other options take their place. */
function withVariant(shared: Options, own: Options): Options {
  const given = Object.entries(own).filter(([, value]) => value !== undefined);
  const lists = (["patterns", "removePatterns", "exceptions", "dictionaries"] as const).map(
    (name): [string, unknown[]] => [name, [...(shared[name] ?? []), ...(own[name] ?? [])]],
  );
  return { ...shared, ...Object.fromEntries([...given, ...lists]) };
}
