import { defineSyntax } from "../../prose/enclosures.js";
import { applySettings, readFrontMatter } from "../markdown/front-matter.js";
import { HTML_NOTATION } from "../markup/notations.js";
import { Outline } from "../markup/outline.js";
import { compileRules } from "../markup/rules.js";
import type { ReadableFormat, ProseSink, Reader } from "../reader.js";
import { HtmlScanner } from "./html-scanner.js";
import { skipIfHydrated } from "./hydration.js";

// How much of the start of a document waits, since it may say how to treat all of it.
/** The first tag, or the first line of front matter, must come within this length. */
const OPENING_LENGTH = 256;
/** A whole page may have a script that will hydrate it. Frameworks put theirs near the top. */
const PAGE_LOOKAHEAD = 16_384;
const FRONT_MATTER_LOOKAHEAD = 500_000;

const PAGE_OPENING = /^\s*<(?:[!?]|html|head[\s>]|body)/i;
const FRONT_MATTER_OPENING = /^\s*(?:---|\+\+\+|;;;)/;

class HtmlReader implements Reader {
  private readonly scanner: HtmlScanner;
  /** The start of the document, until it is read. */
  private start: string | undefined = "";
  private lookahead: number | undefined;

  constructor(
    private readonly sink: ProseSink,
    private readonly outline: Outline,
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
    if (this.start === undefined) {
      this.scanner.write(chunk);
    } else {
      this.start += chunk;
      this.lookahead ??= lookaheadFor(this.start);
      if (this.start.length >= (this.lookahead ?? OPENING_LENGTH)) this.readStart(this.start);
    }
  }

  end(): void {
    if (this.start !== undefined) this.readStart(this.start);
    this.scanner.end(false);
  }

  private readStart(start: string): void {
    const { outline, scanner } = this;
    this.start = undefined;
    // What came beyond the lookahead depends on the chunks, so it must not count.
    const seen = start.slice(0, this.lookahead ?? 0);
    const matter = FRONT_MATTER_OPENING.test(seen) ? readFrontMatter(seen) : undefined;
    if (matter) applySettings(matter, outline);
    skipIfHydrated(seen, outline);
    scanner.startAt(matter?.end ?? 0);
    scanner.write(start.slice(matter?.end));
  }
}

/** How much of a document must wait, or undefined if its start is too short to tell. */
function lookaheadFor(start: string): number | undefined {
  const opening = start.slice(0, OPENING_LENGTH);
  if (opening.trimStart().length < "<header".length) return undefined;
  if (FRONT_MATTER_OPENING.test(opening)) return FRONT_MATTER_LOOKAHEAD;
  return PAGE_OPENING.test(opening) ? PAGE_LOOKAHEAD : 0;
}

/** HTML pages and fragments. */
const html: ReadableFormat = {
  name: "html",
  notation: HTML_NOTATION,
  syntax: defineSyntax("blocks"),
  prepare(options) {
    const rules = compileRules(options);
    return (sink, context) => new HtmlReader(sink, new Outline(sink, context, rules));
  },
};

export default html;
