import { ShyphenError, theOption } from "../errors.js";

/** One character encoding, which never puts U+FFFD or `?` in place of what it cannot handle. */
export interface Codec {
  /** The WHATWG name, in lower case. */
  readonly name: string;
  /** Makes a decoder for a document from `offset` on, which may be cut anywhere. A byte order mark is kept. */
  createDecoder(offset: number): (bytes: Uint8Array, isFinal: boolean) => string;
  encode(text: string): Uint8Array;
  canEncode: (character: string) => boolean;
}

/** The labels that are suggested to users. */
export const COMMON_ENCODINGS = [
  "utf-8",
  "utf-16le",
  "utf-16be",
  "windows-1250",
  "windows-1251",
  "windows-1252",
  "latin1",
  "koi8-r",
];

export function invalidBytes(codec: Codec, offset: number): ShyphenError {
  return new ShyphenError(
    "BAD_ENCODING",
    `the byte at offset ${offset} is not valid ${codec.name.toUpperCase()}; ` +
      `set ${theOption("encoding")} to the right one, such as windows-1252`,
  );
}

export function concatBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  return first.length === 0 ? second : joinBytes([first, second]);
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const size = parts.reduce((sum, part) => sum + part.length, 0);
  const whole = parts.find((part) => part.length === size);
  if (whole) return whole;
  const joined = new Uint8Array(size);
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

/** A copy to keep, since callers may fill their buffer again. */
export function copyBytes(bytes: Uint8Array): Uint8Array {
  return new Uint8Array(bytes);
}

export const NO_BYTES: Uint8Array = new Uint8Array(0);

/** How many bytes at the start of `written` are those of `original`. */
export function commonLength(original: Uint8Array, written: Uint8Array): number {
  let length = 0;
  while (length < written.length && written[length] === original[length]) length++;
  return length;
}

/** `instanceof` would refuse the bytes of another realm, such as a frame's or a test runner's. */
export function isBytes(value: unknown): value is Uint8Array {
  return Object.prototype.toString.call(value) === "[object Uint8Array]";
}
