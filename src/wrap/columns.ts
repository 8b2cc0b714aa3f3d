// The width of text in a terminal. The package string-width does this job too, but it takes 45 ms
// to load, which every program that imports shyphen would pay.

import { eastAsianWidth } from "get-east-asian-width";

const TAB_STOP = 8;
/** Latin, Greek, Cyrillic and common punctuation: one column for each UTF-16 unit. */
const NOT_NARROW = /[^ -~\xa0-\xac\xae-\u02ff\u0370-\u0482\u2010-\u2027]/;

/** Emoji take two columns, however many code points they have: a flag, a keycap, a family. */
const EMOJI = String.raw`\p{RI}{2}|(?:\p{Emoji_Presentation}|\p{Emoji}\ufe0f|\p{EBase}(?=\p{EMod}))(?:\p{EMod}|\u200d\p{ExtPict}|\ufe0f){0,16}`;
/** A colour code, what is invisible or combines, and the vowels and finals of Hangul jamo. */
const NO_WIDTH = String.raw`\x1b\[[\d;]*m|[\p{Mn}\p{Me}\p{Cc}\p{Cf}\p{DI}\u1160-\u11ff]`;
let piece: RegExp | undefined;

/** How many columns of a terminal a text takes. It must have no tab and no line end. */
export function widthOf(text: string): number {
  if (!NOT_NARROW.test(text)) return text.length;
  piece ??= new RegExp(`(${EMOJI})|(${NO_WIDTH})|.`, "gsu");
  let width = 0;
  for (const [character, emoji, invisible] of text.matchAll(piece)) {
    if (emoji) width += 2;
    else if (!invisible) width += eastAsianWidth(character.codePointAt(0)!);
  }
  return width;
}

/** The width of the start of a line, which may have tabs. */
export function widthOfPrefix(prefix: string): number {
  return prefix
    .split("\t")
    .map(widthOf)
    .reduce((column, width) => column - (column % TAB_STOP) + TAB_STOP + width);
}
