import { functionsFor } from "./api/functions.js";
import { loadLanguage } from "./languages/none-bundled.js";

export * from "./api/common.js";

const functions = functionsFor({ loadLanguage, formats: {} });

/**
 * Adds soft hyphens to a document. Recent options stay compiled, so calls in a loop are cheap.
 *
 * @example
 * hyphenate("Silbentrennung", { lang: "de", dictionaries: [de], mark: "-" }); // "Sil-ben-tren-nung"
 * @throws A `ShyphenError` for a bad option or bad input.
 */
export const hyphenate = functions.hyphenate;

/**
 * Takes the soft hyphens out of a document's prose, the author's own too.
 *
 * @example
 * strip("ta\u00adble"); // "table"
 */
export const strip = functions.strip;

/**
 * Compiles options into a hyphenator, which also works on single words and can be edited.
 *
 * @example
 * createHyphenator({ lang: "de", dictionaries: [de] }).split("Silben"); // ["Sil", "ben"]
 * @throws A `ShyphenError` for a bad option.
 */
export const createHyphenator = functions.createHyphenator;
