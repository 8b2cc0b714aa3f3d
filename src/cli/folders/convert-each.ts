import type { Action } from "../../engine/setup.js";
import { printable } from "../../errors.js";
import { classifyByLabel } from "../../files/identify.js";
import { FORMATS } from "../../format-registry.js";
import { cluesAbout } from "../document.js";
import { ExitStatus, raiseStatus, reportFailure, wrongUsage } from "../exit.js";
import { fileError, realPathOf, STANDARD, statOf } from "../files.js";
import type { Job } from "../job.js";
import { print } from "../output.js";
import { clearStatus } from "../terminal.js";
import type { ConvertFlags } from "../usage/flags.js";
import { Batch } from "./batch.js";
import { findFiles, type FoundFile, isCandidate } from "./find-files.js";
import { Mirror } from "./mirror.js";
import { Progress } from "./progress.js";

/** `--write`, `--out-dir` and `--check`: each file on its own, so that a bad one stops no other. */
export async function convertEach(
  job: Job,
  action: Action,
  paths: string[],
  flags: ConvertFlags,
): Promise<void> {
  checkUsage(job, paths, flags);
  const findings = findFiles(job, paths, flags);
  const mirror = flags.outDir === undefined ? undefined : new Mirror(flags.outDir, findings);
  // An argument that names nothing may be a mistyped flag, so then no file must change.
  findings.failures.forEach(reportFailure);
  if (findings.failures.length > 0 && !flags.check) return;
  const namedFormats = new Set(
    findings.files
      .filter(({ kind }) => kind === "named")
      .map(({ path }) => classifyByLabel(cluesAbout(job, path))),
  );
  for (const format of namedFormats)
    if (typeof format === "string") await job.check(action, format);

  findings.unreadFolders.forEach(reportFailure);
  if (!process.exitCode && !findings.files.some(isCandidate))
    job.warn(describeNoFiles(job, paths, findings.files));
  const files = mirror ? findings.files : findings.files.filter(isCandidate);
  const distinct = paths.length > 1 && !mirror ? withoutRepeats(files) : files;

  const progress = new Progress(distinct.length, job.warnings.isQuiet);
  const destination = mirror ?? (flags.check ? "check" : "write");
  const batch = new Batch(job, action, progress, destination, paths.length === 1);
  for (const file of distinct) {
    job.warnings.file = file.path;
    const outcome = await batch.convert(file).catch((error: unknown) => {
      reportFailure(fileError(error, "read", file.path));
      return "failed" as const;
    });
    progress.count(outcome);
    if (flags.check && outcome === "changed") {
      raiseStatus(ExitStatus.WouldChange);
      clearStatus();
      await print(`${printable(file.path)}\n`);
    }
  }
  job.warnings.sumUp();
  if (mirror) progress.finish({ changed: "written", unchanged: "up to date", skipped: "copied" });
  else progress.finish(flags.check ? { changed: "would change" } : {});
}

function describeNoFiles({ from }: Job, paths: string[], skipped: FoundFile[]): string {
  const problem = `found no ${from ?? "HTML, XML, Markdown, text or EPUB"} files in ${paths.join(", ")}`;
  const other = skipped
    .map(({ path }) => classifyByLabel({ name: path }))
    .find((format) => typeof format === "string");
  return other && !from
    ? `${problem}; for the ${FORMATS[other].title} files there, add --from ${other}`
    : problem;
}

function checkUsage(job: Job, paths: string[], { write, check }: ConvertFlags): void {
  const flag = write ? "--write" : check ? "--check" : "--out-dir";
  const isStream = (path: string): boolean => {
    const stats = statOf(path);
    return path === STANDARD || (stats !== undefined && !stats.isFile() && !stats.isDirectory());
  };
  if (paths.length === 0 || paths.some(isStream))
    throw wrongUsage(
      `${flag} needs files or folders to work on, such as "." for this one, and takes no pipe`,
    );
  if (write && job.setup.options.to === "json")
    throw wrongUsage(
      "--write would replace the documents with their JSON tokens; use --out-dir or -o",
    );
}

/** Arguments may overlap, and with a `mark` a second pass would add to the first. */
function withoutRepeats(files: FoundFile[]): FoundFile[] {
  return [...new Map(files.map((file) => [realPathOf(file.path), file])).values()];
}
