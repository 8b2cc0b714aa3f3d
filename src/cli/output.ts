import { closeSync, openSync, realpathSync, statSync, writeSync } from "node:fs";
import { fileError, STANDARD, STANDARD_OUTPUT, systemCode } from "./files.js";

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** These may lead to a file that the shell has opened, and perhaps appends to. */
const OPEN_DESCRIPTOR = /^\/(?:dev\/(?:stdout|stderr|fd\/)|proc\/self\/fd\/)/;

/** Writes to a file or to standard output. A reader that has had enough, as `head` has, is no error. */
export async function writeOutput(path: string, chunks: Chunks): Promise<void> {
  try {
    if (path === STANDARD) await writeAll(STANDARD_OUTPUT, chunks);
    else await writeFile(path, chunks);
  } catch (error) {
    if (systemCode(error) !== "EPIPE")
      throw fileError(error, "write", path === STANDARD ? "standard output" : path);
  }
}

export function print(text: string, path = STANDARD): Promise<void> {
  return writeOutput(path, [Buffer.from(text)]);
}

async function writeFile(path: string, chunks: Chunks): Promise<void> {
  const stats = statSync(path, { throwIfNoEntry: false });
  // A device or a named pipe cannot be replaced, and a link is to stay a link.
  if (stats && (!stats.isFile() || OPEN_DESCRIPTOR.test(path))) {
    const descriptor = openSync(path, stats.isFile() ? "a" : "w");
    await writeAll(descriptor, chunks).finally(() => closeSync(descriptor));
    return;
  }
  const { replaceFile } = await import("./replace-file.js");
  await replaceFile(
    stats ? realpathSync.native(path) : path,
    stats && { stats, isReplaced: true },
    (descriptor) => writeAll(descriptor, chunks),
  );
}

export async function writeAll(descriptor: number, chunks: Chunks): Promise<void> {
  for await (const chunk of chunks) {
    for (let written = 0; written < chunk.length;) {
      try {
        written += writeSync(descriptor, chunk, written);
      } catch (error) {
        if (systemCode(error) !== "EAGAIN") throw error;
        await new Promise((resume) => setTimeout(resume, 1));
      }
    }
  }
}
