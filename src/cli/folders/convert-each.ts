import type { Action } from "../../engine/setup.js";
import { reportFailure, wrongUsage } from "../exit.js";
import { fileError, realPathOf, STANDARD, statOf } from "../files.js";
import type { ConvertFlags } from "../usage/flags.js";
import type { Job } from "../job.js";
import { Batch } from "./batch.js";
import { findFiles, type FoundFile, isCandidate } from "./find-files.js";
import { Mirror } from "./mirror.js";
import { Progress } from "./progress.js";
import { Workers } from "./workers.js";

/** `--write`, `--out-dir` and `--check`: each file on its own, so that a bad one stops no other. */
export async function convertEach(
  job: Job,
  action: Action,
  paths: string[],
  flags: ConvertFlags,
): Promise<void> {
  checkUsage(job, paths, flags);
  const findings = findFiles(paths, flags, job.from);
  const mirror = flags.outDir === undefined ? undefined : new Mirror(flags.outDir, findings);
  findings.failures.forEach(reportFailure);
  const files = mirror ? findings.files : findings.files.filter(isCandidate);
  const distinct = paths.length > 1 && !mirror ? withoutRepeats(files) : files;
  if (findings.failures.length === 0 && !files.some(isCandidate))
    job.warn(
      `found no ${job.from ?? "HTML, XML, Markdown, text or EPUB"} files in ${paths.join(", ")}`,
    );

  const progress = new Progress(distinct.length, job.isQuiet);
  const batch = new Batch(job, action, progress, mirror ?? (flags.check ? "check" : "write"));
  const candidates = distinct.filter(isCandidate).map(({ path }) => path);
  const workers = new Workers(candidates, job.setup.options, { action, flags });
  for (const file of distinct) {
    job.place = file.path;
    try {
      const isAlone = paths.length === 1 && file.kind === "named";
      progress.count(await batch.convert(file, isAlone, await workers.take(file.path)));
    } catch (error) {
      reportFailure(fileError(error, "read", file.path));
      progress.count("failed");
    }
  }
  await workers.stop();
  if (mirror) progress.finish({ changed: "written", unchanged: "up to date", skipped: "copied" });
  else progress.finish(flags.check ? { changed: "would change" } : {});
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
