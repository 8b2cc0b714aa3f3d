// A user's exception also holds where its word is not a word of the text: after an elision, as in
// "l’Occitane", and across hyphens, as in "Mercedes-Benz". Other exceptions are just patterns.

import { SOFT_HYPHEN } from "../unicode.js";
import { Trait } from "./constants.js";
import { Marks } from "./marks.js";
import { weightAt } from "./patterns/pattern.js";
import type { WordBreaker } from "./word-breaker.js";
import type { Word } from "./word.js";

/** An exception reaches across this many hyphens, on each side of a word. */
const MOST_HYPHENS = 4;
/** Up to the last apostrophe that has two characters after it, unlike that of "UNESCO's". */
const ELISION = /^.*['’\u02bc](?=[^'’\u02bc]{2})/s;

/** Where a word starts once an elided article or pronoun is taken off. */
export function afterElision({ start, source, traits }: Word): number {
  return start + ((traits & Trait.Linking && ELISION.exec(source)?.[0].length) || 0);
}

/** The word to weigh: this one, or its part after an elision, with any exception that reaches it. */
export function withException(word: Word, breaker: WordBreaker): Word {
  const { text, end } = word;
  for (const start of new Set([word.start, afterElision(word)])) {
    const weights = weightsAcrossHyphens(text, start, end, breaker);
    if (weights === undefined && !breaker.lexicon.exceptionFor(text.slice(start, end))) continue;
    const found = breaker.load(text, start, end, breaker.table.between(text, start, end));
    found.exception = weights;
    return found;
  }
  return word;
}

/**
 * The weights for a word from the longest exception for it and its neighbours. The exception must
 * have a break at each hyphen between them.
 */
function weightsAcrossHyphens(
  text: string,
  start: number,
  end: number,
  breaker: WordBreaker,
): string | undefined {
  // A neighbour has soft hyphens if an earlier run gave it the exception's breaks.
  const partsBetween = (from: number, to: number): string[] =>
    text
      .slice(from, to)
      .replaceAll(SOFT_HYPHEN, "")
      .split(/[-\u2010\u2011]/);
  const lengthOf = (part: string): number => breaker.wordFrom(part).length;
  const ends = edgesBeyond(text, end, 1, breaker);
  for (const from of edgesBeyond(text, start, -1, breaker)) {
    for (const to of ends) {
      if (from === start && to === end) continue;
      const parts = partsBetween(from, to);
      const weights = breaker.lexicon.exceptionFor(parts.join(""))?.weights;
      if (weights === undefined) continue;
      // An exception's weights start at the gap in front of its first character.
      let gap = 0;
      const hyphens = parts.slice(0, -1).map((part) => (gap += lengthOf(part)));
      if (!hyphens.every((at) => weightAt(weights, weights.length - 1 - at) % 2 === 1)) continue;
      const first = lengthOf(partsBetween(from, start).join(""));
      return `${weights.slice(first, first + lengthOf(text.slice(start, end)) + 1)}0`;
    }
  }
  return undefined;
}

/** The far edges of the words that hyphens join to one edge of a word, farthest first; then `edge`. */
function edgesBeyond(text: string, edge: number, step: 1 | -1, { table }: WordBreaker): number[] {
  const traitsBeyond = (at: number): number => {
    const index = step > 0 ? at : at - 1;
    return index >= 0 && index < text.length ? table.at(text, index) : 0;
  };
  const edges = [edge];
  while (edges.length <= MOST_HYPHENS && traitsBeyond(edge) === (Trait.Known | Trait.Linking)) {
    const afterHyphen = (edge += step);
    while ((traitsBeyond(edge) & (Trait.InWord | Trait.Linking)) === Trait.InWord) edge += step;
    if (edge === afterHyphen) break;
    edges.unshift(edge);
  }
  return edges;
}

/** Whether a word has an exception that would put its soft hyphens elsewhere. */
export function hasUnusedException(source: string, breaker: WordBreaker): boolean {
  if (!breaker.lexicon.hasExceptions) return false;
  const letters = source.replaceAll(SOFT_HYPHEN, "");
  const word = withException(breaker.wordFrom(letters), breaker);
  if (!breaker.lexicon.exceptionFor(word.source)) return false;
  const marks = new Marks();
  breaker.addBreaks(word, marks);
  let expected = letters;
  for (const [offset, { replace }] of marks.takeAfter(-1).reverse())
    if (replace === "") expected = expected.slice(0, offset) + SOFT_HYPHEN + expected.slice(offset);
  return expected !== source;
}
