import { closeSync, openSync, readSync } from "node:fs";
import { statOf } from "../files.js";
import { rereadChunks } from "../input.js";

type Chunks = AsyncGenerator<Uint8Array>;

/**
 * Returns undefined if the file holds just these bytes, and otherwise all of the bytes again.
 * Nothing is held in memory: what was the same so far is read back from the file.
 */
export async function unlessSame(path: string, chunks: Chunks): Promise<Chunks | undefined> {
  const stats = statOf(path);
  if (!stats?.isFile()) return chunks;
  const descriptor = openSync(path, "r");
  try {
    let length = 0;
    for (let next; !(next = await chunks.next()).done; length += next.value.length) {
      if (!holds(descriptor, length, next.value)) return resume(path, length, [next.value], chunks);
    }
    return length === stats.size ? undefined : resume(path, length, [], chunks);
  } finally {
    closeSync(descriptor);
  }
}

function holds(descriptor: number, offset: number, chunk: Uint8Array): boolean {
  const old = Buffer.allocUnsafe(chunk.length);
  return readSync(descriptor, old, 0, old.length, offset) === old.length && old.equals(chunk);
}

async function* resume(path: string, length: number, taken: Uint8Array[], rest: Chunks): Chunks {
  if (length > 0) yield* rereadChunks(path, length);
  yield* taken;
  yield* rest;
}
