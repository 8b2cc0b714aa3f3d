import { groupBy } from "../../arrays.js";
import type { ComparedWord, Comparison } from "../../inspect/compare.js";
import { changesSpelling, positionOf } from "../../inspect/position.js";
import { fold } from "../../unicode.js";

/** What each variant does at one place in the text. */
export type Gap = ("break" | "spelling" | undefined)[];

/** A word on which the variants disagree, where it first occurs. */
export interface Difference extends ComparedWord {
  count: number;
}

/** A word cut wherever any variant breaks it. */
export function cutWord({ text, breaks }: ComparedWord): (string | Gap)[] {
  const gaps = new Map<number, Gap>();
  breaks.forEach((own, variant) => {
    for (const it of own) {
      const position = positionOf(it);
      const gap = gaps.get(position) ?? breaks.map(() => undefined);
      gaps.set(position, gap.with(variant, changesSpelling(it) ? "spelling" : "break"));
    }
  });
  const pieces: (string | Gap)[] = [];
  let start = 0;
  for (const [position, gap] of [...gaps].sort(([a], [b]) => a - b))
    pieces.push(text.slice(start, (start = position)), gap);
  return [...pieces, text.slice(start)];
}

export function hasSpellingChanges({ words }: Comparison): boolean {
  return words.some(({ breaks }) => breaks.some((own) => own.some(changesSpelling)));
}

/** The whole text: the words that break, and what lies between them. */
export function* piecesOf({ text, words }: Comparison): Generator<string | ComparedWord> {
  let position = 0;
  for (const word of words) {
    yield text.slice(position, word.offset);
    yield word;
    position = word.offset + word.text.length;
  }
  yield text.slice(position);
}

/** The words on which the variants disagree, each once, the most frequent first. */
export function distinctDifferences({ words }: Comparison): Difference[] {
  const differing = words.filter(({ differs }) => differs);
  return [...groupBy(differing, (it) => fold(it.hyphenated.join(" "))).values()]
    .map((group) => ({ ...group[0], count: group.length }))
    .sort((a, b) => b.count - a.count);
}
