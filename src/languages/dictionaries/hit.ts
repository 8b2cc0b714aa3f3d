import type { Word } from "../../word/word.js";
import type { Match } from "../../word/patterns/matches.js";
import { type Offer, weightAt } from "../../word/patterns/pattern.js";

/** A pattern found from `start` up to `end`, in the part of a word from `from` up to `to`. */
export interface Hit {
  readonly offer: Offer;
  readonly start: number;
  readonly end: number;
  readonly from: number;
  readonly to: number;
}

/**
 * A hit as a trace shows it in the weighed word: with no edge inside the word, and without the
 * weights that a later level or the minima took back, so that the trace adds up to the result.
 */
export function toMatches({ offer, start, end, from, to }: Hit, word: Word): Match[] {
  const first = from > 1 ? Math.max(start, from) : start;
  const last = to <= word.length ? Math.min(end, to) : end;
  let weights = "";
  for (let gap = first; gap <= last; gap++) {
    const weight = weightAt(offer.weights, end - gap);
    weights += String(gap > from && gap < to && weight <= word.weights[gap]! ? weight : 0);
  }
  if (!/[1-9]/.test(weights)) return [];

  const dropped = first - start;
  const respellings = offer.respellings?.map((change) => ({
    ...change,
    start: change.start - dropped,
    gap: change.gap! - dropped,
  }));
  const shown = { weights, respellings };
  return [{ start: first, length: last - first, offer: shown, isException: false, isEdit: false }];
}
