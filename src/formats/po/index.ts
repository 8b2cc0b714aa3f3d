import { Outline } from "../markup/outline.js";
import { compileRules } from "../markup/rules.js";
import type { ReadableFormat } from "../reader.js";
import text from "../text.js";
import { PO_NOTATION, PoReader } from "./reader.js";

/** gettext's catalogues. */
const po: ReadableFormat = {
  name: "po",
  // The document is markup, though its strings know no character references.
  notation: { ...PO_NOTATION, isMarkup: true },
  syntax: text.syntax,
  prepare(options) {
    const rules = compileRules(options);
    return (sink, context) => new PoReader(sink, new Outline(sink, context, rules));
  },
};

export default po;
