import type { Discretionary } from "../outputs/tokens.js";

/**
 * The one place in the unbroken word that stands for a break, even if it replaces several letters:
 * `zuc|ker`, `re|ëel`, `well-|known`.
 */
export function positionOf({ index, pre, post, replace }: Discretionary): number {
  if (pre === replace) return index + replace.length;
  if (post !== "" && replace.endsWith(post)) return index + replace.length - post.length;
  let shared = "";
  for (const [cluster] of replace.matchAll(/.\p{M}*/gsu)) {
    if (!pre.startsWith(shared + cluster)) break;
    shared += cluster;
  }
  return index + shared.length;
}

/** Whether the word reads otherwise when this break is taken. */
export function changesSpelling({ pre, post, replace }: Discretionary): boolean {
  return onlyLetters(pre + post) !== onlyLetters(replace);
}

export function onlyLetters(text: string): string {
  return text.replace(/[^\p{L}\p{M}]/gu, "");
}

/** "information" for "l'information". An exception for that part holds for the whole word too. */
export function withoutElision(word: string): string {
  return word.replace(/^.*['’\u02bc](?=[^'’\u02bc])/s, "");
}
