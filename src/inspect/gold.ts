import { quote, ShyphenError, withPlace } from "../errors.js";
import { checkLimit, LONGEST_WORD } from "../limits.js";
import type { Broken } from "../outputs/hyphenated.js";
import type { Discretionary } from "../outputs/tokens.js";
import { compose, fold } from "../unicode.js";

/** A word of a list, with the breaks that it should have. */
export interface GoldWord extends Broken {
  /** The number beside it, or 1. NaN if the list has counts, and this one is missing. */
  count: number;
}

/** What the heading of a list says. The columns after the `last` known one hold notes. */
interface Columns {
  last: number;
  hasCount: boolean;
}

const COMMENT = /%.*|(?:^|[\s,;"])#.*/;
/** A cell ends at a space, comma, semicolon or quote, except inside `1,234` or `1 234`. */
const CELL = /\d{1,3}(?:[, \xa0\u202f]\d{3})+(?:\.\d+)?(?![^\s,;"])|[^\s,;"]+/g;
const NUMBER = /^[-+]?\d[\d.,\s]*(?:e[-+]?\d+)?$/i;
/** What spreadsheets and programs write where they have no number. */
const NO_NUMBER = /^(?:nan|n\/?a|null|none|[-+]?inf(?:inity)?)$/i;
const THOUSANDS_MARK = /(?<!^0)[,.\s](?=\d{3}(?!\d))/g;
const WIDE_DIGIT = /[\uff10-\uff19]/g;
const COUNT_HEADING = /^(?:counts?|freq|frequency|weights?)$/i;
const WORD_HEADING = /^(?:words?|hyphenat(?:ed|ion))$/i;
/** `{pre}{post}{replace}`, `{pre|post|replace}`, or one character that is a break or a mistake. */
const MARK =
  /\{([^{}|]*)(?:\}\{|\|)([^{}|]*)(?:\}\{|\|)([^{}|]*)\}|[-=\u00ad\u2010\u2027{}|\\/<>\p{Cc}]/gu;
const BREAKS = "-=\u00ad\u2010\u2027";

/** By their index. All words share them, as a long list has a million breaks. */
const plainBreaks: Discretionary[] = [];

/**
 * Reads a list of words with `-` or `=` at their breaks. Of a word that comes twice the last entry
 * counts, so a column with the bare word in front does no harm. Equal entries add up their counts.
 */
export function readGold(text: string, name: string): GoldWord[] {
  const words = new Map<string, GoldWord>();
  let lineNumber = 0;
  try {
    checkLimit("inspectedText", text.length);
    const lines = compose(text)
      .replace(WIDE_DIGIT, (digit) => digit.normalize("NFKC"))
      .split(/\r\n?|\n/)
      .map((line) => line.replace(COMMENT, ""));
    const keepsHyphens = mostlyUsesEquals(lines);
    const hasCounts = lines.some((line) => /\d[\s"]*$/.test(line));
    let columns: Columns = { last: Infinity, hasCount: false };
    for (const line of lines) {
      lineNumber++;
      const cells: string[] = line.match(CELL) ?? [];
      if (isHeading(line, cells, words)) {
        // What stands above a heading is a title.
        words.clear();
        columns = columnsOf(cells);
        continue;
      }
      const known = cells.slice(0, columns.last + 1);
      const count = readCount(known);
      const endsInNoNumber =
        hasCounts && count === undefined && known.length > 1 && NO_NUMBER.test(known.at(-1)!);
      if (endsInNoNumber) known.pop();
      const weight = count ?? (endsInNoNumber || columns.hasCount ? NaN : 1);
      for (const cell of known) addWord(words, readEntry(cell, keepsHyphens, weight));
    }
  } catch (error) {
    throw withPlace(error, lineNumber > 0 ? `${name}:${lineNumber}` : name);
  }
  if (words.size === 0) throw new ShyphenError("BAD_INPUT", `${name}: there are no words in it`);
  return [...words.values()];
}

function mostlyUsesEquals(lines: string[]): boolean {
  const text = lines.join("\n");
  const entriesWith = (mark: RegExp): number => text.match(mark)?.length ?? 0;
  return text.includes("=") && entriesWith(/=[^\s,;"]*/g) > entriesWith(/-[^\s,;"]*/g);
}

/** A row such as `word,count`, above all words that have a break. */
function isHeading(line: string, cells: string[], above: Map<string, GoldWord>): boolean {
  const known = cells.filter(isColumnName).length;
  if (known < 2) return false;
  // Other names count only in a row of a table, and not in a line of words.
  if (known < cells.length && !/^[^-=]*[,;\t][^-=]*$/.test(line)) return false;
  return [...above.values()].every(({ breaks }) => breaks.length === 0);
}

function isColumnName(cell: string): boolean {
  return WORD_HEADING.test(cell) || COUNT_HEADING.test(cell);
}

function columnsOf(heading: string[]): Columns {
  const last = heading.findLastIndex(isColumnName);
  return {
    last: last < heading.length - 1 ? last : Infinity,
    hasCount: heading.some((it) => COUNT_HEADING.test(it)),
  };
}

/** The last number of a line, as a first one may be a row's number. */
function readCount(cells: string[]): number | undefined {
  const cell = cells.findLast((it) => NUMBER.test(it));
  return cell === undefined ? undefined : Number(cell.replace(THOUSANDS_MARK, ""));
}

function addWord(words: Map<string, GoldWord>, word: GoldWord): void {
  if (!/\p{L}/u.test(word.text)) return;
  const key = fold(word.text);
  const earlier = words.get(key);
  if (earlier && JSON.stringify(earlier.breaks) === JSON.stringify(word.breaks))
    word.count += earlier.count;
  words.set(key, word);
}

/** With `keepsHyphens`, as in a list that mostly uses `=`, a `-` is a part of the word. */
function readEntry(entry: string, keepsHyphens: boolean, count: number): GoldWord {
  if (entry.length > 2 * LONGEST_WORD) throw badEntry(entry);
  const breaks: Discretionary[] = [];
  let text = "";
  let from = (MARK.lastIndex = 0);
  for (let match; (match = MARK.exec(entry)); from = MARK.lastIndex) {
    const { 0: mark, 1: pre, 2: post = "", 3: replace = "" } = match;
    text += entry.slice(from, match.index);
    const index = text.length;
    if (pre !== undefined) {
      breaks.push({ index, pre, post, replace });
      text += replace;
    } else if (!BREAKS.includes(mark)) {
      throw badEntry(entry);
    } else if (keepsHyphens && mark === "-") {
      text += mark;
    } else if (breaks.at(-1)?.index !== index) {
      breaks.push((plainBreaks[index] ??= { index, pre: "-", post: "", replace: "" }));
    }
  }
  // A copy of an array has no spare capacity.
  return { text: text + entry.slice(from), breaks: breaks.slice(), count };
}

function badEntry(entry: string): ShyphenError {
  const expected = 'a word with "-", "=" or {pre}{post}{replace} at each break';
  return new ShyphenError("BAD_INPUT", `bad entry ${quote(entry)}: expected ${expected}`);
}
