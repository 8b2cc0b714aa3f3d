import { NO_BYTES } from "../../bytes/codec.js";
import { DocumentDecoder } from "../../bytes/transcoder.js";
import type { Setup } from "../../engine/setup.js";
import { withPlace } from "../../errors.js";
import { decide } from "../../files/decide.js";
import type { SourceWithSetup } from "../../inspect/prose.js";
import { PROSE_OF_SOURCE } from "../../inspect/typesetter-sources.js";
import { checkLimit, INSPECTED_TEXT } from "../../limits.js";
import { BYTE_ORDER_MARK } from "../../unicode.js";
import { blameDocument, cluesAbout, type Document, openDocument, readBook } from "../document.js";
import { wrongUsage } from "../exit.js";
import { isSameFile, STANDARD } from "../files.js";
import type { CommonFlags } from "../usage/flags.js";
import { Job } from "../job.js";

/** These commands write no document, so a config file's output format must not get in the way. */
export function startJob(flags: CommonFlags): Promise<Job> {
  return Job.fromFlags({ ...flags, to: "soft" });
}

/** A single word is too short to detect its language from. */
export function forSingleWords(setup: Setup): Setup {
  if (setup.scopes.detectsLanguage)
    throw wrongUsage(
      "the language of a single word cannot be detected; name a language, such as de",
    );
  return setup.with({}, { guess: undefined });
}

/** A report that is written over its input would destroy the document. */
export function refuseToOverwrite(paths: string[], { output = STANDARD }: CommonFlags): void {
  if (paths.some((path) => isSameFile(path, output)))
    throw wrongUsage(`${output} is an input, and the report would replace it; name another file`);
}

/**
 * The text of each file or of standard input, and of each chapter of a book. With the action "list",
 * also the prose of a source for TeX, Typst or roff.
 */
export async function* readSources(
  job: Job,
  paths: readonly string[],
  action?: "list",
): AsyncGenerator<SourceWithSetup> {
  for (const path of paths.length > 0 ? paths : [STANDARD]) {
    const document = await openDocument(job, path, action);
    try {
      for await (const source of sourcesIn(job, document))
        yield action && document.format === "text" ? await withoutCode(job, path, source) : source;
    } catch (error) {
      throw blameDocument(error, document);
    }
  }
}

async function* sourcesIn(job: Job, document: Document): AsyncGenerator<SourceWithSetup> {
  const { name, format } = document;
  if (format !== "epub") {
    const setup = await job.setupForFile({ ...document, format });
    const decoder = new DocumentDecoder(await job.encodingsFor(setup, document));
    yield { name, format: setup.format, text: withoutMark(await decode(document, decoder)), setup };
    return;
  }
  const { readPage, setUpPages } = await import("../../files/epub/convert.js");
  const { openBook } = await import("../../files/epub/book.js");
  const { documents } = await openBook(await readBook(document));
  for (const [entry, setup] of await setUpPages(job.setup, [...documents.values()])) {
    const text = await readPage(setup, entry).catch((error: unknown) => {
      throw withPlace(error, entry.name);
    });
    yield { name: `${name}: ${entry.name}`, format: setup.format, text: withoutMark(text), setup };
  }
}

async function withoutCode(
  job: Job,
  path: string,
  source: SourceWithSetup,
): Promise<SourceWithSetup> {
  const decision = await decide(cluesAbout(job, path), { content: source.text, isWhole: true });
  const proseOf = PROSE_OF_SOURCE.get(decision?.kind?.name);
  return proseOf ? { ...source, text: proseOf(source.text) } : source;
}

export async function decode({ chunks }: Document, decoder: DocumentDecoder): Promise<string> {
  let text = "";
  for await (const chunk of chunks) {
    text += decoder.decode(chunk, false);
    checkLimit(INSPECTED_TEXT, text.length);
  }
  return text + decoder.decode(NO_BYTES, true);
}

function withoutMark(text: string): string {
  return text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
}
