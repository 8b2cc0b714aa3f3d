import { Readable } from "node:stream";
import { finished } from "node:stream/promises";
import { crc32 } from "node:zlib";
import { encodingsFor } from "../../bytes/encodings.js";
import { Transcoder } from "../../bytes/transcoder.js";
import { type Action, onceEach, type Setup } from "../../engine/setup.js";
import { quote, ShyphenError, withPlace } from "../../errors.js";
import type { Entry } from "./archive.js";
import { type ContentDocument, openBook } from "./book.js";
import { Packer } from "./packer.js";

/** The content documents of a book, in reading order. */
export async function* contentDocuments(bytes: Uint8Array): AsyncGenerator<ContentDocument> {
  yield* (await openBook(bytes)).documents.values();
}

export function checkBookOptions({ options: { to = "soft" } }: Setup, action: Action): void {
  if (action === "strip" || to === "soft" || to === "entity") return;
  const message = `${quote(to)} output cannot be made from an EPUB: use "soft" or "entity"`;
  throw new ShyphenError("BAD_OPTION", message);
}

/** Applies the action to each content document. A book that needs no change is returned as it is. */
export async function convertBook(
  setup: Setup,
  action: Action,
  bytes: Uint8Array,
): Promise<Uint8Array> {
  checkBookOptions(setup, action);
  const { entries, mimetype, documents } = await openBook(bytes);
  const onWarning = onceEach(setup.options.onWarning);
  let isChanged = entries[0] !== mimetype || isPacked(mimetype);

  async function* contentOf(entry: Entry): AsyncGenerator<Uint8Array> {
    const from = documents.get(entry)?.format;
    const chunks = from
      ? convertEntry(setup.with({ from, onWarning }), action, entry)
      : entry.read();
    let size = 0;
    let checksum = 0;
    for await (const chunk of chunks) {
      if (chunk.length === 0) continue;
      size += chunk.length;
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    isChanged ||= size !== entry.record.uncompressedSize || checksum !== entry.record.crc32;
  }

  const packer = new Packer();
  for (const entry of new Set([mimetype, ...entries])) {
    const compress = entry !== mimetype && isPacked(entry);
    await packer.add(entry, contentOf(entry), compress).catch((error: unknown) => {
      throw withPlace(error, entry.name);
    });
  }
  const converted = await packer.end();
  return isChanged ? converted : bytes;
}

function isPacked({ record }: Entry): boolean {
  return record.compressionMethod !== 0;
}

async function* convertEntry(
  setup: Setup,
  action: Action,
  entry: Entry,
): AsyncGenerator<Uint8Array> {
  // Reading systems know only Unicode, so `outputEncoding` does not reach into a book.
  const options = { encoding: setup.options.encoding };
  const transcoder = new Transcoder(setup, action, encodingsFor({ options, format: setup.format }));
  try {
    for await (const chunk of entry.read()) yield transcoder.write(chunk);
  } catch (error) {
    // Damage tends to show first as invalid text, but the CRC names the cause.
    if (error instanceof ShyphenError && error.code === "BAD_ENCODING")
      await finished(Readable.from(entry.read()).resume());
    throw error;
  }
  yield transcoder.end();
}
