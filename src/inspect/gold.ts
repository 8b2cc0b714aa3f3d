import { quote, ShyphenError, theOption, withPlace } from "../errors.js";
import { checkLimit, INSPECTED_TEXT, LONGEST_WORD } from "../limits.js";
import { type ListLine, readListLines, withHyphens } from "../options/lists/lines.js";
import { anySyntax } from "../options/lists/other-programs.js";
import { entriesFor } from "../options/lists/sections.js";
import type { Broken } from "../outputs/hyphenated.js";
import type { Discretionary } from "../outputs/tokens.js";
import { compose, fold } from "../unicode.js";
import { hasLigature, usualSpelling } from "../word/stand-ins.js";

/** A word of a list, with the breaks that it should have. */
export interface GoldWord extends Broken {
  /** The number beside it, or 1. NaN if the list has counts, and this one is missing. */
  count: number;
  /** The tag of its section. */
  language?: string | undefined;
}

/** What the heading of a list says. The columns after the `last` known one hold notes. */
interface Columns {
  last: number;
  hasCount: boolean;
}

/** In a table, a comment may start a cell. */
const COMMENT = /[,;"]#.*/;
/** A cell ends at a space, comma, semicolon or quote, except inside `1,234` or `1 234`. */
const CELL = /\d{1,3}(?:[, \xa0\u202f]\d{3})+(?:\.\d+)?(?![^\s,;"])|[^\s,;"]+/g;
const NUMBER = /^[-+]?\d[\d.,\s]*(?:e[-+]?\d+)?$/i;
/** What spreadsheets and programs write where they have no number. */
const NO_NUMBER = /^(?:nan|n\/?a|null|none|[-+]?inf(?:inity)?)$/i;
const THOUSANDS_MARK = /(?<!^0)[,.\s](?=\d{3}(?!\d))/g;
const WIDE_DIGIT = /[\uff10-\uff19]/g;
const COUNT_HEADING = /^(?:counts?|freq|frequency|weights?)$/i;
const WORD_HEADING = /^(?:words?|hyphenat(?:ed|ion))$/i;
/** Excel's `sep=,`. */
const SEPARATOR_LINE = /^"?sep=\W"?\s*$/i;
/** `{pre}{post}{replace}`, `{pre|post|replace}`, some letters, or one other character. */
const PIECE = /\{([^{}|]*)(?:\}\{|\|)([^{}|]*)(?:\}\{|\|)([^{}|]*)\}|[^-·{]+|./gs;
const HYPHEN_OF_WORD = /-(?![^{]*\})/g;

/**
 * What a list mostly has at its breaks. Among other marks, a `-` is a part of the word. Among
 * hyphens, the dot of Catalan `col·le-gi` is.
 */
type Marks = "hyphens" | "others";

/** By their index. All words share them, as a long list has a million breaks. */
const plainBreaks: Discretionary[] = [];

/**
 * Reads a word list, which may also be a table with counts. Of a word that comes twice the last
 * entry counts, so a column with the bare word in front does no harm. Equal entries add up their counts.
 */
export function readGold(text: string, name: string): GoldWord[] {
  const lines: ListLine[] = [];
  const words = new Map<string, GoldWord>();
  let place = name;
  try {
    checkLimit(INSPECTED_TEXT, text.length);
  } catch (error) {
    throw withPlace(error, name);
  }
  readListLines(inUsualSpelling(text), name, anySyntax, (line) => {
    if (!SEPARATOR_LINE.test(line.text))
      lines.push({ ...line, text: line.text.replace(COMMENT, "") });
  });
  try {
    const marks = marksOf(lines.map((line) => line.text).join("\n"));
    const hasCounts = lines.some((line) => /\d[\s"]*$/.test(line.text));
    let columns: Columns = { last: Infinity, hasCount: false };
    for (const { text: line, number, language } of lines) {
      place = `${name}:${number}`;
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
      for (const cell of known)
        addWord(words, { ...readEntry(cell, marks), count: weight, language });
    }
  } catch (error) {
    throw withPlace(error, place);
  }
  if (words.size === 0) throw new ShyphenError("BAD_INPUT", `${name}: there are no words in it`);
  return [...words.values()];
}

/** The words of a list that apply to a language. With no language, the list may have one section at most. */
export function wordsFor(
  gold: readonly GoldWord[],
  language: string | undefined,
  name: string,
): readonly GoldWord[] {
  const sections = new Set(gold.flatMap((word) => word.language ?? []));
  if (sections.size === 0) return gold;
  const refuse = (problem: string): never => {
    const named = Array.from(sections, (it) => `[${it}]`).join(", ");
    throw new ShyphenError("BAD_INPUT", `${name}: it has the sections ${named}, ${problem}`);
  };
  if (language === undefined && sections.size > 1)
    refuse(`so ${theOption("lang")} must choose one`);
  const applying = language === undefined ? gold : entriesFor(gold, language);
  if (applying.length === 0)
    refuse(`and no word for ${quote(language!)}; set ${theOption("lang")}`);
  return [...new Map(applying.map((word) => [fold(word.text), word])).values()];
}

/** A ligature counts as its letters, as it does in a text. */
function inUsualSpelling(text: string): string {
  const composed = compose(text).replace(WIDE_DIGIT, (digit) => digit.normalize("NFKC"));
  return hasLigature(composed)
    ? composed.replace(/[^\0-\x7f]/g, (it) => (hasLigature(it) ? usualSpelling(it) : it))
    : composed;
}

function marksOf(text: string): Marks {
  const entriesWith = (mark: RegExp): number => text.match(mark)?.length ?? 0;
  const withOthers = entriesWith(/[=·•~][^\s,;"]*/g);
  return withOthers > 0 && withOthers > entriesWith(/-[^\s,;"]*/g) ? "others" : "hyphens";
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
  const key = fold(word.language ? `${word.language} ${word.text}` : word.text);
  const earlier = words.get(key);
  if (earlier && JSON.stringify(earlier.breaks) === JSON.stringify(word.breaks))
    word.count += earlier.count;
  words.set(key, word);
}

function readEntry(entry: string, marks: Marks): Broken {
  if (entry.length > 2 * LONGEST_WORD) throw badEntry(entry);
  // Among other marks, a hyphen of the word itself is kept from them as a space, which no cell has.
  const spelled = withHyphens(marks === "others" ? entry.replace(HYPHEN_OF_WORD, " ") : entry);
  const breaks: Discretionary[] = [];
  let text = "";
  for (const piece of spelled.replace(/\*$/, "").matchAll(PIECE)) {
    const { 0: whole, 1: pre, 2: post = "", 3: replace = "", index: at } = piece;
    const index = text.length;
    const isLetter =
      whole === "·" && marks === "hyphens" && /^l·l$/i.test(spelled.slice(at - 1, at + 2));
    if (pre !== undefined) {
      breaks.push({ index, pre, post, replace });
      text += replace;
    } else if (/[{}|\\/<>\p{Cc}]/u.test(whole)) {
      throw badEntry(entry);
    } else if (isLetter || !"-·".includes(whole)) {
      text += whole.replaceAll(" ", "-");
    } else if (breaks.at(-1)?.index !== index) {
      breaks.push((plainBreaks[index] ??= { index, pre: "-", post: "", replace: "" }));
    }
  }
  // A copy of an array has no spare capacity.
  return { text, breaks: breaks.slice() };
}

function badEntry(entry: string): ShyphenError {
  const expected = 'a word with "-", "=" or {pre}{post}{replace} at each break';
  return new ShyphenError("BAD_INPUT", `bad entry ${quote(entry)}: expected ${expected}`);
}
