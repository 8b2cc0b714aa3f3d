// Says what was probably meant, where a command line is wrong.

import { quote, type ShyphenError } from "../../errors.js";
import { resolveTag } from "../../languages/tags.js";
import { didYouMean, nearest } from "../../suggest.js";
import { wrongUsage } from "../exit.js";
import { namesIn, STANDARD, statOf } from "../files.js";
import type { Flag } from "./command.js";

export const SWITCH_ADVICE = "a switch is turned off with no-, as in --no-capitals";

/** What other tools call our flags. */
const SYNONYMS: Partial<Record<string, string>> = {
  "-i": "write",
  "-r": "write",
  "-v": "version",
  "--dry-run": "check",
  "--exclude": "ignore",
  "--fix": "write",
  "--format": "from",
  "--hyphen": "mark",
  "--in-place": "write",
  "--language": "lang",
  "--locale": "lang",
  "--out": "output",
  "--output-dir": "out-dir",
};

/** For a mistake that we have no better advice on. */
export function usageError(message: string): ShyphenError {
  return wrongUsage(`${message}; see "shyphen --help"`);
}

export function unknownFlag(typed: string, flags: Map<string, Flag>): ShyphenError {
  const message = `unknown option '${typed}'`;
  const synonym = SYNONYMS[typed];
  const near = typed.startsWith("--") ? nearest(typed.slice(2), flags.keys()) : [];
  const meant = (synonym && flags.has(synonym) ? [synonym] : near).map((name) => `--${name}`);
  return meant.length > 0
    ? wrongUsage(`${message}; did you mean ${meant.join(" or ")}?`)
    : usageError(message);
}

export function unknownCommand(typed: string, names: readonly string[]): ShyphenError {
  const hint = didYouMean(typed, names);
  return hint ? wrongUsage(`no such command${hint}`) : usageError("no such command");
}

/** A command or a value that is taken for a file must not let the real files be changed. */
export function refuseStrayWords(paths: string[], names: readonly string[]): void {
  for (const [index, word] of paths.entries()) {
    if (!/^[\w-]+$/.test(word) || word === STANDARD || statOf(word)) continue;
    if (names.includes(word))
      throw wrongUsage(`the command comes before the files: shyphen ${word} ${paths[0]}`);
    // "dsit" is like the command "init", but more like a folder "dist".
    const isLikeFile = !names.includes(nearest(word, [...names, ...namesIn(".")])[0] ?? "");
    let hint = index === 0 && !isLikeFile ? didYouMean(word, names) : "";
    if (/^(?:true|false)$/.test(word)) hint = `; ${SWITCH_ADVICE}`;
    if (/^[a-z]{2}(?:[-_]\w+)?$/i.test(word) && resolveTag(word))
      hint = `; for the language, write --lang ${word}`;
    if (hint) throw wrongUsage(`there is no command or file ${quote(word)}${hint}`);
  }
}
