import { concatBytes, copyBytes, NO_BYTES } from "../bytes/codec.js";
import type { Action } from "../engine/setup.js";
import { ShyphenError, withPlace } from "../errors.js";
import { WholeBook } from "../files/converters.js";
import { classify, type Clues } from "../files/identify.js";
import { type Kind, notProse } from "../formats/not-prose.js";
import type { FileFormat } from "../format-registry.js";
import { displayName, STANDARD, STANDARD_INPUT, statOfInput } from "./files.js";
import { readChunks, rereadChunks } from "./input.js";
import type { Job } from "./job.js";
import { isTerminal, say } from "./terminal.js";

/** An open input whose format is known. */
export interface Document {
  readonly path: string;
  readonly name: string;
  readonly format: FileFormat;
  /** The first bytes. */
  readonly head: Uint8Array;
  /** All bytes, the head too. Each chunk is good only until the next is asked for. */
  readonly chunks: AsyncIterable<Uint8Array>;
  /** All bytes once more, if it is a regular file. */
  readonly readAhead: (() => Iterable<Uint8Array>) | undefined;
  readonly isPiped: boolean;
  /** Needed only if the chunks are not read to their end. */
  close(): Promise<unknown>;
}

const END_OF_INPUT_KEY = process.platform === "win32" ? "Ctrl-Z and Enter" : "Ctrl-D";

export function cluesAbout({ from, setup }: Job, path: string, action?: Action): Clues {
  const name = path === STANDARD ? undefined : path;
  return { from, name, action, encoding: setup.options.encoding };
}

/** Opens a file or standard input, and refuses it if it is plainly no prose. */
export async function openDocument(job: Job, path: string, action?: Action): Promise<Document> {
  const opened = await openIfProse(job, path, action);
  if ("format" in opened) return opened;
  throw withPlace(notProse(opened), displayName(path));
}

/** Opens a file or standard input. What is no prose is closed again, and its kind returned. */
export async function openIfProse(
  job: Job,
  path: string,
  action?: Action,
): Promise<Document | Kind> {
  if (path === STANDARD && isTerminal(STANDARD_INPUT))
    say(
      `waiting for text on standard input; end it with ${END_OF_INPUT_KEY}, or see "shyphen --help"`,
    );
  const clues = cluesAbout(job, path, action);
  const rest = readChunks(path);
  const close = (): Promise<unknown> => rest.return(undefined);
  let head = NO_BYTES;
  let format: FileFormat | Kind | undefined;
  while (!format) {
    const next = await rest.next();
    if (!next.done) head = concatBytes(head, copyBytes(next.value));
    format = await classify(clues, { content: head, isWhole: next.done === true });
  }
  if (typeof format === "object") {
    await close();
    return format;
  }
  const readAhead = statOfInput(path)?.isFile() ? () => rereadChunks(path) : undefined;
  const chunks = prepend(head, rest);
  return {
    path,
    name: displayName(path),
    format,
    head,
    chunks,
    readAhead,
    isPiped: !readAhead,
    close,
  };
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

export async function readBook({ chunks }: Document): Promise<Uint8Array> {
  const book = new WholeBook((bytes) => bytes);
  for await (const chunk of chunks) book.write(chunk);
  return book.end();
}

/** The bytes of a document after the action. An error names the document. */
export async function* convertDocument(
  job: Job,
  action: Action,
  document: Document,
): AsyncGenerator<Uint8Array> {
  try {
    const converter = await job.start(action, document);
    for await (const chunk of document.chunks) yield converter.write(chunk);
    yield await converter.end();
  } catch (error) {
    throw blameDocument(error, document);
  }
}

/** Puts the name of the document in front of an error, unless the error has it already. */
export function blameDocument(error: unknown, { name }: Document): unknown {
  return error instanceof ShyphenError && error.code !== "FILE_ERROR"
    ? withPlace(error, name)
    : error;
}
