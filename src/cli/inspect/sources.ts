import { NO_BYTES } from "../../bytes/codec.js";
import { DocumentDecoder, type Encodings } from "../../bytes/transcoder.js";
import { withPlace } from "../../errors.js";
import type { Source } from "../../inspect/prose.js";
import { checkLimit } from "../../limits.js";
import { BYTE_ORDER_MARK } from "../../unicode.js";
import { blameDocument, type Document, openDocument, readBook } from "../document.js";
import { wrongUsage } from "../exit.js";
import { isSameFile, STANDARD } from "../files.js";
import type { CommonFlags } from "../usage/flags.js";
import { Job } from "../job.js";

/** These commands write no document, so a config file's output format must not get in the way. */
export function startJob(flags: CommonFlags): Promise<Job> {
  return Job.fromFlags({ ...flags, to: "soft" });
}

/** Unlike a hyphenated document, a report cannot stand in for its input. */
export function refuseToOverwrite(
  paths: readonly string[],
  { output = STANDARD }: CommonFlags,
): void {
  if (output !== STANDARD && paths.some((path) => isSameFile(path, output)))
    throw wrongUsage(`${output} is an input, and the report would replace it; name another file`);
}

/** The text of each file or of standard input, and of each chapter of a book. */
export async function* readSources(job: Job, paths: readonly string[]): AsyncGenerator<Source> {
  for (const path of paths.length > 0 ? paths : [STANDARD]) {
    const document = await openDocument(job, path);
    try {
      yield* sourcesIn(job, document);
    } catch (error) {
      throw blameDocument(error, document);
    }
  }
}

async function* sourcesIn(job: Job, document: Document): AsyncGenerator<Source> {
  const { name } = document;
  if (document.format !== "epub") {
    const setup = await job.setupFor(document.format);
    const text = await decode(document.chunks, await job.encodingsFor(setup, document));
    yield { name, format: setup.format, text };
    return;
  }
  const { contentDocuments } = await import("../../files/epub/convert.js");
  const { encodingsFor } = await import("../../bytes/encodings.js");
  for await (const { entry, format } of contentDocuments(await readBook(document))) {
    const text = await decode(
      entry.read(),
      encodingsFor({ options: job.setup.options, format }),
    ).catch((error: unknown) => {
      throw withPlace(error, entry.name);
    });
    yield { name: `${name}: ${entry.name}`, format, text };
  }
}

async function decode(chunks: AsyncIterable<Uint8Array>, encodings: Encodings): Promise<string> {
  const decoder = new DocumentDecoder(encodings);
  let text = "";
  for await (const chunk of chunks) {
    text += decoder.decode(chunk, false);
    checkLimit("inspectedText", text.length);
  }
  text += decoder.decode(NO_BYTES, true);
  return text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
}
