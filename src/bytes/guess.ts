// The encoding of HTML that declares none. A browser may guess another, so only ASCII is safe to add.

import type { Codec } from "./codec.js";
import { onlyAscii, requireCodec, unknownEncoding } from "./codecs.js";
import { firstInvalidChunk, UTF_8 } from "./utf8.js";

const WHOLE_PAGE = /<!doctype\s+html|<html[\s>]/i;
/** Bytes above ASCII that stand close together, as in Russian or Japanese, and seldom in Western text. */
const FOREIGN_RUN = /[\x80-\x9f\xa1-\xff]{4,}|(?:[\x81-\x83][@-~]){2,}/g;

/** `start` is the text that was searched for a declaration, and `chunks` all bytes that can be had. */
export function guessCodec(start: string, chunks: Iterable<Uint8Array>, isWhole: boolean): Codec {
  const invalid = firstInvalidChunk(chunks, isWhole);
  if (invalid)
    return onlyAscii(isWestern(invalid) ? requireCodec("windows-1252") : unknownEncoding());
  // A fragment has the encoding of the page that it goes into. A page that has UTF-8 in it already
  // is either read as UTF-8, or garbled anyway.
  return WHOLE_PAGE.test(start) && !/[^\0-\x7f]/.test(start) ? onlyAscii(UTF_8) : UTF_8;
}

function isWestern(bytes: Uint8Array): boolean {
  const text = Array.from(bytes.subarray(0, 1 << 20), (byte) => String.fromCharCode(byte)).join("");
  const aboveAscii = text.replace(/[^\x80-\xff]+/g, "").length;
  return (text.match(FOREIGN_RUN) ?? []).join("").length * 3 <= aboveAscii;
}
