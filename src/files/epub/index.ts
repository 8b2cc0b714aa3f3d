import { setupForAnyFormat } from "../../api/any-format.js";
import { isBytes } from "../../bytes/codec.js";
import type { Action } from "../../engine/setup.js";
import { ShyphenError } from "../../errors.js";
import type { Options } from "../../options/options.js";
import { convertBook } from "./convert.js";

/**
 * Hyphenates the content documents of an EPUB in the book's language. Navigation, metadata and all
 * other entries stay as they are. So do pages with a fixed layout. An encrypted, signed or damaged
 * book is refused with the code `BAD_EPUB`.
 *
 * @example
 * await writeFile("out.epub", await hyphenateEpub(await readFile("book.epub"), { minLength: 6 }));
 */
export function hyphenateEpub(book: Uint8Array, options: Options = {}): Promise<Uint8Array> {
  return convert("hyphenate", book, options);
}

/** Takes the soft hyphens out of the content documents of an EPUB, the author's own too. */
export function stripEpub(book: Uint8Array, options: Options = {}): Promise<Uint8Array> {
  return convert("strip", book, options);
}

async function convert(action: Action, book: unknown, options: Options): Promise<Uint8Array> {
  if (!isBytes(book)) {
    const message = "the book must be a Buffer or Uint8Array, such as readFile gives";
    throw new ShyphenError("BAD_INPUT", message);
  }
  return convertBook(setupForAnyFormat(options), action, book);
}
