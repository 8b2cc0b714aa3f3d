import {
  accessSync,
  closeSync,
  constants,
  lstatSync,
  openSync,
  realpathSync,
  type Stats,
  statSync,
  writeSync,
} from "node:fs";
import { basename } from "node:path";
import { ShyphenError } from "../errors.js";
import { DANGLING_LINK, fileError, STANDARD, STANDARD_OUTPUT, systemCode } from "./files.js";
import { isTerminal } from "./terminal.js";

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Paths that may lead to a file that the shell has opened, and perhaps appends to. */
const OPEN_DESCRIPTOR = /^\/(?:dev\/(?:stdout|stderr|fd\/)|proc\/self\/fd\/)/;
/** On Windows these names are devices in every folder, but Node would make files of them. */
const WINDOWS_DEVICE = /^(?:nul|con|prn|aux|com\d|lpt\d)$/i;
/** The codes for a pipe that its reader has closed. Windows gives the second. */
const CLOSED_PIPE = ["EPIPE", "EOF"];

/**
 * Writes to a file or to standard output. A pipe that its reader closes, as `head` does, is not an
 * error. If the file is also the input, `source` is how it was before it was read.
 */
export async function writeOutput(path: string, chunks: Chunks, source?: Stats): Promise<void> {
  try {
    if (path !== STANDARD) await writeFile(path, chunks, source);
    else if (isTerminal(STANDARD_OUTPUT)) await writeToTerminal(chunks);
    else await writeAll(STANDARD_OUTPUT, chunks);
  } catch (error) {
    if (!CLOSED_PIPE.includes(systemCode(error) ?? ""))
      throw fileError(error, "write", path === STANDARD ? "standard output" : path);
  }
}

export function print(text: string, path = STANDARD): Promise<void> {
  return writeOutput(path, [Buffer.from(text)]);
}

/** A Windows console reads plain bytes in its own code page. Node's stream hands it Unicode. */
async function writeToTerminal(chunks: Chunks): Promise<void> {
  // A failed write is also reported to its callback.
  process.stdout.once("error", () => undefined);
  for await (const chunk of chunks) {
    await new Promise<void>((resolve, reject) => {
      process.stdout.write(chunk, (error) => (error ? reject(error) : resolve()));
    });
  }
}

async function writeFile(path: string, chunks: Chunks, source?: Stats): Promise<void> {
  const writeThrough = (descriptor: number): Promise<void> =>
    writeAll(descriptor, chunks).finally(() => closeSync(descriptor));
  if (process.platform === "win32" && WINDOWS_DEVICE.test(basename(path)))
    return writeThrough(openSync(`//./${basename(path)}`, constants.O_WRONLY));
  const stats = statSync(path, { throwIfNoEntry: false });
  // A device or a named pipe cannot be replaced, and a link is to stay a link.
  if (stats && (!stats.isFile() || OPEN_DESCRIPTOR.test(path)))
    return writeThrough(openSync(path, stats.isFile() ? "a" : "w"));
  if (!stats && lstatSync(path, { throwIfNoEntry: false }))
    throw new ShyphenError("FILE_ERROR", `cannot write ${path}: ${DANGLING_LINK}`);
  // A rename needs only the right to write the folder, so it would replace a read-only file.
  if (stats) accessSync(path, constants.W_OK);
  const { replaceFile } = await import("./replace-file.js");
  await replaceFile(
    stats ? realpathSync.native(path) : path,
    stats && { stats, isReplaced: true },
    (descriptor) => writeAll(descriptor, chunks),
    source,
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
