// Finds the entries of word lists that will not do what their author expects.

import { quote, type Warning } from "../../errors.js";
import { normaliseTag, resolveTag, suggestTags, UNDETERMINED } from "../../languages/tags.js";
import { allSettings, type Options } from "../options.js";
import { slotOf } from "./sections.js";
import type { ListEntry } from "./entry.js";

/** The options that can make an unusual entry match. */
export type Allowed = Pick<Options, "characters" | "byLanguage" | "features" | "dictionaries">;

/** Starts the text of a list whose doubts were reported when its file was read, with their lines. */
export const CHECKED = "% checked\n";

const FILE_NAME = /.\.(?:txt|text|dic|hyp|tex|lst|list|csv|tsv|json|exc)$/i;
/** Not a letter, nor one of the signs that some bundled language has in its words. */
const NOT_IN_WORDS = /[^\p{L}\p{M}'\u1fbd\u1fbf\p{Join_Control}\u1361\u1362\ua67e]/gu;

/** `entries` are in their order of reading. With `sameList`, only entries that it pairs can contradict. */
export function findDoubts(
  entries: readonly ListEntry[],
  options: Allowed = {},
  sameList: (earlier: ListEntry, later: ListEntry) => boolean = () => true,
): Warning[] {
  const extra = allSettings(options).map(({ characters = "" }) => characters);
  const dictionaries = options.dictionaries ?? [];
  const allowed = [...extra, ...dictionaries.map((it) => it.wordCharacters)].join("");
  const isAllowed = (sign: string): boolean => extra.includes("all") || allowed.includes(sign);
  const isKnown = (tag: string): boolean =>
    resolveTag(tag) !== undefined ||
    dictionaries.some((it) => [UNDETERMINED, normaliseTag(tag)].includes(normaliseTag(it.tag)));

  const doubts: Warning[] = [];
  const latest = new Map<string, ListEntry>();
  const sections = new Set<string>();
  for (const entry of entries) {
    const { text, key, language = "" } = entry;
    if (language !== "" && !sections.has(language) && !isKnown(language)) {
      const problem = `there is no language ${quote(language)}, so the entries of its section are not used${suggestTags(language)}`;
      doubts.push(doubtOf(entry, problem));
    }
    sections.add(language);

    const sign = /^[a-z]*$/.test(key)
      ? undefined
      : key.match(NOT_IN_WORDS)?.find((it) => !isAllowed(it));
    const id = slotOf(entry);
    const earlier = latest.get(id);
    latest.set(id, entry);
    if (FILE_NAME.test(text)) {
      const advice =
        'name a word list in "exceptionFiles" of the config file, or with --exceptions';
      doubts.push(
        doubtOf(entry, `${quote(text)} looks like the name of a file, not a word; ${advice}`),
      );
    } else if (sign) {
      const hint = sign === "*" ? ' (a stem has its "*" at the end)' : "";
      doubts.push(
        doubtOf(
          entry,
          `${quote(text)} can never match, since ${quote(sign)} is not part of a word${hint}`,
        ),
      );
    } else if (earlier && sameList(earlier, entry) && disagree(earlier, entry)) {
      doubts.push(contradiction(earlier, entry));
    }
  }
  return doubts;
}

/** For one `exceptions` option. A later string may be meant to overrule an earlier one, so that is no contradiction. */
export function doubtsAbout(
  { lists, entries }: { lists: readonly string[]; entries: readonly ListEntry[] },
  options: Allowed,
): Warning[] {
  const isChecked = lists.map((list) => list.startsWith(CHECKED));
  if (isChecked.every(Boolean)) return [];
  const unchecked = entries.filter(({ option }) => !isChecked[Number(option!.at(-1))]);
  return findDoubts(unchecked, options, (earlier, later) => earlier.option === later.option);
}

export function disagree(one: ListEntry, other: ListEntry): boolean {
  const breaksOf = ({ broken }: ListEntry): string =>
    JSON.stringify([[...broken.breaks], broken.respellings]).toLowerCase();
  return one.text !== other.text && breaksOf(one) !== breaksOf(other);
}

/** `where` says in which language `winner` applies, unless it does wherever `loser` would. */
export function contradiction(loser: ListEntry, winner: ListEntry, where = ""): Warning {
  const other = `${quote(winner.text)} (${placeOf(winner)})`;
  return doubtOf(loser, `${quote(loser.text)} contradicts ${other}, which applies${where}`);
}

function doubtOf(entry: ListEntry, problem: string): Warning {
  const { option } = entry;
  const message = `${placeOf(entry)}: ${problem}`;
  return { code: "DOUBTFUL_EXCEPTION", message, ...(option && { option }) };
}

function placeOf({ file, line }: ListEntry): string {
  return line === 0 ? file : `${file}:${line}`;
}
