import { defineSyntax } from "../../prose/enclosures.js";
import { XML_NOTATION } from "../markup/notations.js";
import { Outline } from "../markup/outline.js";
import { compileRules } from "../markup/rules.js";
import type { ReadableFormat } from "../reader.js";
import { LanguageLookahead } from "./language-lookahead.js";
import { XmlProse } from "./xml-prose.js";
import { XmlScanner } from "./xml-scanner.js";

/** XML of any vocabulary, feeds and XHTML among them. */
const xml: ReadableFormat = {
  name: "xml",
  notation: XML_NOTATION,
  syntax: defineSyntax("blocks"),
  prepare(options) {
    const rules = compileRules(options);
    return (sink, context) => {
      const prose = new XmlProse(new Outline(sink, context, rules));
      const lookahead = new LanguageLookahead(prose);
      const scanner = new XmlScanner(lookahead);
      return {
        get settled() {
          return Math.min(scanner.settled, lookahead.heldFrom, prose.heldFrom);
        },
        write(chunk) {
          sink.source(chunk);
          scanner.write(chunk);
          prose.flush();
        },
        end: () => scanner.end(),
      };
    };
  },
};

export default xml;
