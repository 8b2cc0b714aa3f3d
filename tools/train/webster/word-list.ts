// Makes the list that the patterns are learned from.

import { readFileSync } from "node:fs";
import { readList } from "../../../src/word/patterns/list-file.js";
import { inflect } from "./inflect.js";
import { modernise } from "./modernise.js";
import { countWords, markedWords, readGcide, readScowl } from "./sources.js";

/** Words with `-` at their breaks, by the bare word. */
type Divisions = Map<string, string>;

/** Enough for "care" to reach "carelessly", and "build" to reach "builders". */
const MOST_AFFIXES = 2;
/** The size of a word that SCOWL lacks. */
const RAREST = 100;

/** Each line has a word with `-` at its breaks, and its weight. */
export function makeWordList(): string {
  const gcide = readGcide();
  const counts = countWords(gcide);
  const sizes = readScowl();
  const corrections = readFileSync(new URL("corrections.txt", import.meta.url), "utf8");

  const divisions: Divisions = new Map([
    ...vote(markedWords(gcide).map(modernise)),
    ...vote(readList(corrections, "corrections.txt", String)),
  ]);
  const sizeOf = ([word]: [string, string]): number => sizes.get(word) ?? RAREST;
  for (let round = 0; round < MOST_AFFIXES; round++) {
    // The commoner stem comes first, so that "digging" is from "dig" and not from "digge".
    for (const [, stem] of [...divisions].sort((a, b) => sizeOf(a) - sizeOf(b))) {
      for (const form of inflect(stem)) {
        if (sizes.has(bare(form)) && !divisions.has(bare(form))) divisions.set(bare(form), form);
      }
    }
  }

  return Array.from(
    divisions,
    ([word, divided]) => `${divided}\t${weigh(counts.get(word) ?? 0, sizes.get(word) ?? RAREST)}\n`,
  ).join("");
}

/** Common words weigh more, but not in proportion, or the patterns would serve only them. */
function weigh(count: number, size: number): number {
  const bonus = size <= 10 ? 6 : size <= 20 ? 3 : size <= 35 ? 1 : 0;
  return 1 + bonus + Math.floor(Math.sqrt(count) / 2);
}

/** A word with several readings keeps the breaks that most of them have. */
function vote(readings: string[]): Divisions {
  const votes = new Map<string, number[][]>();
  for (const reading of readings)
    votes.set(bare(reading), [...(votes.get(bare(reading)) ?? []), breaksOf(reading)]);
  return new Map(
    Array.from(votes, ([word, all]) => {
      const wins = (gap: number): boolean =>
        2 * all.filter((it) => it.includes(gap)).length > all.length;
      return [word, Array.from(word, (letter, gap) => (wins(gap) ? "-" : "") + letter).join("")];
    }),
  );
}

function breaksOf(divided: string): number[] {
  return Array.from(divided.matchAll(/-/g), ({ index }, before) => index - before);
}

function bare(divided: string): string {
  return divided.replaceAll("-", "");
}
