import type { Setup } from "../engine/setup.js";
import { fold } from "../unicode.js";
import {
  breaksFrom,
  type Broken,
  replaceBreaks,
  toHyphenated,
  withoutTrailingHyphens,
} from "../outputs/hyphenated.js";
import type { Discretionary, WordToken } from "../outputs/tokens.js";
import { type Accuracy, type BreakCounts, withRatios } from "./accuracy.js";
import { type GoldWord, wordsFor } from "./gold.js";
import { changesSpelling, onlyLetters, positionOf } from "./position.js";

/** The figures for a whole list. */
export interface ScoreTotals extends Accuracy {
  /** How many words have no wrong and no missed break. */
  exact: number;
}

/** One word of the list. Both forms are written like exceptions. */
export interface ScoredWord extends BreakCounts {
  word: string;
  /** The list's breaks, without those that the minima forbid. */
  expected: string;
  /** The breaks that the options give. */
  found: string;
}

/** A word whose breaks the user's patterns and exceptions changed. */
export interface ChangedWord extends ScoredWord {
  /** The breaks that were found without those patterns and exceptions. */
  before: string;
}

/** How well the breaks agree with a list of hyphenated words. */
export interface Score extends ScoreTotals {
  language: string;
  leftMin: number;
  rightMin: number;
  /** Every word with a mistake, the worst first. A wrong break is worse than any missed ones. */
  worst: ScoredWord[];
  /** With patterns or exceptions of the user's: the figures without them, and what they changed. */
  before?: ScoreTotals;
  /** The words that got better. */
  mended?: ChangedWord[];
  /** The words that got worse, or went from one mistake to another. */
  spoiled?: ChangedWord[];
}

/** `name` is what errors call the list. */
export function scoreList(
  list: readonly GoldWord[],
  setup: Setup,
  setupBefore?: Setup,
  name = "the list",
): Score {
  const { language, leftMin, rightMin } = setup.scopes.root.style!.breaker.rules;
  const gold = wordsFor(list, language, name);
  const words = gold.map((entry) => scoreWord(entry, setup));
  const worst = words.filter(hasMistake).sort(worstFirst);
  const score = { language, leftMin, rightMin, ...addUp(words), worst };
  if (!setupBefore) return score;

  const wordsBefore = gold.map((entry) => scoreWord(entry, setupBefore));
  const mended: ChangedWord[] = [];
  const spoiled: ChangedWord[] = [];
  words.forEach((word, at) => {
    const before = wordsBefore[at]!;
    if (word.found === before.found || !(hasMistake(word) || hasMistake(before))) return;
    (worstFirst(before, word) < 0 ? mended : spoiled).push({ ...word, before: before.found });
  });
  return { ...score, before: addUp(wordsBefore), mended, spoiled: spoiled.sort(worstFirst) };
}

function scoreWord({ text, breaks }: Broken, setup: Setup): ScoredWord {
  const { breaker, rightWords } = setup.scopes.root.style!;
  const { leftMin, rightMin } = breaker.rules;
  // Filler follows the word, so that `rightWords` does not keep it whole.
  const tokens = setup.startTokens().end(text + " 0".repeat(rightWords));
  const parts = tokens
    .filter((it): it is WordToken => it.type === "word" && it.offset < text.length)
    .map((it) => ({ ...withoutTrailingHyphens(it, breaker), offset: it.offset }));
  const found = parts.flatMap((part) => breaksFrom(0, part));

  const expected = breaks.filter((it) => {
    const position = positionOf(it);
    const part = parts.findLast(({ offset }) => offset <= position) ?? { text, offset: 0 };
    const before = Array.from(part.text.slice(0, position - part.offset)).length;
    return before >= leftMin && Array.from(part.text).length - before >= rightMin;
  });
  const unmatched = new Set(found);
  for (const wanted of expected) {
    const match = [...unmatched].find((it) => agree(text, wanted, it));
    if (match) unmatched.delete(match);
  }
  const right = found.length - unmatched.size;
  return {
    word: text,
    expected: replaceBreaks({ text, breaks: expected }, ({ pre, post, replace }) =>
      pre + post + replace === "-" ? "-" : `{${pre}}{${post}}{${replace}}`,
    ),
    found: toHyphenated({ text, breaks: found }, breaker),
    right,
    wrong: unmatched.size,
    missed: expected.length - right,
  };
}

/**
 * Two breaks agree if they make the same two lines. A bare hyphen in a list says nothing of the
 * spelling, so there one line is enough: `omaa-tje` agrees with "oma-" and "tje".
 */
function agree(text: string, wanted: Discretionary, found: Discretionary): boolean {
  const isBare = !changesSpelling(wanted);
  if (isBare && !changesSpelling(found)) return positionOf(wanted) === positionOf(found);
  const [first, second] = linesOf(text, wanted);
  const [foundFirst, foundSecond] = linesOf(text, found);
  return isBare
    ? first === foundFirst || second === foundSecond
    : first === foundFirst && second === foundSecond;
}

function linesOf(text: string, { index, pre, post, replace }: Discretionary): string[] {
  const lines = [text.slice(0, index) + pre, post + text.slice(index + replace.length)];
  return lines.map((line) => fold(onlyLetters(line)));
}

function hasMistake({ wrong, missed }: BreakCounts): boolean {
  return wrong + missed > 0;
}

function worstFirst(a: BreakCounts, b: BreakCounts): number {
  return b.wrong - a.wrong || b.missed - a.missed;
}

function addUp(words: ScoredWord[]): ScoreTotals {
  const sum = (kind: keyof BreakCounts): number => words.reduce((total, it) => total + it[kind], 0);
  const counts = { right: sum("right"), wrong: sum("wrong"), missed: sum("missed") };
  const exact = words.length - words.filter(hasMistake).length;
  return { words: words.length, exact, ...withRatios(counts) };
}
