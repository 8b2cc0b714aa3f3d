// Hyphenates a document, and notes what became of its parts. `shyphen explain` prints the notes.

import { countWhile } from "../arrays.js";
import type { Setup, ShellChoices } from "../engine/setup.js";
import type { LanguageDecision } from "../options/language-decision.js";
import type { Options } from "../options/options.js";
import { toHyphenated } from "../outputs/hyphenated.js";
import type { WordToken } from "../outputs/tokens.js";
import type { Reason } from "../prose/guesses.js";
import { BYTE_ORDER_MARK, hasLetter } from "../unicode.js";
import type { Exception } from "../word/exception-table.js";
import type { WordMark } from "../word/marks.js";
import { findOccurrences, type Occurrence, withoutMarkup } from "./occurrences.js";
import { readTokens } from "./prose.js";

/** Where something stands in a document. Lines and columns count from 1. */
export interface Position {
  /** The file in a book. */
  page?: string | undefined;
  line: number;
  column: number;
}

/** How often one reason applied, and where it first did. */
export interface Tally {
  count: number;
  first: Position & { text: string };
}

/** One place of the word that was asked about. With neither `keptBy` nor `words`, it is not prose. */
export interface Place extends Position {
  text: string;
  /** The source on either side, within the line. */
  before: string;
  after: string;
  keptBy?: Reason;
  /** The element around it that never holds prose. */
  element?: string;
  /** The words that the place is part of: "well-known" has two. */
  words: (Pick<WordMark, "language" | "keptWhole" | "exception"> & { hyphenated: string })[];
}

export const CONTEXT_LENGTH = 24;
const SAMPLE_LENGTH = 60;

export class Survey {
  /** Those of the document, of its records, or of a book's pages. */
  readonly decisions: LanguageDecision[] = [];
  readonly byLanguage = new Map<string, { words: number; broken: number; breaks: number }>();
  readonly kept = new Map<Reason, Tally>();
  readonly keptWhole = new Map<NonNullable<WordMark["keptWhole"]>, Tally>();
  /** By the name of the element. */
  readonly verbatim = new Map<string, Tally>();
  readonly ownOptions: Options = {};
  readonly usedExceptions = new Set<Exception | undefined>();
  readonly places: Place[] = [];

  constructor(private readonly word: string | undefined) {}

  read(setup: Setup, source: string, page?: string): void {
    const positionOf = locator(source, page);
    const found = this.word === undefined ? [] : findOccurrences(this.word, source);
    const places = found.map((it) => placeOf(it, source, positionOf(it.start)));
    for (const place of places) this.places.push(place);
    const placesIn = (start: number, end: number): Place[] =>
      places.slice(
        countWhile(found, (it) => it.end <= start),
        countWhile(found, (it) => it.start < end),
      );
    const count = <Key>(tallies: Map<Key, Tally>, key: Key, start: number, end: number): void => {
      const tally = tallies.get(key);
      if (tally) tally.count++;
      else {
        const text = source.slice(start, Math.min(end, start + SAMPLE_LENGTH));
        tallies.set(key, { count: 1, first: { ...positionOf(start), text } });
      }
    };

    const onKept = (reason: Reason, start: number, end: number): void => {
      count(this.kept, reason, start, end);
      for (const place of placesIn(start, end)) place.keptBy ??= reason;
    };
    let counted: object | undefined;
    const listeners: ShellChoices = {
      onKept,
      onVerbatim: (element, start, end) => {
        for (const place of placesIn(start, end)) place.element = element.name;
        if (element === counted || !hasLetter(source.slice(start, end))) return;
        counted = element;
        count(this.verbatim, element.name, start, end);
      },
      onOwnOptions: (options) => Object.assign(this.ownOptions, options),
      onLanguage: (decision) => {
        this.decisions.push(decision);
        setup.shell.onLanguage?.(decision);
      },
    };
    for (const word of readTokens(setup.with({}, listeners), source)) {
      if (word.type !== "word") continue;
      const { language, keptWhole, exception, breaker } = word;
      const end = word.offset + word.text.length;
      this.countBreaks(word);
      this.usedExceptions.add(exception);
      if (keptWhole === "protect") onKept("identifier", word.offset, end);
      else if (keptWhole) count(this.keptWhole, keptWhole, word.offset, end);
      for (const place of placesIn(word.offset, end)) {
        const hyphenated = withoutMarkup(toHyphenated(word, breaker));
        place.words.push({ hyphenated, language, keptWhole, exception });
      }
    }
  }

  private countBreaks({ language, breaks }: WordToken): void {
    const counts = this.byLanguage.get(language) ?? { words: 0, broken: 0, breaks: 0 };
    counts.words++;
    counts.broken += Math.min(breaks.length, 1);
    counts.breaks += breaks.length;
    this.byLanguage.set(language, counts);
  }
}

function placeOf({ start, end }: Occurrence, source: string, position: Position): Place {
  const before = /.*$/.exec(source.slice(Math.max(0, start - CONTEXT_LENGTH), start))![0];
  const after = /.*/.exec(source.slice(end, end + CONTEXT_LENGTH))![0];
  return { ...position, before, text: source.slice(start, end), after, words: [] };
}

function locator(source: string, page: string | undefined): (offset: number) => Position {
  const lineStarts = [source.startsWith(BYTE_ORDER_MARK) ? 1 : 0];
  for (const it of source.matchAll(/\r\n?|\n/g)) lineStarts.push(it.index + it[0].length);
  return (offset) => {
    const line = countWhile(lineStarts, (start) => start <= offset) || 1;
    return { page, line, column: offset - lineStarts[line - 1]! + 1 };
  };
}
