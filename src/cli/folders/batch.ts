import type { Action } from "../../engine/setup.js";
import { printable, withPlace } from "../../errors.js";
import { classifyByLabel, textOf } from "../../files/identify.js";
import { notProse } from "../../formats/not-prose.js";
import {
  isNamedForPrograms,
  isTakenByName,
  isWorthTelling,
  reasonToSkip,
} from "../../files/selection.js";
import { FORMATS } from "../../format-registry.js";
import { cluesAbout, convertDocument, type Document, openIfProse } from "../document.js";
import { ExitStatus, raiseStatus } from "../exit.js";
import { readChunks } from "../input.js";
import type { Job } from "../job.js";
import { print, warnIfReadOnly, writeOutput } from "../output.js";
import { checkPlainText } from "../plain-text.js";
import { clearStatus } from "../terminal.js";
import { unlessSame } from "./difference.js";
import { type FoundFile, isCandidate } from "./find-files.js";
import { Mirror } from "./mirror.js";
import type { Outcome, Progress } from "./progress.js";

/** Several names may come from a shell's `dist/*`, which takes scripts and robots.txt too. */
interface Naming {
  /** There is just one argument. */
  readonly isAlone: boolean;
  /** All the arguments are JSON or PO files, as those of `locales/*.json` are. */
  readonly areAllCatalogues: boolean;
}

/** Decides what becomes of each file, and does it. */
export class Batch {
  constructor(
    private readonly job: Job,
    private readonly action: Action,
    private readonly progress: Progress,
    private readonly destination: Mirror | "write" | "check",
    private readonly naming: Naming,
  ) {}

  async convert(file: FoundFile): Promise<Outcome> {
    if (!isCandidate(file)) return this.skip(file);
    const { job, action } = this;
    const isNamedAlone = file.kind === "named" && this.naming.isAlone;
    const document = await openIfProse(job, file.path, action);
    if (!("format" in document)) {
      if (isNamedAlone) throw withPlace(notProse(document), file.path);
      const message = `left alone: ${notProse(document).message}`;
      if (file.kind === "named" || !isNamedForPrograms(file.path))
        job.warnings.add({ code: "LEFT_ALONE", message });
      return this.skip(file);
    }
    try {
      const doubt = this.doubtAbout(document, file);
      if (doubt && !isNamedAlone) {
        if (file.kind === "named" || isWorthTelling(doubt)) {
          const message = `left alone, since ${doubt}; name it alone, or add --from`;
          job.warnings.add({ code: "LEFT_ALONE", message });
        }
        return await this.skip(file);
      }
      checkPlainText(job, action, document, this.destination === "write", doubt);
      const chunks = this.progress.measure(convertDocument(job, action, document));
      return (await this.deliver(file.path, chunks)) ? "changed" : "unchanged";
    } finally {
      await document.close();
    }
  }

  private doubtAbout({ path, format, head }: Document, { kind }: FoundFile): string | undefined {
    const clues = cluesAbout(this.job, path, this.action);
    if (format === "epub" || (clues.from && kind === "named")) return undefined;
    if (kind === "named" && !isTakenByName(path)) {
      if (classifyByLabel(clues) !== format) return "its extension is of no known format";
      if (!this.naming.areAllCatalogues && FORMATS[format].isMostlyData)
        return `${FORMATS[format].title} among other files is mostly for programs`;
    }
    return reasonToSkip(clues, format, textOf(head), kind === "named");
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
      warnIfReadOnly(this.job.warnings, path);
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
