// Characters that people type in place of others. A word breaks as its usual spelling does.

import type { Pattern } from "./patterns/pattern.js";

/** The modifier letter apostrophe, and the cedillas that Romanian had before its letters with a comma. */
const LOOK_ALIKES: Readonly<Record<string, string>> = { "\u02bc": "'", ş: "ș", ţ: "ț" };

/** Dutch ĳ, the digraphs of Serbo-Croatian, and ﬀ to ﬆ. */
const LIGATURE = /[\u0132\u0133\u01c4-\u01cc\ufb00-\ufb06]/;

export function hasLigature(text: string): boolean {
  return LIGATURE.test(text);
}

/** The usual spelling of a character: itself, another character, or the letters of a ligature. */
export function usualSpelling(character: string): string {
  return (
    LOOK_ALIKES[character] ?? (hasLigature(character) ? character.normalize("NFKC") : character)
  );
}

/** A pattern with each character as `spell` gives it. The gaps inside a ligature get no weight. */
export function respellPattern(pattern: Pattern, spell: (character: string) => string): Pattern {
  const characters = Array.from(pattern.key, spell);
  const key = characters.join("");
  if (key === pattern.key) return pattern;
  const given = pattern.weights.padStart(characters.length + 1, "0");
  const weights = characters.map((it, at) => given[at]!.padEnd(Array.from(it).length, "0"));
  return { ...pattern, key, weights: (weights.join("") + given.at(-1)!).replace(/^0+/, "") };
}
