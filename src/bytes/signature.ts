import { ShyphenError, theOption } from "../errors.js";

/** How many bytes `encodingOfSignature` needs, given the first ones. Plain ASCII needs no wait. */
export function signatureLength(head: Uint8Array): number {
  if (head[0] === 0 || head[1] === 0) return 4;
  return head[0] === 0xef ? 3 : 2;
}

/** The encoding that a byte order mark announces. */
export function encodingOfSignature([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}

/** UTF-16 with no byte order mark would pass for UTF-8, with a NUL beside each letter and so no word in it. */
export function unmarkedUtf16([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first && second === 0 && third && fourth === 0) return "utf-16le";
  return first === 0 && second && third === 0 && fourth ? "utf-16be" : undefined;
}

/** The encoding that the first bytes show, by a byte order mark or by the NULs of UTF-16. */
export function evidentEncoding(head: Uint8Array): string | undefined {
  return encodingOfSignature(head) ?? unmarkedUtf16(head);
}

export function refuseUnmarkedUtf16(head: Uint8Array): void {
  const name = unmarkedUtf16(head);
  if (!name) return;
  throw new ShyphenError(
    "BAD_ENCODING",
    `this looks like UTF-16 with no byte order mark; set ${theOption("encoding")} to ${name}`,
  );
}

/** The start of a document, well enough decoded to read its markup whatever its encoding is. */
export function previewText(head: Uint8Array): string {
  const name = evidentEncoding(head) ?? "utf-8";
  return new TextDecoder(name).decode(head, { stream: true });
}
