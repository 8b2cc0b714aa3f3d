import { functionsFor } from "./api/functions.js";
import { fullPlatform } from "./api/platform.js";

export * from "./api/common.js";
export { type DictionaryOptions, loadDictionary } from "./languages/dictionaries/load.js";
export { hyphenateFields } from "./api/fields.js";
export * from "./inspect/index.js";
export { wrap, type WrapOptions } from "./wrap/index.js";

const functions = functionsFor(fullPlatform);

/** Adds hyphenation points to a document. It is cheap to call again and again. */
export const hyphenate = functions.hyphenate;

/** Takes the soft hyphens out of a document's prose, the author's own too. */
export const strip = functions.strip;

/** Compiles options into a hyphenator, which also works on single words and can be edited. */
export const createHyphenator = functions.createHyphenator;
