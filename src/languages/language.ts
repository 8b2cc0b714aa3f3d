import type { Compounds } from "../word/compounds.js";
import type { PatternSet } from "../word/lexicon.js";
import type { CompiledSeams } from "../word/seams-model.js";

/** A bundled language, as the generated catalogue lists it. */
export interface CatalogueEntry {
  tag: string;
  leftMin: number;
  rightMin: number;
  /** The language whose patterns it shares. */
  base?: string;
}

/** The English name of a bundled language, and the terms of its patterns. */
export interface Details {
  name: string;
  licence: string;
  copyleft?: true;
}

/**
 * A language for the `dictionaries` option: the default export of `shyphen/languages/<tag>`, or
 * what `loadDictionary` returns. Apart from the tag and the minima, its fields are internal.
 */
export interface Language extends PatternSet {
  /** Lower case. With `und`, the dictionary stands in for whatever `lang` names. */
  readonly tag: string;
  readonly leftMin: number;
  readonly rightMin: number;
  /** The minima that a loaded dictionary does not state. A bundled language may know better. */
  readonly unstatedMinima?: readonly ("leftMin" | "rightMin")[];
  /** Whether it knows where the words of a compound meet. */
  readonly knowsCompounds?: boolean;
  /** The model of its seams. A bundled language has it only if it was asked for. */
  readonly seams?: CompiledSeams | string;
  /** The code for that model comes with it, and so stays out of other bundles. */
  readonly Compounds?: typeof Compounds;
  /** Set on a bundled set. `best` replaces no other patterns with better ones. */
  readonly isStock?: true;
  /** Those better patterns, if they were imported with it. */
  readonly best?: Language;
  /** The characters other than letters and marks that belong to words. */
  readonly wordCharacters: string;
  /** The extended patterns that the `spelling` option adds. */
  readonly spelling?: string;
}

/** The default export of `shyphen/detector`. Its members are internal. */
export interface Detector {
  /** The bundled language that some prose is in, or the one `among` these; undefined if unsure. */
  detect(prose: string, among?: readonly string[]): string | undefined;
  /** The one of these languages that fits better than any other, if one does. Far quicker than `detect`. */
  recognise(prose: string, known: readonly string[]): string | undefined;
  /** As `detect`, but only if the prose is clearly not in the language `tag` or one close to it. */
  contradict(prose: string, tag: string): string | undefined;
}

/** The characters that patterns use, other than letters, marks, the dot and the hyphen. */
export function wordCharactersOf(patterns: string): string {
  const found = patterns.match(/[^\p{L}\p{M}\d\s.-]/gu);
  return found ? [...new Set(found)].join("") : "";
}
