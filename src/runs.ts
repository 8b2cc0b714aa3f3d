import { isSpace } from "./unicode.js";

/** Where the run of non-spaces that reaches up to `index` starts; `from` at the earliest. */
export function runStart(text: string, index: number, from = 0): number {
  while (index > from && !isSpace(text.charCodeAt(index - 1))) index--;
  return index;
}

/** Where the run of non-spaces that goes on from `index` ends; `to` at the latest. */
export function runEnd(text: string, index: number, to = text.length): number {
  while (index < to && !isSpace(text.charCodeAt(index))) index++;
  return index;
}
