import { placeInFile, ShyphenError } from "../errors.js";
import { evidentEncoding } from "./signature.js";

/** Decodes a config, pattern or exception file: UTF-8 or UTF-16, with or without a byte order mark. */
export function decodeFile(bytes: Uint8Array, name: string): string {
  const encoding = evidentEncoding(bytes) ?? "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  const invalid = text.indexOf("\ufffd");
  if (invalid < 0) return text;

  throw new ShyphenError(
    "BAD_ENCODING",
    `${placeInFile(name, text, invalid)}: this is not valid ${encoding.toUpperCase()}; save the file as UTF-8`,
  );
}
