import {
  type Codec,
  commonLength,
  concatBytes,
  copyBytes,
  invalidBytes,
  NO_BYTES,
} from "./codec.js";

const strictDecoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const encoder = new TextEncoder();

export const UTF_8: Codec = {
  name: "utf-8",
  createDecoder() {
    let unfinished = NO_BYTES;
    let offset = 0;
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
  encode: (text) => encoder.encode(text),
  canEncode: () => true,
};

export function isUtf8(bytes: Uint8Array, isWhole: boolean): boolean {
  return decodeValid(isWhole ? bytes : bytes.subarray(0, wholeLength(bytes))) !== undefined;
}

export function isAllUtf8(chunks: Iterable<Uint8Array>): boolean {
  let unfinished = NO_BYTES;
  for (const chunk of chunks) {
    const bytes = concatBytes(unfinished, chunk);
    if (!isUtf8(bytes, false)) return false;
    unfinished = copyBytes(bytes.subarray(wholeLength(bytes)));
  }
  return unfinished.length === 0;
}

function decodeValid(bytes: Uint8Array): string | undefined {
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
