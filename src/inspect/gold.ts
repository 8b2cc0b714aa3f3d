import { quote, ShyphenError } from "../errors.js";
import { LONGEST_WORD } from "../limits.js";
import { readList } from "../word/patterns/list-file.js";
import { compose, fold } from "../unicode.js";
import type { Broken } from "../outputs/hyphenated.js";
import type { Discretionary } from "../outputs/tokens.js";

/** `{pre}{post}{replace}`, `{pre|post|replace}`, or any one character. */
const PIECE = /\{([^{}|]*)(?:\}\{|\|)([^{}|]*)(?:\}\{|\|)([^{}|]*)\}|./gsu;
const BREAK = /[-=\u00ad\u2010\u2027]/;
const STRAY = /[{}|\\/<>\p{Cc}]/u;

/**
 * Reads a list of words with `-` or `=` at their breaks. Of a word that comes twice the last entry
 * counts, so a column with the bare word in front does no harm; nor does one of numbers.
 */
export function readGold(text: string, name: string): Broken[] {
  const spaced = text.replace(/[,;"]/g, " ");
  const fields = readList(spaced, name, (field) => field);
  const countWith = (mark: string): number => fields.filter((it) => it.includes(mark)).length;
  const keepsHyphens = countWith("=") > countWith("-");

  const entries = readList(spaced, name, (it) => readEntry(it, keepsHyphens));
  const words = entries.filter((entry) => /\p{L}/u.test(entry.text));
  if (words.length === 0) throw new ShyphenError("BAD_INPUT", `${name}: there are no words in it`);
  return [...new Map(words.map((word) => [fold(word.text), word])).values()];
}

/** With `keepsHyphens`, as in a list that mostly uses `=`, a `-` is a part of the word. */
function readEntry(entry: string, keepsHyphens: boolean): Broken {
  let text = "";
  const breaks: Discretionary[] = [];
  if (entry.length > 2 * LONGEST_WORD) throw badEntry(entry);
  for (const [piece, pre, post = "", replace = ""] of compose(entry).matchAll(PIECE)) {
    const index = text.length;
    if (pre !== undefined) {
      breaks.push({ index, pre, post, replace });
      text += replace;
    } else if (BREAK.test(piece) && !(keepsHyphens && piece === "-")) {
      if (breaks.at(-1)?.index !== index) breaks.push({ index, pre: "-", post: "", replace: "" });
    } else if (STRAY.test(piece)) {
      throw badEntry(entry);
    } else {
      text += piece;
    }
  }
  return { text, breaks };
}

function badEntry(entry: string): ShyphenError {
  const expected = 'a word with "-", "=" or {pre}{post}{replace} at each break';
  return new ShyphenError("BAD_INPUT", `bad entry ${quote(entry)}: expected ${expected}`);
}
