import { Transform, type TransformCallback } from "node:stream";
import { fullPlatform } from "../api/platform.js";
import { encodingsFor } from "../bytes/encodings.js";
import { Transcoder } from "../bytes/transcoder.js";
import { Setup } from "../engine/setup.js";
import type { Options } from "../settings/options.js";

/**
 * A stream that hyphenates one document. It takes Buffers or strings, cut anywhere, and gives
 * Buffers in the encoding of the input.
 */
export function createHyphenateStream(options: Options = {}): Transform {
  const setup = new Setup(options, fullPlatform);
  const transcoder = new Transcoder(setup, "hyphenate", encodingsFor(setup));
  return new Transform({
    // Otherwise a surrogate pair that is split between two strings would be lost.
    decodeStrings: false,
    transform(chunk: Buffer | string, encoding, done) {
      settle(done, () => this.push(transcoder.write(asWritten(chunk, encoding))));
    },
    flush(done) {
      settle(done, () => this.push(transcoder.end()));
    },
  });
}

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
