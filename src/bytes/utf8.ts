import {
  type Codec,
  commonLength,
  concatBytes,
  copyBytes,
  invalidBytes,
  NO_BYTES,
} from "./codec.js";

/** Node's `transcode` is several times faster than the standard classes. Bundlers do not see it here. */
const node = (globalThis as { process?: Partial<typeof process> }).process?.getBuiltinModule?.(
  "node:buffer",
);
const WORTH_TRANSCODING = 256;
/** Up to this length, text is encoded by way of one buffer, which then stays in the processor's cache. */
const USUAL_LENGTH = 1 << 17;
let units: Buffer | undefined;

const strictDecoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const encoder = new TextEncoder();

export const UTF_8: Codec = {
  name: "utf-8",
  createDecoder(offset) {
    let unfinished = NO_BYTES;
    // Whole sequences are decoded in one go, which is much faster than the decoder's stream mode.
    return (chunk, isFinal) => {
      const bytes = concatBytes(unfinished, chunk);
      const whole = bytes.subarray(0, isFinal ? bytes.length : wholeLength(bytes));
      const text = decodeValid(whole);
      if (text === undefined) throw invalidBytes(UTF_8, offset + validLength(whole));
      unfinished = copyBytes(bytes.subarray(whole.length));
      offset += whole.length;
      return text;
    };
  },
  encode,
  canEncode: () => true,
};

/** The first chunk that is not valid UTF-8, if any. Unless they are the whole, the last may end anywhere. */
export function firstInvalidChunk(
  chunks: Iterable<Uint8Array>,
  isWhole: boolean,
): Uint8Array | undefined {
  let unfinished = NO_BYTES;
  for (const chunk of chunks) {
    const bytes = concatBytes(unfinished, chunk);
    const length = wholeLength(bytes);
    if (decodeValid(bytes.subarray(0, length)) === undefined) return copyBytes(bytes);
    unfinished = copyBytes(bytes.subarray(length));
  }
  return isWhole && unfinished.length > 0 ? unfinished : undefined;
}

function encode(text: string): Uint8Array {
  if (!node || text.length < WORTH_TRANSCODING) return encoder.encode(text);
  try {
    units ??= node.Buffer.allocUnsafeSlow(2 * USUAL_LENGTH);
    const source =
      text.length > USUAL_LENGTH
        ? node.Buffer.from(text, "utf16le")
        : units.subarray(0, units.write(text, "utf16le"));
    return node.transcode(source, "utf16le", "utf8");
  } catch {
    // A string with a lone surrogate has no UTF-8, and the encoder does as all of Node does.
    return encoder.encode(text);
  }
}

function decodeValid(bytes: Uint8Array): string | undefined {
  if (node && bytes.length >= WORTH_TRANSCODING && !node.isAscii(bytes)) {
    return node.isUtf8(bytes)
      ? node.transcode(bytes, "utf8", "utf16le").toString("utf16le")
      : undefined;
  }
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** The length without a sequence that is cut off at the end. */
function wholeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const leadingOnes = Math.clz32(~(bytes[bytes.length - back]! << 24));
    if (leadingOnes !== 1) return leadingOnes > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** Where the first invalid sequence starts. */
function validLength(bytes: Uint8Array): number {
  const rewritten = encoder.encode(new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes));
  return wholeLength(rewritten.subarray(0, commonLength(bytes, rewritten)));
}
