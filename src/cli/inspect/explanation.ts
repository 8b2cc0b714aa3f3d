// What `shyphen explain` finds out about a file. `--json` prints it as it is.

import { describeDecision, type LanguageDecision } from "../../options/language-decision.js";
import type { Decision } from "../../files/decide.js";
import type { Place, Survey, Tally } from "../../inspect/survey.js";
import { WHY_KEPT_WHOLE } from "../../inspect/wording.js";
import { findUnusedEntries, type ListEntry, type WordList } from "../../options/lists/word-list.js";
import { describeKept, isGuess } from "../../prose/guesses.js";
import type { Encodings } from "../../bytes/transcoder.js";
import type { FileFormat } from "../../format-registry.js";

export interface Explanation extends Partial<Findings> {
  file: string;
  format?: { name: FileFormat; reason: Decision["reason"] };
  /** Why all of the file is left alone: always, or only where nobody names it. */
  leftAlone?: { when: "always" | "walk"; name?: string; about: string; advice: string };
  encoding?: { name: string; reason: Encodings["reason"] };
  config?: string;
  /** The options that are set. */
  options: { name: string; value: unknown; source: "flag" | "config" | "document" }[];
  warnings: { code: string; message: string }[];
}

/** What only a reading of the file can show. */
export interface Findings {
  /** The most frequent first. `count` is that of the records or pages. */
  languages: (Omit<LanguageDecision, "record"> & { about: string; count: number })[];
  words: { language: string; words: number; broken: number; breaks: number }[];
  /** `isGuess` says that `unprotect` takes the name. */
  kept: (Tally & { name: string; about: string; isGuess: boolean })[];
  lists: { name: string; entries: number; unused: Entry[] }[];
  places: ExplainedPlace[];
}

export interface ExplainedPlace extends Omit<Place, "words"> {
  words: (Omit<Place["words"][number], "exception"> & { entry?: Entry })[];
}

/** An entry of a word list. */
export type Entry = Pick<ListEntry, "text" | "language" | "file" | "line">;

export const NEVER_PROSE = "an element that never holds prose";

export function findingsOf(survey: Survey, lists: readonly WordList[]): Findings {
  const kept = [
    ...[...survey.kept].map(([name, tally]) => [name, describeKept(name), tally] as const),
    ...[...survey.verbatim].map(([name, tally]) => [`<${name}>`, NEVER_PROSE, tally] as const),
    ...[...survey.keptWhole].map(
      ([name, tally]) =>
        [name, WHY_KEPT_WHOLE[name].replace(/^it /, "a word that "), tally] as const,
    ),
  ];
  const entries = new Map(lists.flatMap((it) => it.entries).map((it) => [idOf(it), toEntry(it)]));
  return {
    languages: countDecisions(survey.decisions),
    words: [...survey.byLanguage]
      .map(([language, counts]) => ({ language, ...counts }))
      .sort((a, b) => b.words - a.words),
    kept: kept
      .map(([name, about, tally]) => ({ name, about, isGuess: isGuess(name), ...tally }))
      .sort((a, b) => b.count - a.count),
    lists: lists.map((list) => ({
      name: list.name,
      entries: list.entries.length,
      unused: findUnusedEntries([list], survey.usedExceptions).map(toEntry),
    })),
    places: survey.places.map((place) => ({
      ...place,
      words: place.words.map(({ exception, ...word }) => ({
        ...word,
        entry: exception && entries.get(idOf(exception)),
      })),
    })),
  };
}

function countDecisions(decisions: readonly LanguageDecision[]): Findings["languages"] {
  const counted = new Map<string, Findings["languages"][number]>();
  // Where records have the prose, the decision for the document as a whole applies to none of it.
  const hasRecords = decisions.some(({ record }) => record !== undefined);
  for (const { record, ...decision } of decisions) {
    if (hasRecords && record === undefined) continue;
    const about = describeDecision(decision);
    counted.set(about, { ...decision, about, count: (counted.get(about)?.count ?? 0) + 1 });
  }
  return [...counted.values()].sort((a, b) => b.count - a.count);
}

function idOf({ language = "", text }: Pick<Entry, "language" | "text">): string {
  return `${language} ${text}`;
}

function toEntry({ text, language, file, line }: ListEntry): Entry {
  return { text, language, file, line };
}
