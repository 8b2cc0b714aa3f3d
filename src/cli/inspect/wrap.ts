import { awaitLanguage } from "../../engine/guessing.js";
import { Transcoder } from "../../bytes/transcoder.js";
import { Converters } from "../../files/converters.js";
import { check } from "../../options/shapes.js";
import {
  checkWrappable,
  isWrappable,
  setupForWrapping,
  widthShape,
  Wrapper,
} from "../../wrap/wrapper.js";
import { blameDocument, type Document, openDocument } from "../document.js";
import { wrongUsage } from "../exit.js";
import { isSameFile, STANDARD } from "../files.js";
import { type Job, PLATFORM } from "../job.js";
import { writeOutput } from "../output.js";
import type { CommonFlags } from "../usage/flags.js";
import { Screen } from "./screen.js";
import { startJob } from "./sources.js";

export interface WrapFlags extends CommonFlags {
  width?: number;
  justify?: true;
}

export async function wrapFiles(paths: string[], flags: WrapFlags): Promise<void> {
  const { width = new Screen(flags).width, justify, output = STANDARD } = flags;
  check(widthShape, width, ["--width"]);
  const job = await startJob(flags);
  checkWrappable(job.from ?? "text");
  const converters = new Converters(
    setupForWrapping(job.setup.options, PLATFORM, { guess: awaitLanguage }),
  );

  async function* wrapAll(): AsyncGenerator<Uint8Array> {
    for (const path of paths.length > 0 ? paths : [STANDARD]) {
      const document = await openDocument(job, path);
      checkFormat(job, document, output);
      try {
        const format = document.format === "annotated" ? "annotated" : "text";
        const setup = await converters.setupForFile({ ...document, format });
        const encodings = await converters.encodingsFor(setup, document);
        const transcoder = new Transcoder(setup, new Wrapper(setup, { width, justify }), encodings);
        for await (const chunk of document.chunks) yield transcoder.write(chunk);
        yield transcoder.end();
      } catch (error) {
        throw blameDocument(error, document);
      }
    }
  }
  await writeOutput(output, wrapAll());
}

/** Markup can be read as plain text, as `fmt` reads it, but must not be replaced by the result. */
function checkFormat(job: Job, { name, path, format }: Document, output: string): void {
  if (isWrappable(format)) return;
  if (format === "epub") throw wrongUsage(`${name} is a book, and only plain text can be wrapped`);
  const problem = `${name} seems to be ${format}, which wrapping as plain text may damage`;
  if (isSameFile(path, output)) throw wrongUsage(`${problem}; to do it anyway, add --from text`);
  job.warn(problem);
}
