import { checkText } from "../api/hyphenator.js";
import { readGold } from "../inspect/gold.js";
import { type Learned, type LearnOptions, train } from "./train.js";

export type { Accuracy } from "../inspect/accuracy.js";
export type { Profile } from "./levels.js";
export type { Learned, LearnOptions, Progress } from "./train.js";

/**
 * Makes TeX patterns from a list of hyphenated words: the text of a file, or its lines. A number
 * beside a word is its count, which works as a weight.
 *
 * @example
 * const { patterns, heldOut } = learn(readFileSync("words.txt", "utf8"));
 * hyphenate("hyphenation", { dictionaries: [loadDictionary(patterns)] });
 */
export function learn(list: string | readonly string[], options: LearnOptions = {}): Learned {
  const names = { list: "the list", levels: "the levels" };
  return train(readGold([list].flat().map(checkText).join("\n"), names.list), options, names);
}
