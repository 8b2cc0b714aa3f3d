import type { Method } from "./method.js";

const CLOSING_BRACKET = /[)\]}]/;
const ASCII_PUNCTUATION = /[!-/:-@[-`{-~]/;

/** Breaks after punctuation and before closing brackets, and adds no hyphen. */
export function urlMethod(packSlashes: boolean): Method {
  return (characters) =>
    characters.map((character, index) => {
      if (!ASCII_PUNCTUATION.test(character)) return false;
      if (packSlashes && character === "/" && characters[index + 1] === "/") return false;
      const side = CLOSING_BRACKET.test(character) ? "after" : "before";
      return { [side]: character, length: 1, right: false, left: false };
    });
}
