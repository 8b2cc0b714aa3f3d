// Reading the XML files that describe a book.

import { posix } from "node:path";
import { unescape } from "node:querystring";
import { NO_BYTES } from "../../bytes/codec.js";
import { encodingsFor } from "../../bytes/encodings.js";
import { DocumentDecoder } from "../../bytes/transcoder.js";
import { withPlace } from "../../errors.js";
import xml from "../../formats/xml/index.js";
import type { XmlElement } from "../../formats/xml/xml-element.js";
import { XmlScanner } from "../../formats/xml/xml-scanner.js";
import type { Entry } from "./archive.js";

export type FindEntry = (name: string) => Entry | undefined;

export const LONGEST_FIELD = 100;

/** The entry that a URL names. Some books leave their URLs unescaped. */
export function follow(url: string, folder: string, find: FindEntry): Entry | undefined {
  const at = (path: string): Entry | undefined => find(posix.resolve("/", folder, path).slice(1));
  return at(unescape(url.replace(/#.*/, ""))) ?? at(url);
}

/** Calls `visit` at the end of each element, with the start of the text that it ends in. */
export async function scan(
  entry: Entry,
  visit: (element: XmlElement, text: string) => void,
): Promise<void> {
  let text = "";
  const scanner = new XmlScanner({
    doctype: () => undefined,
    open: () => (text = ""),
    characters: (piece) => (text = (text + piece.text).trimStart().slice(0, LONGEST_FIELD)),
    close: (element) => visit(element, text.trim()),
  });
  const decoder = new DocumentDecoder(encodingsFor({ options: {}, format: xml }));
  try {
    for await (const chunk of entry.read()) scanner.write(decoder.decode(chunk, false));
    scanner.write(decoder.decode(NO_BYTES, true));
    scanner.end();
  } catch (error) {
    throw withPlace(error, entry.name);
  }
}
