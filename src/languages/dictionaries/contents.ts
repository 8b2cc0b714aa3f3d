import { quote, ShyphenError } from "../../errors.js";
import type { Dictionary } from "../../word/lexicon.js";
import { wordCharactersOf } from "../language.js";
import { LONGEST_WORD } from "../../limits.js";
import type { Pattern } from "../../word/patterns/pattern.js";

/** What a file of any kind holds. */
export type Contents = Omit<Dictionary, "tag">;

export interface Minima {
  leftMin: number;
  rightMin: number;
}

/** The minima that a file states, and for the others those of the program that it was made for. */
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

/** Gathers the word characters of patterns as they go by. */
export class WordCharacters {
  private readonly found = new Set<string>();

  /** A pattern with no weights, as a stray line becomes, makes no word characters. */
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
