import type { Action } from "../engine/setup.js";
import { convertDocument, openDocument } from "./document.js";
import { reportFailure } from "./exit.js";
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
        yield* convertDocument(job, action, await openDocument(job, path));
      } catch (error) {
        // A file with a part missing must not take the place of the old one.
        if (output !== STANDARD) throw error;
        reportFailure(error);
      }
    }
  }
  await writeOutput(output, convertAll());
}
