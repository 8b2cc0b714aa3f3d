import { closeSync, openSync, read, readFileSync } from "node:fs";
import { getSystemErrorMap, promisify } from "node:util";
import { decodeFile } from "../bytes/decode-file.js";
import { ShyphenError } from "../errors.js";

/** The name that stands for standard input or output. */
export const STANDARD = "-";

const CHUNK_SIZE = 1 << 16;
const readInto = promisify(read);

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
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  const reason = getSystemErrorMap().get(errno)?.[1] ?? message;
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

/** A file or standard input, as it arrives. Each chunk is good only until the next is asked for. */
export async function* readChunks(path: string): AsyncGenerator<Uint8Array> {
  let descriptor = 0;
  try {
    if (path !== STANDARD) descriptor = openSync(path, "r");
    const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
    for (
      let length;
      (length = (await readInto(descriptor, buffer, 0, CHUNK_SIZE, null)).bytesRead) > 0;
    ) {
      yield buffer.subarray(0, length);
    }
  } catch (error) {
    const code = systemCode(error);
    // Node's own stream is slower to start, but can wait for input that is set not to block.
    if (path === STANDARD && code === "EAGAIN") yield* process.stdin;
    else if (code !== "EOF") throw fileError(error, "read", displayName(path));
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}
