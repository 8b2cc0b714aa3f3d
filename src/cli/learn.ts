import { decodeFile } from "../bytes/decode-file.js";
import { ShyphenError } from "../errors.js";
import type { Accuracy } from "../inspect/accuracy.js";
import { readGold } from "../inspect/gold.js";
import { type Learned, type LearnOptions, type Progress, train } from "../learn/train.js";
import { TEX_MINIMA } from "../word/minima.js";
import { counted, figure } from "../counts.js";
import { wrongUsage } from "./exit.js";
import { displayName, isSameFile, readText, STANDARD } from "./files.js";
import { readWhole } from "./input.js";
import { print } from "./output.js";
import { say } from "./terminal.js";

export interface LearnFlags extends Omit<LearnOptions, "levels" | "onProgress"> {
  /** The path of a levels file. */
  levels?: string;
  output?: string;
  quiet?: boolean;
}

/** The patterns go to the output, and all else to standard error. */
export async function learnPatterns(path: string, flags: LearnFlags): Promise<void> {
  const { output = STANDARD, levels, quiet = false, ...options } = flags;
  if ([path, levels].some((it) => it && isSameFile(it, output)))
    throw wrongUsage(`${output} is an input, and the patterns would replace it; name another file`);

  const name = displayName(path);
  const learned = train(
    readGold(decodeFile(await readWhole(path), name), name),
    {
      ...options,
      levels: levels && readText(levels),
      ...(quiet ? { holdOut: false } : { onProgress: showProgress }),
    },
    { list: name, levels: levels ?? "the profile" },
  );
  if (learned.patternCount === 0) {
    const advice = "give more words, lower the thresholds, or try --profile exact";
    throw new ShyphenError("BAD_INPUT", `${name}: no pattern reaches a threshold; ${advice}`);
  }

  const isTex = /\.tex$/i.test(output);
  await print(isTex ? toTex(learned) : learned.patterns, output);
  if (quiet) return;
  if (learned.before) showAccuracy("before, on the list", learned.before);
  showAccuracy("on the list", learned.list);
  if (learned.heldOut) showAccuracy("on held-out words", learned.heldOut);
  if (!isTex) remindOfMinima(learned);
}

function showProgress({ level, lastLevel, patternCount, ...accuracy }: Progress): void {
  say(`level ${level} of ${lastLevel}: ${counted(patternCount, "pattern")}, ${ratios(accuracy)}`);
}

function showAccuracy(subject: string, accuracy: Accuracy): void {
  const { words, wrong, missed } = accuracy;
  const counts = `${counted(words, "word")}; ${figure(wrong)} wrong, ${figure(missed)} missed`;
  say(`${subject}: ${ratios(accuracy)} (${counts})`);
}

function ratios({ precision, recall }: Accuracy): string {
  return `precision ${(100 * precision).toFixed(2)}%, recall ${(100 * recall).toFixed(2)}%`;
}

/** A bare list cannot state its minima, and its patterns know nothing of the gaps outside them. */
function remindOfMinima({ leftMin, rightMin }: Learned): void {
  if (leftMin !== TEX_MINIMA.leftMin || rightMin !== TEX_MINIMA.rightMin)
    say(`use these patterns with --left-min ${leftMin} --right-min ${rightMin}`);
}

/** The comment has the minima in the form of hyph-utf8, which `--dictionary` reads. */
function toTex({ patterns, leftMin, rightMin }: Learned): string {
  return `% hyphenmins:
%     generation:
%         left: ${leftMin}
%         right: ${rightMin}
\\patterns{
${patterns}}
`;
}
