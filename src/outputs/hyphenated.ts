import { Trait } from "../word/constants.js";
import type { WordBreaker } from "../word/word-breaker.js";
import type { Discretionary } from "./tokens.js";

/** A text, and the places where it may break. */
export interface Broken {
  readonly text: string;
  readonly breaks: readonly Discretionary[];
}

/** The text with what `write` returns in place of each break. */
export function replaceBreaks(
  { text, breaks }: Broken,
  write: (it: Discretionary) => string,
): string {
  let written = "";
  let position = 0;
  for (const it of breaks) {
    written += text.slice(position, it.index) + write(it);
    position = it.index + it.replace.length;
  }
  return written + text.slice(position);
}

/** The breaks of a word, with indexes that count from `origin` in the text that it stands in. */
export function breaksFrom(
  origin: number,
  { offset, breaks }: Broken & { readonly offset: number },
): Discretionary[] {
  return breaks.map((it) => ({ ...it, index: offset - origin + it.index }));
}

/** Whether a break just adds the hyphen. An author's soft hyphen, in any spelling, is one. */
export function isPlain({ pre, post, replace }: Discretionary, { plain }: WordBreaker): boolean {
  return pre === plain.pre && post === plain.post && /^(?:\u00ad|&.+;)?$/.test(replace);
}

/** Whether a break adds "-" and changes nothing else, whatever the language shows there. */
export function isHyphen({ pre, post, replace }: Discretionary): boolean {
  return pre === "-" && post + replace === "";
}

/** Writes a word as an exception is written: `hy-phen-ation`, `zu{k-}{k}{ck}er`. */
export function toHyphenated(word: Broken, breaker: WordBreaker): string {
  return replaceBreaks(word, (it) =>
    isPlain(it, breaker) ? "-" : `{${it.pre}}{${it.post}}{${it.replace}}`,
  );
}

/** A word token without the hyphens that the `hyphens` option adds to its end. */
export function withoutTrailingHyphens(word: Broken, { table }: WordBreaker): Broken {
  const { text, breaks } = word;
  const last = breaks.at(-1);
  if (!last?.replace || last.index + last.replace.length < text.length) return word;
  if (table.at(text, last.index) & Trait.InWord) return word;
  return { text: text.slice(0, last.index), breaks: breaks.slice(0, -1) };
}

/** The letters of a word token alone, without the author's soft hyphens either. */
export function lettersOf(word: Broken, breaker: WordBreaker): string {
  return replaceBreaks(withoutTrailingHyphens(word, breaker), (it) =>
    isPlain(it, breaker) ? "" : it.replace,
  );
}
