import { theOption } from "../errors.js";
import type { Warn } from "../options/scopes.js";
import { HEAD_LENGTH, overlookedFormat } from "./detect.js";
import type { ReadableFormat, Reader } from "./reader.js";
import text from "./text.js";

/** Plain text, where no format is named. A document that seems to be more gets a warning. */
export const assumedText: ReadableFormat = {
  ...text,
  prepare(options) {
    const createReader = text.prepare(options);
    if (!options.onWarning) return createReader;
    return (sink, context) => new FormatWatcher(createReader(sink, context), context.warn);
  },
};

class FormatWatcher implements Reader {
  /** The start of the document, until it has been judged. */
  private head: string | undefined = "";

  constructor(
    private readonly reader: Reader,
    private readonly warn: Warn,
  ) {}

  get settled(): number {
    return this.reader.settled;
  }

  write(chunk: string): void {
    if (this.head !== undefined && (this.head += chunk).length >= HEAD_LENGTH) this.judge();
    this.reader.write(chunk);
  }

  end(): void {
    this.judge();
    this.reader.end();
  }

  private judge(): void {
    const format = overlookedFormat(this.head ?? "");
    this.head = undefined;
    if (!format) return;
    const advice = `if it is ${format.toUpperCase()}, set ${theOption("from")} to ${format}`;
    const message = `the input is read as plain text, tags and all; ${advice}`;
    this.warn({ code: "ASSUMED_FORMAT", message });
  }
}
