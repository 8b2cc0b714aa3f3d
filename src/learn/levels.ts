import { quote, ShyphenError } from "../errors.js";
import { readLines } from "../word/patterns/list-file.js";

/**
 * How the patterns of one level are chosen. A pattern of `shortest` to `longest` characters is taken
 * if `goodWeight` times the gaps that it fixes, less `badWeight` times the gaps that it spoils,
 * reaches `threshold`.
 */
export interface Level {
  shortest: number;
  longest: number;
  goodWeight: number;
  badWeight: number;
  threshold: number;
}

/** The weight in a pattern is one digit, and is the number of its level. */
export const HIGHEST_LEVEL = 9;
export const LONGEST_PATTERN = 32;

/** Levels that are known to work, written like a levels file. */
export const PROFILES = {
  balanced: ["1 4 1 4 15", "2 5 2 1 5", "3 6 1 6 5", "4 7 3 1 2", "4 8 1 8 3", "5 9 4 1 2"],
  small: ["1 3 1 2 20", "2 4 2 1 8", "3 5 1 4 7", "4 7 3 2 1"],
  exact: [
    "1 3 1 2 10",
    "2 4 2 1 4",
    "2 5 1 2 3",
    "3 6 2 1 2",
    "3 7 1 3 1",
    "4 9 3 1 1",
    "4 12 1 9 1",
    "5 15 9 1 1",
  ],
  corrections: ["6 15 1 9 1", "6 15 1 9 1"],
} as const;

/** The name of a built-in list of levels. */
export type Profile = keyof typeof PROFILES;

const COLUMNS = "shortest, longest, good weight, bad weight and threshold";
const COMMENT = /[%#].*/;
const SEPARATOR = /[\s,;"]+/;

/** Reads a levels file: five numbers on each line. Lines with no digit may stand above them. */
export function readLevels(text: string, name: string): Level[] {
  let count = 0;
  const levels = [
    ...readLines(text, name, function* (line) {
      const cells = line.replace(COMMENT, "").split(SEPARATOR).filter(Boolean);
      const isHeading = count === 0 && !cells.some((cell) => /^-?\d/.test(cell));
      if (isHeading) checkHeading(cells);
      if (cells.length === 0 || isHeading) return;
      if (++count > HIGHEST_LEVEL) throw badLevels(`there can be ${HIGHEST_LEVEL} levels at most`);
      yield readLevel(cells);
    }),
  ];
  if (count === 0) throw badLevels(`${name}: there are no levels in it; a line has ${COLUMNS}`);
  return levels;
}

function checkHeading(cells: string[]): void {
  const named = cells.flatMap(
    (cell) => /short|long|good|bad|thresh/.exec(cell.toLowerCase()) ?? [],
  );
  if (named.length === 5 && named.join(" ") !== "short long good bad thresh")
    throw badLevels(`the columns must be in this order: ${COLUMNS}`);
}

function readLevel(cells: string[]): Level {
  const bad = (expected: string): ShyphenError =>
    badLevels(`bad level ${quote(cells.join(" "))}: expected ${expected}`);
  if (cells.length !== 5) throw bad(`five numbers: ${COLUMNS}`);
  if (!cells.every((cell) => /^0*[1-9]\d{0,8}(?:\.0+)?$/.test(cell)))
    throw bad("whole numbers from 1 to 999999999");
  const [shortest = 0, longest = 0, goodWeight = 0, badWeight = 0, threshold = 0] =
    cells.map(Number);
  if (shortest > longest || longest > LONGEST_PATTERN)
    throw bad(`the shortest length first, and then the longest, up to ${LONGEST_PATTERN}`);
  return { shortest, longest, goodWeight, badWeight, threshold };
}

function badLevels(message: string): ShyphenError {
  return new ShyphenError("BAD_OPTION", message);
}
