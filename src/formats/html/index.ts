import { defineSyntax, TEMPLATE_TAGS, TEX_FORMULAS } from "../../prose/enclosures.js";
import { HTML_NOTATION } from "../markup/notations.js";
import { Outline } from "../markup/outline.js";
import { compileRules } from "../markup/rules.js";
import type { ReadableFormat, ProseSink, Reader } from "../reader.js";
import { HtmlScanner } from "./html-scanner.js";

class HtmlReader implements Reader {
  private readonly scanner: HtmlScanner;

  constructor(
    private readonly sink: ProseSink,
    outline: Outline,
  ) {
    this.scanner = new HtmlScanner(
      outline,
      {
        text: (text, start) => outline.text(text, start, HTML_NOTATION),
        reference: (text, start, end) => outline.reference(text, start, end, HTML_NOTATION),
      },
      false,
    );
  }

  get settled(): number {
    return this.scanner.settled;
  }

  write(chunk: string): void {
    this.sink.source(chunk);
    this.scanner.write(chunk);
  }

  end(): void {
    this.scanner.end(false);
  }
}

/** HTML pages and fragments. */
const html: ReadableFormat = {
  name: "html",
  notation: HTML_NOTATION,
  syntax: defineSyntax("blocks", [
    ...TEX_FORMULAS,
    ...TEMPLATE_TAGS,
    { kind: "template", opener: /\$\{/g, closer: /\}/g, crossesParagraphs: false },
  ]),
  prepare(options) {
    const rules = compileRules(options);
    return (sink, context) => new HtmlReader(sink, new Outline(sink, context, rules));
  },
};

export default html;
