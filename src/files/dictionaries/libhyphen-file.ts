import { quote, withPlace } from "../../errors.js";
import {
  COMPOUND_LEVEL,
  type LibhyphenRules,
  LibhyphenWeigher,
} from "../../word/libhyphen-weigher.js";
import type { Minima } from "../../word/minima.js";
import { compilePatterns } from "../../word/patterns/compile.js";
import { readLines } from "../../word/patterns/list-file.js";
import { badPattern, EDGE, type Pattern, readWeights } from "../../word/patterns/pattern.js";
import {
  badDictionary,
  completeMinima,
  type Contents,
  parseMinimum,
  WordCharacters,
} from "./contents.js";
import { checkEntry, namesEncoding } from "./decode.js";

const MINIMA = {
  LEFTHYPHENMIN: "leftMin",
  RIGHTHYPHENMIN: "rightMin",
  COMPOUNDLEFTHYPHENMIN: "compoundLeftMin",
  COMPOUNDRIGHTHYPHENMIN: "compoundRightMin",
} as const;

const LETTER = /[\p{L}\p{M}]/u;
const ENTRY = /^[^\s%#]\S*/;
const KEYWORD = /^([A-Z]{8,})\s*(\S*)/;
const NEXT_LEVEL = /^[^\S\r\n]*NEXTLEVEL/m;
/** Whatever follows the two numbers is ignored, which the Hungarian dictionary relies on. */
const CHANGE = /^([^=,]*)=([^=,]*)(?:,(\d+),(\d+)(?:,.*)?)?$/;

const LIBHYPHEN_MINIMA: Minima = { leftMin: 2, rightMin: 2 };
/** With a file of one level, libhyphen splits words at these, and keeps breaks this far away. */
const DEFAULT_SEPARATORS = ["-", "'", "\u2013", "\u2019"];
const DEFAULT_COMPOUND_MINIMUM = 3;
/** A change such as `7-/=-,1,1` can work only if "100-sekundowy" is one word. */
const HYPHEN_AND_DIGITS = "-0123456789";

/** Reads a `.dic` file as LibreOffice's libhyphen does. */
export function readLibhyphenFile(text: string, name: string): Contents {
  const file = new LibhyphenFile(text, name);
  const patterns = compilePatterns(file.patterns());
  if (!file.hasWeights) throw withPlace(badDictionary("at least one pattern"), name);
  const rules = file.rules();
  return {
    ...completeMinima(file.minima, LIBHYPHEN_MINIMA),
    knowsCompounds: file.knowsCompounds,
    wordCharacters:
      file.wordCharacters.without(rules.separators) +
      (file.changesHyphen && !rules.separators.includes("-") ? HYPHEN_AND_DIGITS : ""),
    patterns,
    createWeigher: (trie) => new LibhyphenWeigher(patterns, trie, rules),
  };
}

/** Parses a `.dic` file. The fields are complete once the patterns have been read. */
export class LibhyphenFile {
  readonly minima: Partial<Record<(typeof MINIMA)[keyof typeof MINIMA], number>> = {};
  readonly wordCharacters = new WordCharacters();
  hasWeights = false;
  knowsCompounds = false;
  changesHyphen = false;

  private readonly hasTwoLevels: boolean;
  private inCompoundLevel: boolean;
  private isFirstLine = true;
  private noHyphen: string[] = [];
  private readonly separators = new Set<string>();

  constructor(
    private readonly text: string,
    private readonly name: string,
  ) {
    this.inCompoundLevel = this.hasTwoLevels = NEXT_LEVEL.test(text);
  }

  /** The patterns of both levels. The keys of the compound level start with `COMPOUND_LEVEL`. */
  *patterns(): Generator<Pattern> {
    yield* this.ownPatterns();
    if (this.hasTwoLevels) return;
    this.noHyphen.push(...DEFAULT_SEPARATORS);
    for (const key of DEFAULT_SEPARATORS) yield this.toCompoundLevel({ key, weights: "11" });
  }

  /** The patterns that the file lists, without those for the default separators. */
  ownPatterns(): Iterable<Pattern> {
    return readLines(this.text, this.name, (line) => this.readLine(line.trim()));
  }

  rules(): LibhyphenRules {
    const { leftMin, rightMin, compoundLeftMin, compoundRightMin } = this.minima;
    const fallback = (own = 0): number => (this.hasTwoLevels ? 1 : own || DEFAULT_COMPOUND_MINIMUM);
    return {
      word: completeMinima(this.minima, LIBHYPHEN_MINIMA),
      part: {
        leftMin: compoundLeftMin || fallback(leftMin),
        rightMin: compoundRightMin || fallback(rightMin),
      },
      separators: [...this.separators].join(""),
      noHyphen: this.noHyphen,
    };
  }

  /** As in libhyphen, a pattern ends at a space and the rest of its line is ignored. */
  private readLine(line: string): Pattern[] {
    const entry = checkEntry(ENTRY.exec(line)?.[0] ?? "");
    if (entry === "") return [];
    const isEncoding = this.isFirstLine && namesEncoding(entry);
    this.isFirstLine = false;
    if (isEncoding) return [];

    const [, keyword, value = ""] = KEYWORD.exec(line) ?? [];
    if (keyword !== undefined) {
      this.readKeyword(keyword, checkEntry(value));
      return [];
    }
    const pattern = this.wordCharacters.addFrom(parsePattern(entry));
    this.hasWeights ||= pattern.weights !== "";
    this.changesHyphen ||= pattern.respellings !== undefined && pattern.key.includes("-");
    return [this.inCompoundLevel ? this.toCompoundLevel(pattern) : pattern];
  }

  private readKeyword(keyword: string, value: string): void {
    if (Object.hasOwn(MINIMA, keyword)) {
      this.minima[MINIMA[keyword as keyof typeof MINIMA]] = parseMinimum(keyword, value);
    } else if (keyword === "NOHYPHEN") {
      this.noHyphen = parseNoHyphen(value);
    } else if (keyword === "NEXTLEVEL") {
      if (!this.inCompoundLevel) throw badDictionary("two levels at most, not a second NEXTLEVEL");
      this.inCompoundLevel = false;
    } else {
      const known = `${Object.keys(MINIMA).join(", ")}, NOHYPHEN or NEXTLEVEL`;
      throw badDictionary(`a pattern, ${known}, not ${quote(keyword)}`);
    }
  }

  private toCompoundLevel(pattern: Pattern): Pattern {
    const { key, weights } = pattern;
    this.knowsCompounds ||= LETTER.test(key) && /[13579]/.test(weights);
    if (key.length === 1 && !LETTER.test(key)) this.separators.add(key);
    return { ...pattern, key: COMPOUND_LEVEL + key };
  }
}

function parseNoHyphen(value: string): string[] {
  if (value.length === 0 || value.length > 100) {
    throw badDictionary("1 to 100 characters after NOHYPHEN, with commas between the entries");
  }
  return value.split(",").filter((entry) => entry !== "");
}

/** Reads `hy3ph` or `.schif1fahrt/ff=f,5,2`, where positions do not count the dot. */
function parsePattern(source: string): Pattern {
  const slash = source.indexOf("/");
  const plain = slash < 0 ? source : source.slice(0, slash);
  // Of two digits in a row the second counts, as some of the German patterns need.
  const pattern = readWeights(plain.replace(/\d(?=\d)/g, ""));
  if (slash < 0) return pattern;

  const characters = Array.from(pattern.key);
  const letterCount = characters.filter((character) => character !== EDGE).length;
  const [, before, after = "", first = 1, count = 0] = CHANGE.exec(source.slice(slash + 1)) ?? [];
  const length = Number(count) || letterCount;
  if (before === undefined || Number(first) < 1 || Number(first) > letterCount) {
    throw badPattern(source, "pattern/before=after,start,length, with a start in the pattern");
  }
  const start = Number(first) - (characters[0] === EDGE ? 0 : 1);
  const change = { start, length, before, after, right: true, left: true };
  const gap = heaviestBreak(pattern.weights.padStart(characters.length + 1, "0"), start, length);
  return gap === undefined ? pattern : { ...pattern, respellings: [{ ...change, gap }] };
}

/** The gap that a change belongs to, which may lie at either end of its span. */
function heaviestBreak(weights: string, start: number, length: number): number | undefined {
  const span = weights.slice(start, start + length + 1);
  const heaviest = span
    .match(/[13579]/g)
    ?.sort()
    .pop();
  return heaviest === undefined ? undefined : start + span.lastIndexOf(heaviest);
}
