import { type OptionPath, ShyphenError, type Warning } from "../errors.js";
import { counted } from "../counts.js";
import { readText } from "../files/disk.js";
import { normaliseTag, resolveTag } from "../languages/tags.js";
import { readExceptions } from "../options/lists/compiled-exceptions.js";
import { CHECKED, contradiction, disagree, findDoubts } from "../options/lists/doubts.js";
import { anySyntax } from "../options/lists/other-programs.js";
import { covers } from "../options/lists/sections.js";
import { ListEntry, readEntries, spellList, type WordList } from "../options/lists/word-list.js";
import type { ConfigFile } from "./config-file.js";
import { settingsIn, type StoredOptions, type StoredSettings } from "./stored-options.js";

/** A list that is in force. */
export interface LoadedList extends WordList {
  /** The content of its file. Undefined for the `exceptions` of the config file itself. */
  readonly text?: string;
  /** False if a flag named it. */
  readonly isInConfig: boolean;
  /** The path of the settings that it belongs to, which is empty unless they are a part of the options. */
  readonly settings: OptionPath;
}

const MOST_WARNINGS = 20;

/**
 * Reads the word lists that the options name, and then the files of `more`. Their entries join
 * `exceptions`, as one string for each file.
 */
export function loadWordLists(
  options: StoredOptions,
  config: ConfigFile | undefined,
  more: readonly string[] = [],
): { lists: LoadedList[]; warnings: Warning[] } {
  const lists: LoadedList[] = [];
  let warnings: Warning[] = [];
  for (const [settings, where] of settingsIn(options)) {
    const read = (name: string, isInConfig = true): LoadedList => {
      const text = readText(name);
      return { name, entries: readEntries(text, name), text, isInConfig, settings: where };
    };
    const own = config ? ownList(settings, where, config) : [];
    const files = [
      ...(settings.exceptionFiles ?? []).map((name, at) =>
        config ? config.withFile(name, [...where, "exceptionFiles", at], read) : read(name),
      ),
      ...(where.length === 0 ? more.map((name) => read(name, false)) : []),
    ];
    delete settings.exceptionFiles;
    const doubts = findDoubts(
      [...own, ...files].flatMap((it) => it.entries),
      options,
    );
    const spell = ({ entries }: WordList): string => CHECKED + spellList(entries);
    if (own[0] && doubts.length > 0) settings.exceptions = [spell(own[0])];
    if (files.length > 0)
      settings.exceptions = [...(settings.exceptions ?? []), ...files.map(spell)];
    lists.push(...own, ...files);
    warnings = warnings.concat(doubts);
  }
  warnings = warnings.concat(findOverruled(lists));
  const rest = warnings.splice(MOST_WARNINGS).length;
  if (rest > 0) {
    const message = `the word lists have ${counted(rest, "more doubtful line")}`;
    warnings.push({ code: "DOUBTFUL_EXCEPTION", message });
  }
  return { lists, warnings };
}

/** The `exceptions` that stand in the config file, if there are any. */
function ownList(
  { exceptions = [] }: StoredSettings,
  settings: OptionPath,
  config: ConfigFile,
): LoadedList[] {
  const path = [...settings, "exceptions"];
  const at = exceptions.findIndex((entry) => /^\S+\.txt$/.test(entry));
  if (at >= 0) {
    const advice = `name it in "exceptionFiles", or add --exceptions ${exceptions[at]}`;
    const message = `"exceptions" lists words; for a file, ${advice}`;
    throw new ShyphenError("BAD_OPTION", message, { option: [...path, at] });
  }
  const entries = readExceptions(exceptions, path, anySyntax).map(
    ({ text, language, option }) =>
      new ListEntry(text, language, config.path, config.lineOf(option!) ?? 0, option),
  );
  return entries.length > 0 ? [{ name: config.path, entries, isInConfig: true, settings }] : [];
}

/** Where a file's entry and one in `byLanguage` disagree. The file's applies if it is in a section. */
function findOverruled(lists: readonly LoadedList[]): Warning[] {
  const inFiles = lists.flatMap((it) => (it.text && it.settings.length === 0 ? it.entries : []));
  return lists.flatMap(({ entries, settings: [group, name] }) => {
    if (group !== "byLanguage") return [];
    const language = resolveTag(String(name)) ?? normaliseTag(String(name));
    const byKey = new Map(entries.map((entry) => [entry.key, entry]));
    return inFiles.flatMap((entry) => {
      const other = byKey.get(entry.key);
      if (other?.isStem !== entry.isStem || !disagree(entry, other)) return [];
      if (entry.language === undefined)
        return contradiction(
          entry,
          other,
          ` in "${name}"; an entry under [${name}] would overrule it`,
        );
      return covers(entry.language, language) ? contradiction(other, entry) : [];
    });
  });
}
