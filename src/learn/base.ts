import { loadLanguage } from "#bundled-languages";
import type { Language } from "../languages/language.js";
import { Library } from "../languages/library.js";
import { type CompiledPatterns, weightsOf } from "../word/patterns/compile.js";
import { Stored } from "../word/constants.js";
import { EDGE, type Pattern } from "../word/patterns/pattern.js";

export function loadBundled(tag: string): Language {
  const library = new Library(tag, [], { loadLanguage });
  return library.load(library.defaultTag);
}

/** The patterns of a language, and its exceptions as patterns. */
export function takeApart({ patterns }: Language): { patterns: Pattern[]; exceptions: Pattern[] } {
  const all = [...patternsOf(patterns)];
  const isException = ({ key }: Pattern): boolean => key.endsWith(EDGE + EDGE);
  return {
    patterns: all.filter((it) => !isException(it)),
    exceptions: all.filter(isException).map(toPlainPattern),
  };
}

/** A list of patterns has no exceptions, but the two highest weights on a whole word do the same. */
function toPlainPattern({ key, weights }: Pattern): Pattern {
  return { key: key.slice(0, -1), weights: weights.replaceAll("a", "8").replaceAll("b", "9") };
}

function* patternsOf(compiled: CompiledPatterns): Generator<Pattern> {
  const alphabet = Array.from(compiled.alphabet);
  const weights = weightsOf(compiled);
  const keys = [""];
  for (const [node, key] of keys.entries()) {
    const id = compiled.offerIds.charCodeAt(node) - Stored.Zero;
    if (id > 0) yield { key, weights: weights[id]! };
    for (let left = compiled.childCounts.charCodeAt(node) - Stored.Zero; left > 0; left--)
      keys.push(key + alphabet[compiled.letters.charCodeAt(keys.length) - Stored.Zero - 1]!);
  }
}
