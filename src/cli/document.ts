import { concatBytes, copyBytes, NO_BYTES } from "../bytes/codec.js";
import { previewText, signatureLength } from "../bytes/signature.js";
import { Transcoder } from "../bytes/transcoder.js";
import type { Action } from "../engine/setup.js";
import { ShyphenError, withPlace } from "../errors.js";
import { checkLimit } from "../limits.js";
import { formatOfContent, formatOfFileName } from "../readers/detect.js";
import { displayName, readChunks, rereadChunks, STANDARD, statOfInput } from "./files.js";
import { withFlatHeap } from "./heap.js";
import type { InputFormat, Job } from "./job.js";
import { say } from "./terminal.js";

/** An input whose format is known. */
export interface Document {
  readonly path: string;
  readonly name: string;
  readonly format: InputFormat;
  /** Its first bytes. */
  readonly head: Uint8Array;
  /** All its bytes, the head too. Each chunk is good only until the next is asked for. */
  readonly chunks: AsyncIterable<Uint8Array>;
  /** All its bytes once more, at once, if it is a regular file; otherwise none. */
  readAhead: () => Iterable<Uint8Array>;
  /** Needed only if the chunks are not read to their end. */
  close(): Promise<unknown>;
}

const PREVIEW_LENGTH = 1 << 14;
const ZIP_SIGNATURE = "PK\x03\x04";

export function formatOfPath(path: string): InputFormat | undefined {
  return /\.epub$/i.test(path) ? "epub" : formatOfFileName(path);
}

/** Opens a file or standard input. Its format is the one named, or else what its name or start shows. */
export async function openDocument(job: Job, path: string): Promise<Document> {
  if (path === STANDARD && (await import("node:tty")).isatty(0)) {
    say('waiting for text on standard input; end it with Ctrl-D, or see "shyphen --help"');
  }
  const named = job.from ?? formatOfPath(path);
  const rest = readChunks(path);
  let head = NO_BYTES;
  let format: InputFormat | undefined;
  while (!format) {
    const next = await rest.next();
    const isWhole = next.done === true;
    if (!next.done) head = concatBytes(head, copyBytes(next.value));
    if (isWhole || head.length >= signatureLength(head))
      format = named ?? formatOfHead(head, isWhole);
  }
  return {
    path,
    name: displayName(path),
    format,
    head,
    chunks: prepend(head, rest),
    readAhead: () => (statOfInput(path)?.isFile() ? rereadChunks(path) : []),
    close: () => rest.return(undefined),
  };
}

function formatOfHead(head: Uint8Array, isWhole: boolean): InputFormat | undefined {
  const text = previewText(head.subarray(0, PREVIEW_LENGTH));
  if (text.startsWith(ZIP_SIGNATURE)) return "epub";
  return ZIP_SIGNATURE.startsWith(text) && !isWhole ? undefined : formatOfContent(text, isWhole);
}

async function* prepend(
  head: Uint8Array,
  rest: AsyncGenerator<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  try {
    yield head;
    yield* rest;
  } finally {
    await rest.return(undefined);
  }
}

/** The markup that a document which is read as plain text seems to be. */
export function overlookedMarkup({ format, head }: Document): "html" | "xml" | undefined {
  if (format !== "text") return undefined;
  const text = previewText(head.subarray(0, PREVIEW_LENGTH));
  const shown = formatOfContent(text, true);
  return (shown === "html" || shown === "xml") && /<[/!?]/.test(text) ? shown : undefined;
}

/** A ZIP archive has its index at the end, so a book is read whole. */
export async function readBook({ chunks }: Document): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    checkLimit("epubSize", (size += chunk.length));
    parts.push(copyBytes(chunk));
  }
  return Buffer.concat(parts);
}

/** The bytes of a document after the action. An error names the document. */
export async function* convertDocument(
  job: Job,
  action: Action,
  document: Document,
): AsyncGenerator<Uint8Array> {
  try {
    if (document.format === "epub") {
      const { convertBook } = await import("../epub/convert.js");
      yield await convertBook(job.setup, action, await readBook(document));
      return;
    }
    const setup = await job.setupFor(document.format);
    const encodings = await job.encodingsFor(setup, document);
    const transcoder = new Transcoder(setup, action, encodings);
    for await (const chunk of withFlatHeap(document.chunks)) yield transcoder.write(chunk);
    yield transcoder.end();
  } catch (error) {
    if (!(error instanceof ShyphenError) || error.code === "FILE_ERROR") throw error;
    const { explainBadBytes } = await import("./mistakes.js");
    throw withPlace(explainBadBytes(error, document), document.name);
  }
}
