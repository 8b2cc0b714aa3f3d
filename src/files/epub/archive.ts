import { isUtf8 } from "node:buffer";
import { crc32 } from "node:zlib";
import yauzl from "yauzl";
import { messageOf, quote, ShyphenError } from "../../errors.js";
import { checkLimit, EPUB_ENTRIES, EPUB_SIZE } from "../../limits.js";

/** A file or folder in a ZIP archive. */
export interface Entry {
  readonly name: string;
  readonly record: yauzl.Entry;
  /** Unpacks the entry, and checks its size and CRC. */
  read(): AsyncGenerator<Buffer>;
}

export function badBook(reason: string, cause?: unknown): ShyphenError {
  return new ShyphenError("BAD_EPUB", reason, { cause });
}

/** Lists an archive. One that is too large is refused here, before anything is unpacked. */
export async function readEntries(book: Uint8Array): Promise<Entry[]> {
  const bytes = Buffer.from(book.buffer, book.byteOffset, book.length);
  const zip = await yauzl
    .fromBufferPromise(bytes, { decodeStrings: false })
    .catch((error: unknown) => {
      const isZip = bytes.toString("latin1", 0, 2) === "PK";
      const reason = isZip
        ? "the book is damaged: its end is cut off or garbled"
        : "this is not an EPUB: it is no ZIP archive";
      throw badBook(reason, error);
    });
  checkLimit(EPUB_ENTRIES, zip.entryCount);

  const entries: Entry[] = [];
  let size = 0;
  try {
    for await (const record of zip.eachEntry()) {
      checkLimit(EPUB_SIZE, (size += record.uncompressedSize));
      if (record.isEncrypted()) throw badBook("the book is encrypted with a password");
      entries.push({ name: nameOf(record), record, read: () => unpack(zip, record) });
    }
  } catch (error) {
    throw asDamage(error);
  }
  return entries;
}

function nameOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: yauzl.Entry): string {
  // Names in an EPUB are UTF-8, though many archivers do not say so.
  const name = isUtf8(fileNameRaw)
    ? fileNameRaw.toString().replaceAll("\\", "/")
    : yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
  if (name === "" || yauzl.validateFileName(name) !== null)
    throw badBook(`the entry ${quote(name)} has a name that leads out of the book`);
  return name;
}

async function* unpack(zip: yauzl.ZipFile, record: yauzl.Entry): AsyncGenerator<Buffer> {
  try {
    let checksum = 0;
    for await (const chunk of (await zip.openReadStreamPromise(record)) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== record.crc32) throw new Error("wrong CRC");
  } catch (error) {
    throw asDamage(error);
  }
}

function asDamage(error: unknown): ShyphenError {
  return error instanceof ShyphenError
    ? error
    : badBook(`the book is damaged: ${messageOf(error)}`, error);
}
