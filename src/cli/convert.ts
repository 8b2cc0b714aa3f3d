import type { Action } from "../engine/setup.js";
import { ShyphenError } from "../errors.js";
import { convertDocument, type Document, openDocument } from "./document.js";
import { ExitStatus, reportFailure, wrongUsage } from "./exit.js";
import {
  displayName,
  isSameFile,
  STANDARD,
  STANDARD_OUTPUT,
  statOf,
  statOfInput,
} from "./files.js";
import { Job } from "./job.js";
import { checkPlainText } from "./plain-text.js";
import { writeOutput } from "./output.js";
import { isTerminal } from "./terminal.js";
import type { ConvertFlags } from "./usage/flags.js";

/** The main command, `strip` and `redo`. */
export async function convert(action: Action, paths: string[], flags: ConvertFlags): Promise<void> {
  const { output = STANDARD } = flags;
  if (output !== STANDARD && statOf(output)?.isDirectory())
    throw wrongUsage(`${output} is a folder; to write into it, use --out-dir`);
  const job = await Job.fromFlags(flags);
  if (flags.write ?? flags.check ?? flags.outDir !== undefined) {
    await (await import("./folders/convert-each.js")).convertEach(job, action, paths, flags);
  } else {
    await convertJoined(job, action, await expand(job, paths, flags), output);
  }
  // A file that failed may have had what the selector matches.
  if (action !== "strip" && Number(process.exitCode ?? 0) < ExitStatus.WrongUsage)
    job.warnOfUnusedSelectors();
}

/** Expands the globs that no shell has, and refuses folders. */
async function expand(job: Job, paths: string[], flags: ConvertFlags): Promise<string[]> {
  if (paths.length === 0) return [STANDARD];
  const folder = paths.find((path) => statOf(path)?.isDirectory());
  if (folder !== undefined) {
    throw wrongUsage(
      `${folder} is a folder; add --write to change its files, --out-dir DIR to write them elsewhere, or --check to list them`,
    );
  }
  if (!flags.ignore && paths.every(statOfInput)) return paths;
  const { findFiles, isCandidate } = await import("./folders/find-files.js");
  const { files, ...findings } = findFiles(job, paths, flags);
  const failures = [...findings.failures, ...findings.unreadFolders];
  if (failures[0] && (flags.output ?? STANDARD) !== STANDARD) throw failures[0];
  failures.forEach(reportFailure);
  return files.filter(isCandidate).map(({ path }) => path);
}

/** The inputs go, one after the other, to one output. */
async function convertJoined(
  job: Job,
  action: Action,
  paths: string[],
  output: string,
): Promise<void> {
  if (output === STANDARD) refuseRedirectedInput(paths);

  async function* convertAll(): AsyncGenerator<Uint8Array> {
    for (const path of paths) {
      try {
        const document = await openDocument(job, path, action);
        // The pages of a book are many files too.
        if (paths.length > 1 || document.format === "epub") job.warnings.file = document.name;
        if (document.format === "epub") checkBookOutput(document, paths, output);
        checkPlainText(job, action, document, isSameFile(path, output));
        yield* convertDocument(job, action, document);
      } catch (error) {
        // A file with a part missing must not take the place of the old one.
        if (output !== STANDARD) throw error;
        reportFailure(error);
      }
    }
  }
  const isInPlace = paths.some((path) => isSameFile(path, output));
  const source = isInPlace ? statOf(output) : undefined;
  await writeOutput(output, convertAll(), source).finally(() => job.warnings.sumUp());
  if (output !== STANDARD) job.warnIfReadOnly(output);
}

/** `shyphen a >> a` would fill the disk. */
function refuseRedirectedInput(paths: string[]): void {
  const path = paths.find((it) => isSameFile(it, STANDARD_OUTPUT));
  if (path === undefined) return;
  const message = `${displayName(path)} is both input and output; use -o or --write in place of ">"`;
  throw new ShyphenError("FILE_ERROR", message);
}

function checkBookOutput({ name }: Document, paths: string[], output: string): void {
  if (paths.length > 1)
    throw wrongUsage(`${name}: a book cannot be joined to other files; add --write or --out-dir`);
  if (output === STANDARD && isTerminal(STANDARD_OUTPUT))
    throw wrongUsage(`${name}: a book cannot be shown on a terminal; add -o FILE or --write`);
}
