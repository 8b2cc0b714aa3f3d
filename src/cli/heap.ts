/** By this much input, the heap has all the room that streaming needs. */
const SETTLED_AFTER = 16_000_000;

/**
 * Passes a document's chunks on, and keeps memory flat if there are many. Left alone, V8 goes on
 * doubling its space for young objects for as long as a stream runs, although it gains little by it.
 */
export async function* withFlatHeap(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let left = SETTLED_AFTER;
  for await (const chunk of chunks) {
    if (left > 0 && (left -= chunk.length) <= 0) {
      process.getBuiltinModule("node:v8").setFlagsFromString("--semi-space-growth-factor=1");
    }
    yield chunk;
  }
}
