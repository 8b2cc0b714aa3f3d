import { type Stats, statSync } from "node:fs";
import type { Action } from "../../engine/setup.js";
import { withPlace } from "../../errors.js";
import { leftAlone, notProse } from "../../formats/not-prose.js";
import { cluesAbout, convertDocument, openIfProse } from "../document.js";
import { readChunks } from "../input.js";
import type { Job } from "../job.js";
import { writeOutput } from "../output.js";
import { checkPlainText } from "../plain-text.js";
import { unlessSame } from "./difference.js";
import { type FoundFile, isCandidate } from "./find-files.js";
import { Mirror } from "./mirror.js";
import type { Outcome, Progress } from "./progress.js";

/** Converts, copies or skips each file. */
export class Batch {
  constructor(
    private readonly job: Job,
    private readonly action: Action,
    private readonly progress: Progress,
    private readonly destination: Mirror | "write" | "check",
    private readonly hasOneArgument: boolean,
  ) {}

  async convert(file: FoundFile): Promise<Outcome> {
    if (!isCandidate(file)) return this.skip(file);
    const { job, action } = this;
    const isNamedAlone = file.kind === "named" && this.hasOneArgument;
    const source = statSync(file.path);
    const clues = { ...cluesAbout(job, file.path), action, origin: file.origin };
    const { document, kind, isRoutine } = await openIfProse(file.path, clues);
    try {
      if (kind && !isNamedAlone) {
        if (!isRoutine) job.warnings.add(leftAlone(kind));
        return await this.skip(file);
      }
      if (!document) throw withPlace(notProse(kind!), file.path);
      checkPlainText(job, action, document, this.destination === "write", kind);
      const chunks = this.progress.measure(convertDocument(job, action, document));
      return (await this.deliver(file.path, chunks, source)) ? "changed" : "unchanged";
    } finally {
      await document?.close();
    }
  }

  private async skip({ path, kind }: FoundFile): Promise<Outcome> {
    const { destination } = this;
    if (destination instanceof Mirror)
      await (kind === "link" ? destination.link(path) : destination.write(path, readChunks(path)));
    return "skipped";
  }

  /** Tells whether the content is new. */
  private async deliver(
    path: string,
    chunks: AsyncGenerator<Uint8Array>,
    source: Stats,
  ): Promise<boolean> {
    if (this.destination instanceof Mirror) return this.destination.write(path, chunks, source);
    const content = await unlessSame(path, chunks);
    if (!content) return false;
    if (this.destination === "write") {
      await writeOutput(path, content, source);
      this.job.warnIfReadOnly(path);
    } else {
      // A fault further on would keep `--write` from changing the file, so it is looked for.
      while (!(await content.next()).done);
    }
    return true;
  }
}
