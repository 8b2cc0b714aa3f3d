// Says what was probably meant, once something has gone wrong.

import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Command } from "commander";
import { encodingOfSignature, unmarkedUtf16 } from "../bytes/signature.js";
import { quote, ShyphenError } from "../errors.js";
import { resolveTag } from "../languages/tags.js";
import { didYouMean, nearest } from "../suggest.js";
import type { Document } from "./document.js";
import { wrongUsage } from "./exit.js";
import { STANDARD, statOf } from "./files.js";

const SWITCH_ADVICE = "a switch is turned off with no-, as in --no-capitals";

const BINARY_FILES: [signature: string, description: string][] = [
  ["%PDF-", "a PDF, whose lines are already set"],
  ["\x1f\x8b", "compressed with gzip; unpack it first"],
  ["PK\x03\x04", "a ZIP archive; for a book, add --from epub"],
];

/** What other tools call our flags. */
const SYNONYMS: Partial<Record<string, string>> = {
  "-i": "--write",
  "-r": "--write",
  "-v": "--version",
  "--dry-run": "--check",
  "--exclude": "--ignore",
  "--fix": "--write",
  "--format": "--from",
  "--hyphen": "--mark",
  "--in-place": "--write",
  "--language": "--lang",
  "--locale": "--lang",
  "--out": "--output",
  "--output-dir": "--out-dir",
};

/** Puts one of commander's messages on one line, in the form of ours. */
export function explainUsage(printed: string, { options }: Command): ShyphenError {
  const [, flag = "", value] = /unknown option '([^'=]*)(=)?/.exec(printed) ?? [];
  const synonym = SYNONYMS[flag];
  if (synonym) return wrongUsage(`unknown option '${flag}'; did you mean ${synonym}?`);
  if (value && options.some(({ long, required }) => long === flag && !required))
    return wrongUsage(`${flag} takes no value; ${SWITCH_ADVICE}`);
  const message = printed
    .trim()
    .replace(/^error: /, "")
    .replace(/\.$/, "")
    .replace(/\n\(Did (you mean .*)\)$/, "; did $1");
  return wrongUsage(
    message.endsWith("?") ? message : `${message || "no such command"}; see "shyphen --help"`,
  );
}

/** A command or a value that is taken for a file must not let the real files be changed. */
export function refuseStrayWords(paths: string[], program: Command): void {
  const commands = program.commands.map((command) => command.name());
  for (const [index, word] of paths.entries()) {
    if (!/^[\w-]+$/.test(word) || word === STANDARD || statOf(word)) continue;
    if (commands.includes(word))
      throw wrongUsage(`the command comes before the files: shyphen ${word} ${paths[0]}`);
    let hint = index === 0 ? didYouMean(word, commands) : "";
    if (/^(?:true|false)$/.test(word)) hint = `; ${SWITCH_ADVICE}`;
    if (/^[a-z]{2}(?:[-_]\w+)?$/i.test(word) && resolveTag(word))
      hint = `; for the language, write --lang ${word}`;
    if (hint) throw wrongUsage(`there is no command or file ${quote(word)}${hint}`);
  }
}

/** The error for an argument that names nothing. */
export function missingFile(path: string, isLastOfTwo = false): ShyphenError {
  const reason = `no such file or folder${adviceFor(path, isLastOfTwo)}`;
  return new ShyphenError("FILE_ERROR", `cannot read ${path}: ${reason}`);
}

function adviceFor(path: string, isLastOfTwo: boolean): string {
  if (/^https?:\/\//i.test(path)) return "; pipe a page in: curl URL | shyphen";
  if (isLastOfTwo && path.includes(".")) return "; to write to it, put -o before it";
  const near = nearest(basename(path), namesIn(dirname(path)));
  if (near[0] !== undefined) return `; did you mean ${quote(join(dirname(path), near[0]))}?`;
  return /^[\p{L}\p{M} ,]+$/u.test(path) ? `; to hyphenate it as text: echo ${path} | shyphen` : "";
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).slice(0, 10_000);
  } catch {
    return [];
  }
}

/** No `--encoding` helps with a file that is not text. */
export function explainBadBytes(error: ShyphenError, { format, head }: Document): ShyphenError {
  if (error.code !== "BAD_ENCODING" || format === "epub") return error;
  const start = Buffer.from(head.subarray(0, 1024)).toString("latin1");
  const known = BINARY_FILES.find(([signature]) => start.startsWith(signature))?.[1];
  const isBinary = start.includes("\0") && !(encodingOfSignature(head) ?? unmarkedUtf16(head));
  if (!known && !isBinary) return error;
  return new ShyphenError("BAD_ENCODING", `this is ${known ?? "a binary file, not text"}`);
}
