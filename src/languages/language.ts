import type { CompiledPatterns } from "../word/patterns/compile.js";

/** A bundled language, as the generated catalogue lists it. */
export interface CatalogueEntry {
  tag: string;
  name: string;
  leftMin: number;
  rightMin: number;
  licence: string;
  copyleft?: true;
  /** The language whose patterns it shares. */
  base?: string;
}

/**
 * A language for the `dictionaries` option: the default export of `shyphen/languages/<tag>`, or
 * what `loadDictionary` returns. Apart from the tag and the minima, its fields are internal.
 */
export interface Language {
  /** Lower case. With `und`, the dictionary stands in for whatever `lang` names. */
  readonly tag: string;
  readonly leftMin: number;
  readonly rightMin: number;
  /** The minima that a loaded dictionary does not state. A bundled language may know better. */
  readonly unstatedMinima?: readonly ("leftMin" | "rightMin")[];
  /** Whether it knows where the words of a compound meet. */
  readonly knowsCompounds?: boolean;
  /** The characters other than letters and marks that belong to words. */
  readonly wordCharacters: string;
  readonly patterns: CompiledPatterns;
  /** The extended patterns that the `spelling` option adds. */
  readonly spelling?: string;
}

/** The characters that patterns use, other than letters, marks, the dot and the hyphen. */
export function wordCharactersOf(patterns: string): string {
  const found = patterns.match(/[^\p{L}\p{M}\d\s.-]/gu);
  return found ? [...new Set(found)].join("") : "";
}
