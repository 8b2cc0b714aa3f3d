import { concatBytes, copyBytes, NO_BYTES } from "../bytes/codec.js";
import { evidentEncoding, previewText, signatureLength } from "../bytes/signature.js";
import { Transcoder } from "../bytes/transcoder.js";
import type { Action } from "../engine/setup.js";
import { ShyphenError, withPlace } from "../errors.js";
import { checkLimit } from "../limits.js";
import { formatOfContent, formatOfFileName } from "../formats/detect.js";
import { displayName, STANDARD, STANDARD_INPUT, statOfInput } from "./files.js";
import { withFlatHeap } from "./heap.js";
import { readChunks, rereadChunks } from "./input.js";
import type { InputFormat, Job } from "./job.js";
import { isTerminal, say } from "./terminal.js";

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
const BINARY_FILES: [signature: string, description: string][] = [
  ["%PDF-", "a PDF, whose lines are already set"],
  ["\x1f\x8b", "compressed with gzip; unpack it first"],
  [ZIP_SIGNATURE, "a ZIP archive; for a book, add --from epub"],
];

export function formatOfPath(path: string): InputFormat | undefined {
  return /\.epub$/i.test(path) ? "epub" : formatOfFileName(path);
}

/** Opens a file or standard input. Its format is the one named, or else what its name or start shows. */
export async function openDocument(job: Job, path: string): Promise<Document> {
  if (path === STANDARD && isTerminal(STANDARD_INPUT)) {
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

export function previewOf(head: Uint8Array): string {
  return previewText(head.subarray(0, PREVIEW_LENGTH));
}

function formatOfHead(head: Uint8Array, isWhole: boolean): InputFormat | undefined {
  const text = previewOf(head);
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

/** The bytes of a document after the action, each chunk good until the next. An error names the document. */
export async function* convertDocument(
  job: Job,
  action: Action,
  document: Document,
): AsyncGenerator<Uint8Array> {
  try {
    if (document.format === "epub") {
      const { convertBook } = await import("../files/epub/convert.js");
      yield await convertBook(job.setup, action, await readBook(document));
      return;
    }
    const setup = await job.setupFor(document.format);
    const encodings = await job.encodingsFor(setup, document);
    const transcoder = new Transcoder(setup, action, encodings);
    for await (const chunk of withFlatHeap(document.chunks)) yield transcoder.write(chunk);
    yield transcoder.end();
  } catch (error) {
    throw blameDocument(error, document);
  }
}

/** Puts the name of the document in front of an error, unless the error has it already. */
export function blameDocument(error: unknown, document: Document): unknown {
  if (!(error instanceof ShyphenError) || error.code === "FILE_ERROR") return error;
  // No `--encoding` helps with a file that is not text.
  const binary = error.code === "BAD_ENCODING" && describeBinary(document);
  return withPlace(
    binary ? new ShyphenError(error.code, `this is ${binary}`) : error,
    document.name,
  );
}

function describeBinary({ format, head }: Document): string | undefined {
  if (format === "epub") return undefined;
  const start = Buffer.from(head.subarray(0, 1024)).toString("latin1");
  const known = BINARY_FILES.find(([signature]) => start.startsWith(signature));
  if (known) return known[1];
  return start.includes("\0") && !evidentEncoding(head) ? "a binary file, not text" : undefined;
}
