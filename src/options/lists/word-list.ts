import { type OptionPath, type Warning, withPlace } from "../../errors.js";
import { checkLimit, DICTIONARY_SIZE } from "../../limits.js";
import type { Exception } from "../../word/exception-table.js";
import { type Allowed, findDoubts } from "./doubts.js";
import { ListEntry } from "./entry.js";
import { inOurSpelling, readListLines } from "./lines.js";
import { anySyntax } from "./other-programs.js";

export { ListEntry };

export interface WordList {
  readonly name: string;
  readonly entries: readonly ListEntry[];
}

/** Reads the text of a word list. Errors and warnings start with `name:line: `. */
export function readWordList(
  text: string,
  name: string,
  allowed?: Allowed,
): WordList & { warnings: Warning[] } {
  const entries = readEntries(text, name);
  return { name, entries, warnings: findDoubts(entries, allowed) };
}

export function readEntries(text: string, name: string): ListEntry[] {
  return readEntriesWith(anySyntax, text, name);
}

export function readEntriesWith(
  syntaxOf: typeof anySyntax,
  text: string,
  name: string,
  option?: OptionPath,
): ListEntry[] {
  try {
    checkLimit(DICTIONARY_SIZE, text.length);
  } catch (error) {
    throw withPlace(error, name);
  }
  const entries: ListEntry[] = [];
  readListLines(text, name, syntaxOf, ({ text: line, number, language }) => {
    for (const written of line.match(/\S+/g) ?? []) {
      const entry = inOurSpelling(written);
      if (entry !== "") entries.push(new ListEntry(entry, language, name, number, option));
    }
  });
  return entries;
}

/** Entries as the text of a list, which reads back as the same entries. */
export function spellList(entries: readonly Exception[]): string {
  return entries
    .map(({ text, language }, at) =>
      language === entries[at - 1]?.language ? text : `[${language ?? "*"}]\n${text}`,
    )
    .join("\n");
}

/** The entries that decided none of a document's words. `used` has the `exception` of each word's mark. */
export function findUnusedEntries(
  lists: readonly WordList[],
  used: Iterable<Exception | undefined>,
): ListEntry[] {
  const idOf = ({ language = "", text }: Exception): string => `${language} ${text}`;
  const usedIds = new Set(Array.from(new Set(used), (it) => it && idOf(it)));
  return lists.flatMap(({ entries }) => entries.filter((entry) => !usedIds.has(idOf(entry))));
}
