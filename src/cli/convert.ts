import type { Action } from "../engine/setup.js";
import { convertDocument, openDocument } from "./document.js";
import { reportFailure, wrongUsage } from "./exit.js";
import { STANDARD } from "./files.js";
import type { CommonFlags } from "./flags.js";
import { Job } from "./job.js";
import { writeOutput } from "./output.js";

/** The main command and `strip`: the inputs go, one after the other, to one output. */
export async function convert(action: Action, paths: string[], flags: CommonFlags): Promise<void> {
  const job = await Job.fromFlags(flags);
  const { output = STANDARD } = flags;

  async function* convertAll(): AsyncGenerator<Uint8Array> {
    for (const path of paths.length > 0 ? paths : [STANDARD]) {
      try {
        const document = await openDocument(job, path);
        if (document.format === "epub") await checkBookOutput(document.name, paths, output);
        yield* convertDocument(job, action, document);
      } catch (error) {
        // A file with a part missing must not take the place of the old one.
        if (output !== STANDARD) throw error;
        reportFailure(error);
      }
    }
  }
  await writeOutput(output, convertAll());
}

async function checkBookOutput(name: string, paths: string[], output: string): Promise<void> {
  if (paths.length > 1)
    throw wrongUsage(`${name}: a book cannot be joined to other files; add --write or --out-dir`);
  if (output === STANDARD && (await import("node:tty")).isatty(1))
    throw wrongUsage(`${name}: a book cannot be shown on a terminal; add -o FILE or --write`);
}
