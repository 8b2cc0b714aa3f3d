// What the Node streams have in common.

import type { Duplex, TransformCallback } from "node:stream";

/** A string written as "hex" or "latin1" stands for bytes. */
export function asWritten(chunk: Buffer | string, encoding: BufferEncoding): Buffer | string {
  return typeof chunk === "string" && !/^utf-?8$/i.test(encoding)
    ? Buffer.from(chunk, encoding)
    : chunk;
}

/** Does the work for one chunk, and reports how it went. */
export function settle(done: TransformCallback, work: () => void): void {
  try {
    work();
  } catch (error) {
    done(error as Error);
    return;
  }
  done();
}

/** through2's streams act as Node's do, and its own types must stay out of our declarations. */
export function asDuplex(stream: unknown): Duplex {
  return stream as Duplex;
}
