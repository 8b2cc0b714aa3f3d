import { functionsFor } from "./api/functions.js";
import { loadLanguage } from "./languages/none-bundled.js";
import { describeUnknownTag } from "./languages/tags.js";
import { wrapFunctionsFor } from "./wrap/functions.js";

export * from "./api/common.js";
export type { Measure, WrapOptions, WrappedLine } from "./wrap/index.js";

const platform = { loadLanguage, describeUnknownTag, formats: {} };
const functions = functionsFor(platform);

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

/** Takes the soft hyphens out, the author's own too, and finds the breaks anew. */
export const redo = functions.redo;

/**
 * Compiles options into a hyphenator, which also works on single words and can be edited.
 *
 * @example
 * createHyphenator({ lang: "de", dictionaries: [de] }).split("Silben"); // ["Sil", "ben"]
 * @throws A `ShyphenError` for a bad option.
 */
export const createHyphenator = functions.createHyphenator;

// The pure calls let a bundler leave out the line breaker if these two are not used.

/** Sets plain text in lines, with hyphenation. */
export const wrap = /* @__PURE__ */ (() => wrapFunctionsFor(platform).wrap)();

/** The same lines as `wrap` gives, each with its width, for a program that draws text. */
export const wrapLines = /* @__PURE__ */ (() => wrapFunctionsFor(platform).wrapLines)();
