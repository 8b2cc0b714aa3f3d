import { quote, ShyphenError } from "../../errors.js";
import { type Language, wordCharactersOf } from "../../languages/language.js";
import { LONGEST_WORD } from "../../limits.js";
import type { Minima } from "../../word/minima.js";
import type { Pattern } from "../../word/patterns/pattern.js";

/** What a pattern file holds, whether it is TeX's or libhyphen's. */
export type Contents = Omit<Language, "tag">;

/** Fills in the minima that a file leaves out, and notes which they were. */
export function completeMinima(
  stated: Partial<Minima>,
  defaults: Minima,
): Minima & Pick<Contents, "unstatedMinima"> {
  const unstatedMinima = (["leftMin", "rightMin"] as const).filter((side) => !stated[side]);
  return {
    leftMin: stated.leftMin || defaults.leftMin,
    rightMin: stated.rightMin || defaults.rightMin,
    unstatedMinima,
  };
}

/** A 0 stands for the default, in TeX as in libhyphen. */
export function parseMinimum(keyword: string, value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= LONGEST_WORD) return Number(value);
  throw badDictionary(`a number from 0 to ${LONGEST_WORD} after ${keyword}, not ${quote(value)}`);
}

/** Collects the characters that a file's patterns make part of a word. */
export class WordCharacters {
  private readonly found = new Set<string>();

  /** Returns the pattern. One with no weights adds nothing, since it may be a stray line. */
  addFrom(pattern: Pattern): Pattern {
    if (pattern.weights === "") return pattern;
    for (const character of wordCharactersOf(pattern.key)) this.found.add(character);
    return pattern;
  }

  without(others = ""): string {
    return [...this.found].filter((it) => !others.includes(it)).join("");
  }
}

export function badDictionary(expected: string): ShyphenError {
  return new ShyphenError("BAD_DICTIONARY", `bad dictionary: expected ${expected}`);
}
