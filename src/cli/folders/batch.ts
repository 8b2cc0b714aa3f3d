import { previewText } from "../../bytes/signature.js";
import type { Action } from "../../engine/setup.js";
import { printable } from "../../errors.js";
import { isMachineFile, MACHINE_FILE_HEAD } from "../../formats/machine-files.js";
import { convertDocument, type Document, formatOfPath, openDocument } from "../document.js";
import { ExitStatus, raiseStatus } from "../exit.js";
import { readChunks } from "../input.js";
import type { Job } from "../job.js";
import { checkTexSource, overlookedMarkup } from "../misreading.js";
import { print, writeOutput } from "../output.js";
import { clearStatus } from "../terminal.js";
import { unlessSame } from "./difference.js";
import { type FoundFile, isCandidate } from "./find-files.js";
import { Mirror } from "./mirror.js";
import type { Outcome, Progress } from "./progress.js";
import type { Conversion } from "./workers.js";

/** Decides what becomes of each file, and sees to it. */
export class Batch {
  constructor(
    private readonly job: Job,
    private readonly action: Action,
    private readonly progress: Progress,
    private readonly destination: Mirror | "write" | "check",
  ) {}

  /** `ready` is the result, if a worker thread has made it already. */
  async convert(
    file: FoundFile,
    isAlone: boolean,
    ready: Conversion | undefined,
  ): Promise<Outcome> {
    if (!isCandidate(file)) return this.skip(file);
    const document = await openDocument(this.job, file.path);
    try {
      // Several names may come from a shell's `dist/*`, which takes scripts and robots.txt too.
      const doubt = this.doubtAbout(document, file);
      if (doubt && !isAlone) {
        if (file.kind === "named")
          this.job.warn(`${file.path} is left alone, since ${doubt}; name it alone, or add --from`);
        return await this.skip(file);
      }
      checkTexSource(this.job, this.action, document, this.destination === "write");
      if (doubt && document.format === "text" && this.action === "hyphenate")
        this.job.warn(`${file.path} is read as plain text, although ${doubt}${this.undoing()}`);
      for (const warning of ready?.warnings ?? []) this.job.setup.options.onWarning?.(warning);
      const chunks = this.progress.measure(
        ready?.chunks ?? convertDocument(this.job, this.action, document),
      );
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
    return overlookedMarkup(this.job, document) ? "it holds markup" : undefined;
  }

  private undoing(): string {
    const { to = "soft", mark } = this.job.setup.options;
    return to === "soft" && mark === undefined ? '; "shyphen strip" undoes that' : "";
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
