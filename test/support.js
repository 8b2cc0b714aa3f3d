import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { hyphenate, strip } from "shyphen";
import { createHyphenateStream } from "shyphen/stream";
import { expect } from "vitest";

export const SHY = "\u00ad";

/** The bytes that the stream makes of these chunks. */
export function streamBytes(chunks, options) {
  const stream = createHyphenateStream(options);
  return buffer(Readable.from(chunks).pipe(stream));
}

export async function hyphenateInChunks(chunks, options) {
  return (await streamBytes(chunks, options)).toString();
}

export function singleBytes(input) {
  return Array.from(Buffer.from(input), (byte) => Buffer.of(byte));
}

/** Hyphenates, and checks the first three promises on the way. */
export async function hyphenateChecked(input, options) {
  const output = hyphenate(input, options);
  expect(output.replaceAll(SHY, ""), "nothing else changes").toBe(input.replaceAll(SHY, ""));
  expect(strip(output, options), "strip undoes it").toBe(strip(input, options));
  expect(hyphenate(output, options), "twice is once").toBe(output);
  expect(
    await hyphenateInChunks(singleBytes(input), { encoding: "utf-8", ...options }),
    "chunks do not matter",
  ).toBe(output);
  return output;
}

/** A case is written as its result, with `‧` at each soft hyphen. */
export async function expectBreaks(expected, options) {
  const output = await hyphenateChecked(expected.replaceAll("‧", ""), options);
  expect(output.replaceAll(SHY, "‧")).toBe(expected.replaceAll(SHY, "‧"));
}
