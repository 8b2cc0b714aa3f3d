import { closeSync, fstatSync, openSync, read, readSync } from "node:fs";
import { promisify } from "node:util";
import { copyBytes } from "../bytes/codec.js";
import { displayName, fileError, STANDARD, STANDARD_INPUT, systemCode } from "./files.js";
import { isTerminal } from "./terminal.js";

/** The text of a larger chunk would count as a large object in V8, and get fresh pages each time. */
const CHUNK_SIZE = 1 << 15;
/** In milliseconds. */
const LONGEST_BUSY_TIME = 50;

const spareBuffers: Buffer[] = [];
let lastTurn = Date.now();

/** A file or standard input, as it arrives. Each chunk is good only until the next is asked for. */
export async function* readChunks(path: string): AsyncGenerator<Uint8Array> {
  // Only Node's stream gets Unicode from a Windows console.
  if (path === STANDARD && isTerminal(STANDARD_INPUT)) {
    yield* process.stdin;
    return;
  }
  let descriptor = STANDARD_INPUT;
  const buffer = spareBuffers.pop() ?? Buffer.allocUnsafe(CHUNK_SIZE);
  try {
    if (path !== STANDARD) descriptor = openSync(path, "r");
    // A pipe may keep us waiting for ever, and a listener for Ctrl-C must be served meanwhile.
    const mayBlock = process.listenerCount("SIGINT") === 0 || fstatSync(descriptor).isFile();
    const readNext = mayBlock ? readAtOnce : readWhenReady;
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

export async function readWhole(path: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of readChunks(path)) chunks.push(copyBytes(chunk));
  return Buffer.concat(chunks);
}

async function readWhenReady(descriptor: number, buffer: Buffer): Promise<number> {
  return (await promisify(read)(descriptor, buffer, 0, buffer.length, null)).bytesRead;
}

/** Spares the trip to the thread pool, which takes longer than the reading. */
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
