import type { Edit } from "../word/lexicon.js";
import { parseException } from "../word/patterns/exception.js";
import { parsePatterns, splitEntries } from "../word/patterns/pattern.js";
import type { FeatureSet, Settings } from "./options.js";

/** One source of settings: the options themselves, an entry of `byLanguage`, or a feature set. */
export interface Layer {
  readonly name: string;
  /** Only those that are set. */
  readonly settings: FeatureSet;
  /** The one language that its patterns change. */
  readonly language: string;
  readonly patternEdits: Edit[];
  readonly exceptionEdits: Edit[];
}

export function createLayer(name: string, settings: FeatureSet, language: string): Layer {
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  return { name, settings: Object.fromEntries(given), language, ...parseEdits(settings) };
}

export function parseEdits({
  patterns = [],
  removePatterns = [],
  exceptions = [],
}: Settings): Pick<Layer, "patternEdits" | "exceptionEdits"> {
  const removedKeys = removePatterns.flatMap(parsePatterns).map(({ key }) => key);
  return {
    patternEdits: [...patterns.flatMap(parsePatterns), ...removedKeys],
    exceptionEdits: exceptions.flatMap(splitEntries).map(parseException),
  };
}

export function editsFor(layer: Layer, language: string): Edit[] {
  return layer.language === language
    ? [...layer.patternEdits, ...layer.exceptionEdits]
    : layer.exceptionEdits;
}
