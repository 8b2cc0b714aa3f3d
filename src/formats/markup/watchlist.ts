import type { Watch } from "../html/constants.js";

/**
 * All that can set an element apart from the others with its name. The HTML kernel reports only the
 * elements that match, and so spares us the tags that make no difference, which are most.
 */
export interface Watchlist {
  /** Whether any element may matter, as with the selector `:not(p)`. */
  matchesAll: boolean;
  readonly rows: [Watch, string[]][];
}

/** The words of an attribute's value: the names in `class`, or the properties and values in `style`. */
export function wordsOf(value = ""): string[] {
  return value.match(/[\w\x80-\uffff-]+/g) ?? [];
}
