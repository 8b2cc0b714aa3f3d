import { previewText } from "../../bytes/signature.js";
import type { Action } from "../../engine/setup.js";
import { printable } from "../../errors.js";
import { isMachineFile, MACHINE_FILE_HEAD } from "../../readers/machine-files.js";
import {
  convertDocument,
  type Document,
  formatOfPath,
  openDocument,
  overlookedMarkup,
} from "../document.js";
import { ExitStatus, raiseStatus, reportFailure, wrongUsage } from "../exit.js";
import { fileError, readChunks, STANDARD, statOf } from "../files.js";
import type { ConvertFlags } from "../flags.js";
import type { Job } from "../job.js";
import { print, writeOutput } from "../output.js";
import { clearStatus } from "../terminal.js";
import { unlessSame } from "./difference.js";
import { findFiles, type FoundFile, realPathOf } from "./find-files.js";
import { Mirror } from "./mirror.js";
import { type Outcome, Progress } from "./progress.js";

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
  for (const file of distinct) {
    job.place = file.path;
    try {
      progress.count(await batch.convert(file, paths.length === 1 && file.kind === "named"));
    } catch (error) {
      reportFailure(fileError(error, "read", file.path));
      progress.count("failed");
    }
  }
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

function isCandidate({ kind }: FoundFile): boolean {
  return kind === "named" || kind === "found";
}

/** Arguments may overlap, and with a `mark` a second pass would add to the first. */
function withoutRepeats(files: FoundFile[]): FoundFile[] {
  return [...new Map(files.map((file) => [realPathOf(file.path), file])).values()];
}

class Batch {
  constructor(
    private readonly job: Job,
    private readonly action: Action,
    private readonly progress: Progress,
    private readonly destination: Mirror | "write" | "check",
  ) {}

  async convert(file: FoundFile, isAlone: boolean): Promise<Outcome> {
    if (!isCandidate(file)) return this.skip(file);
    const document = await openDocument(this.job, file.path);
    try {
      // Several names may come from a shell's `dist/*`, which takes scripts and robots.txt too.
      const doubt = isAlone ? undefined : this.doubtAbout(document, file);
      if (doubt) {
        if (file.kind === "named")
          this.job.warn(`${file.path} is left alone, since ${doubt}; name it alone, or add --from`);
        return await this.skip(file);
      }
      const chunks = this.progress.measure(convertDocument(this.job, this.action, document));
      return (await this.deliver(file.path, chunks)) ? "changed" : "unchanged";
    } finally {
      await document.close();
    }
  }

  private doubtAbout(document: Document, { kind }: FoundFile): string | undefined {
    const { from } = this.job;
    const { path, format, head } = document;
    if (format === "epub" || (from && kind === "named")) return undefined;
    if (!from && !formatOfPath(path)) return "its extension is of no known format";
    const text = previewText(head.subarray(0, MACHINE_FILE_HEAD));
    // `--from xml` is the way to ask for XML of any vocabulary.
    if (from !== "xml" && isMachineFile(path, text)) return "it seems to be for programs";
    return !from && overlookedMarkup(document) ? "it holds markup" : undefined;
  }

  private async skip({ path, kind }: FoundFile): Promise<Outcome> {
    const { destination } = this;
    if (destination instanceof Mirror)
      await (kind === "link" ? destination.link(path) : destination.write(path, readChunks(path)));
    return "skipped";
  }

  /** Tells whether the content is new. */
  private async deliver(path: string, chunks: AsyncGenerator<Uint8Array>): Promise<boolean> {
    if (this.destination instanceof Mirror) return this.destination.write(path, chunks);
    const content = await unlessSame(path, chunks);
    if (!content) return false;
    if (this.destination === "write") {
      await writeOutput(path, content);
    } else {
      // A fault further on would keep `--write` from changing the file, so it is looked for.
      while (!(await content.next()).done);
      raiseStatus(ExitStatus.WouldChange);
      clearStatus();
      await print(`${printable(path)}\n`);
    }
    return true;
  }
}
