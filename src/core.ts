import { functionsFor } from "./api/functions.js";
import { loadLanguage } from "./languages/none-bundled.js";

export * from "./api/common.js";

const functions = functionsFor({ loadLanguage, formats: {} });

/** Adds hyphenation points to a document. It is cheap to call again and again. */
export const hyphenate = functions.hyphenate;

/** Takes the soft hyphens out of a document's prose, the author's own too. */
export const strip = functions.strip;

/** Compiles options into a hyphenator, which also works on single words and can be edited. */
export const createHyphenator = functions.createHyphenator;
