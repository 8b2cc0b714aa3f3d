import {
  closeSync,
  fstatSync,
  openSync,
  read,
  readFileSync,
  readSync,
  type Stats,
  statSync,
} from "node:fs";
import { getSystemErrorMap, promisify } from "node:util";
import { decodeFile } from "../bytes/decode-file.js";
import { ShyphenError } from "../errors.js";

/** The name that stands for standard input or output. */
export const STANDARD = "-";

const STANDARD_INPUT = 0;
const CHUNK_SIZE = 1 << 16;
/** In milliseconds. */
const LONGEST_BUSY_TIME = 50;

const readInto = promisify(read);
const spareBuffers: Buffer[] = [];
let lastTurn = Date.now();

export function displayName(path: string): string {
  return path === STANDARD ? "standard input" : path;
}

export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && "errno" in error
    ? (error as NodeJS.ErrnoException).code
    : undefined;
}

/** Words an error of the operating system for a user. Others pass unchanged. */
export function fileError(error: unknown, verb: "read" | "write", path: string): unknown {
  if (systemCode(error) === undefined) return error;
  const { code, errno = 0, message } = error as NodeJS.ErrnoException;
  let reason = getSystemErrorMap().get(errno)?.[1] ?? message;
  if (code === "EISDIR") reason = "it is a folder";
  if (code === "ENOENT" && verb === "write") reason = "its folder does not exist";
  return new ShyphenError("FILE_ERROR", `cannot ${verb} ${path}: ${reason}`, { cause: error });
}

export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw fileError(error, "read", path);
  }
}

/** Reads a config, pattern or exception file. */
export function readText(path: string): string {
  return decodeFile(readBytes(path), path);
}

/** What is at a path, or undefined if that cannot be told. Opening it will say why. */
export function statOf(file: string | number): Stats | undefined {
  try {
    return typeof file === "number" ? fstatSync(file) : statSync(file);
  } catch {
    return undefined;
  }
}

export function statOfInput(path: string): Stats | undefined {
  return statOf(path === STANDARD ? STANDARD_INPUT : path);
}

/** A file or standard input, as it arrives. Each chunk is good only until the next is asked for. */
export async function* readChunks(path: string): AsyncGenerator<Uint8Array> {
  let descriptor = STANDARD_INPUT;
  const buffer = spareBuffers.pop() ?? Buffer.allocUnsafe(CHUNK_SIZE);
  try {
    if (path !== STANDARD) descriptor = openSync(path, "r");
    const readNext = fstatSync(descriptor).isFile() ? readAtOnce : readWhenReady;
    for (let length; (length = await readNext(descriptor, buffer)) > 0;)
      yield buffer.subarray(0, length);
  } catch (error) {
    const code = systemCode(error);
    // Node's own stream is slower to start, but can wait for input that is set not to block.
    if (path === STANDARD && code === "EAGAIN") yield* process.stdin;
    else if (code !== "EOF") throw fileError(error, "read", displayName(path));
  } finally {
    spareBuffers.push(buffer);
    if (descriptor !== STANDARD_INPUT) closeSync(descriptor);
  }
}

async function readWhenReady(descriptor: number, buffer: Buffer): Promise<number> {
  return (await readInto(descriptor, buffer, 0, buffer.length, null)).bytesRead;
}

/** A regular file never makes us wait, so it is read with no trip to the thread pool. */
async function readAtOnce(descriptor: number, buffer: Buffer): Promise<number> {
  // Signals and timers are only served when the event loop gets a turn.
  if (Math.abs(Date.now() - lastTurn) > LONGEST_BUSY_TIME) {
    await new Promise(setImmediate);
    lastTurn = Date.now();
  }
  return readSync(descriptor, buffer);
}

/** Reads a regular file apart from any other reading of it. Each chunk is good until the next. */
export function* rereadChunks(path: string, end = Infinity): Generator<Uint8Array> {
  let descriptor = STANDARD_INPUT;
  const buffer = spareBuffers.pop() ?? Buffer.allocUnsafe(CHUNK_SIZE);
  try {
    if (path !== STANDARD) descriptor = openSync(path, "r");
    for (let offset = 0, length; offset < end; offset += length) {
      length = readSync(descriptor, buffer, 0, Math.min(CHUNK_SIZE, end - offset), offset);
      if (length === 0) return;
      yield buffer.subarray(0, length);
    }
  } catch (error) {
    throw fileError(error, "read", displayName(path));
  } finally {
    spareBuffers.push(buffer);
    if (descriptor !== STANDARD_INPUT) closeSync(descriptor);
  }
}
