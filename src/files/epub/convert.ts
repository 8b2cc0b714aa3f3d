import { Readable } from "node:stream";
import { finished } from "node:stream/promises";
import { crc32 } from "node:zlib";
import { NO_BYTES } from "../../bytes/codec.js";
import { encodingsFor } from "../../bytes/encodings.js";
import { DocumentDecoder, type Encodings, Transcoder } from "../../bytes/transcoder.js";
import type { Action, Setup, ShellChoices } from "../../engine/setup.js";
import { onceEach } from "../../engine/warnings.js";
import { quote, ShyphenError, theOption, withPlace } from "../../errors.js";
import { isDeclaration } from "../../formats/markup/declared-language.js";
import type { ReadableFormat } from "../../formats/reader.js";
import { checkLimit, INSPECTED_TEXT } from "../../limits.js";
import { badBook, type Entry } from "./archive.js";
import { type Book, openBook, SIGNATURES } from "./book.js";
import type { ContentDocument } from "./package-document.js";
import { Packer } from "./packer.js";

/** How many characters of a page may be read to detect its language. */
const LONGEST_SAMPLE = 1_000_000;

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
  const book = await openBook(bytes);
  const pages = await choosePages(setup, action, book);
  if (pages.size === 0) return bytes;
  const converted = await repack(book, (entry) => {
    const forPage = pages.get(entry);
    return forPage ? convertEntry(forPage, action, entry) : entry.read();
  });
  return converted ?? bytes;
}

/** The pages that are to change, each with its setup. Warns of the others, and refuses a signed book. */
export async function choosePages(
  setup: Setup,
  action: Action,
  book: Book,
): Promise<Map<Entry, Setup>> {
  if (book.isSigned) {
    const advice = "hyphenate it before it is signed";
    throw badBook(`the book has a digital signature (${SIGNATURES}), which would break; ${advice}`);
  }
  const onWarning = onceEach(setup.options.onWarning);
  book.warnings.forEach((warning) => onWarning(warning));
  const takesFixed =
    action === "strip" || setup.options.unprotect?.includes("fixed-layout") === true;
  const pages = [...book.documents.values()].filter((it) => takesFixed || !it.isFixed);
  if (pages.length < book.documents.size) {
    const advice = `to take them, add fixed-layout to ${theOption("unprotect")}`;
    const message = `pages with a fixed layout are left alone, since their lines must not move; ${advice}`;
    onWarning({ code: "LEFT_ALONE", message });
  }
  return setUpPages(setup.with({ onWarning }), pages, action);
}

/** A setup for each page, with its format and the language of the book. */
export async function setUpPages(
  setup: Setup,
  pages: readonly ContentDocument[],
  action?: Action,
): Promise<Map<Entry, Setup>> {
  const inBook = (page: ContentDocument | undefined): ShellChoices => ({
    outerLanguage: isDeclaration(page?.language)
      ? { tag: page.language, source: "book" }
      : undefined,
  });
  const forBook = setup.with({}, inBook(pages[0]));
  const chosen = action === "strip" ? setup : await forBook.chooseLanguage(samples(setup, pages));
  return new Map(
    pages.map((page) => [page.entry, chosen.with({ from: page.format }, inBook(page))]),
  );
}

/** The text of a page, or of about `longest` characters at its start. */
export async function readPage(setup: Setup, entry: Entry, longest = Infinity): Promise<string> {
  const decoder = new DocumentDecoder(encodingsOfPage(setup));
  let text = "";
  for await (const chunk of entry.read()) {
    if (text.length < longest) text += decoder.decode(chunk, false);
    checkLimit(INSPECTED_TEXT, text.length);
  }
  return text.length < longest ? text + decoder.decode(NO_BYTES, true) : text;
}

/** The start of each page. The middle of the book comes first, since its front often has notices in English. */
async function* samples(
  setup: Setup,
  pages: readonly ContentDocument[],
): AsyncGenerator<{ format: ReadableFormat; text: string }> {
  const middle = (pages.length - 1) >> 1;
  for (const { entry, format } of [...pages.slice(middle), ...pages.slice(0, middle).reverse()]) {
    // The conversion meets any fault again, and reports it with its cause and place.
    const text = await readPage(setup.with({ from: format }), entry, LONGEST_SAMPLE).catch(
      () => "",
    );
    yield { format, text };
  }
}

/** Packs the book anew with the content that `contentFor` gives. Undefined if nothing has changed. */
async function repack(
  { entries, mimetype }: Book,
  contentFor: (entry: Entry) => AsyncIterable<Uint8Array>,
): Promise<Uint8Array | undefined> {
  let isChanged = entries[0] !== mimetype || isPacked(mimetype);

  async function* contentOf(entry: Entry): AsyncGenerator<Uint8Array> {
    let size = 0;
    let checksum = 0;
    for await (const chunk of contentFor(entry)) {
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
  return isChanged ? converted : undefined;
}

function isPacked({ record }: Entry): boolean {
  return record.compressionMethod !== 0;
}

async function* convertEntry(
  setup: Setup,
  action: Action,
  entry: Entry,
): AsyncGenerator<Uint8Array> {
  const transcoder = new Transcoder(setup, action, encodingsOfPage(setup));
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

/** Reading systems know only Unicode, so `outputEncoding` does not reach into a book. */
function encodingsOfPage({ options: { encoding }, format }: Setup): Encodings {
  return encodingsFor({ options: { encoding }, format });
}
