import { ShyphenError } from "../errors.js";
import { encodingOfSignature, unmarkedUtf16 } from "./signature.js";

/** Decodes a config, pattern or exception file: UTF-8 or UTF-16, with or without a byte order mark. */
export function decodeFile(bytes: Uint8Array, name: string): string {
  const encoding = encodingOfSignature(bytes) ?? unmarkedUtf16(bytes) ?? "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  const invalid = text.indexOf("\ufffd");
  if (invalid < 0) return text;
  const line = text.slice(0, invalid).split(/\r\n?|\n/).length;
  throw new ShyphenError(
    "BAD_ENCODING",
    `${name}:${line}: this is not valid ${encoding.toUpperCase()}; save the file as UTF-8`,
  );
}
