import { theOption } from "../errors.js";
import type { Warn } from "../options/scopes.js";
import { MARKUP_HEAD, markupOfContent } from "./detect.js";
import type { ReadableFormat, Reader } from "./reader.js";
import text from "./text.js";

/** Plain text, where no format is named. It warns of a document that seems to be markup. */
export const assumedText: ReadableFormat = {
  ...text,
  prepare(options) {
    const createReader = text.prepare(options);
    if (!options.onWarning) return createReader;
    return (sink, context) => new MarkupWatcher(createReader(sink, context), context.warn);
  },
};

class MarkupWatcher implements Reader {
  /** Undefined once it has been judged. */
  private head: string | undefined = "";

  constructor(
    private readonly reader: Reader,
    private readonly warn: Warn,
  ) {}

  get settled(): number {
    return this.reader.settled;
  }

  write(chunk: string): void {
    if (this.head !== undefined && (this.head += chunk).length >= MARKUP_HEAD) this.judge();
    this.reader.write(chunk);
  }

  end(): void {
    this.judge();
    this.reader.end();
  }

  private judge(): void {
    const markup = markupOfContent(this.head ?? "");
    this.head = undefined;
    if (!markup) return;
    const advice = `if it is ${markup.toUpperCase()}, set ${theOption("from")} to ${markup}`;
    const message = `the input is read as plain text, tags and all; ${advice}`;
    this.warn({ code: "ASSUMED_FORMAT", message });
  }
}
