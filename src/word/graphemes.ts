/** Viramas, the joiner, jamo, prefixed letters and astral characters can bind what follows them. */
const MAY_BIND_NEXT =
  /[\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d]|[\u0d4e\u1100-\u11ff\ud800-\udfff]|\u200d/;
const WORD_JOINER = /[\u2060\ufeff]/;

let segmenter: Intl.Segmenter | undefined;

/** False inside a grapheme cluster and next to a word joiner. `start` is where the word starts. */
export function mayBreakAt(text: string, start: number, index: number): boolean {
  const neighbours = text.slice(Math.max(start, index - 1), index + 1);
  if (WORD_JOINER.test(neighbours) || continuesCluster(text.slice(index, index + 2))) return false;
  if (!MAY_BIND_NEXT.test(neighbours)) return true;
  // The segmenter is slow, so it gets only the cases that the tests above leave open.
  segmenter ??= new Intl.Segmenter("und");
  const cluster = segmenter.segment(text.slice(start, index + 2)).containing(index - start);
  return cluster === undefined || cluster.index === index - start;
}

function continuesCluster(text: string): boolean {
  return /^(?:[\p{M}\p{Gr_Ext}\p{Emoji_Modifier}\u0e33\u0eb3]|\u200d)/u.test(text);
}
