import {
  closeSync,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileError, STANDARD, systemCode } from "./files.js";

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const STANDARD_OUTPUT = 1;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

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
  const existing = statSync(path, { throwIfNoEntry: false });
  // A device or a named pipe cannot be replaced, and a link is to stay a link.
  if (existing && !existing.isFile())
    await withFile(path, "w", (descriptor) => writeAll(descriptor, chunks));
  else await replaceFile(existing ? realpathSync(path) : path, existing?.mode, chunks);
}

/** Whatever happens, the file is afterwards either the old one or the whole new one. */
async function replaceFile(path: string, mode: number | undefined, chunks: Chunks): Promise<void> {
  const draft = join(dirname(path), `.${basename(path).slice(0, 60)}.${process.pid}.shyphen`);
  const abandon = (signal: NodeJS.Signals): void => {
    rmSync(draft, { force: true });
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, abandon);
  try {
    await withFile(draft, "wx", async (descriptor) => {
      if (mode !== undefined) fchmodSync(descriptor, mode);
      await writeAll(descriptor, chunks);
      if (mode !== undefined) fsyncSync(descriptor);
    });
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, abandon);
  }
}

async function withFile(
  path: string,
  flags: string,
  use: (descriptor: number) => Promise<void>,
): Promise<void> {
  const descriptor = openSync(path, flags);
  try {
    await use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

async function writeAll(descriptor: number, chunks: Chunks): Promise<void> {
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
