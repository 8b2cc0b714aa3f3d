import { theOption } from "../errors.js";
import { HEAD_LENGTH, overlookedFormat } from "./detect.js";
import type { ReadableFormat } from "./reader.js";
import text, { TextReader } from "./text.js";

/** Plain text, where no format is named. A document that seems to be more gets a warning. */
export const assumedText: ReadableFormat = {
  ...text,
  prepare: (options) =>
    options.onWarning ? (sink, context) => new FormatWatcher(sink, context) : text.prepare(options),
};

class FormatWatcher extends TextReader {
  /** The start of the document, until it has been judged. */
  private head: string | undefined = "";

  override write(chunk: string): void {
    if (this.head !== undefined && (this.head += chunk).length >= HEAD_LENGTH) this.judge();
    super.write(chunk);
  }

  override end(): void {
    this.judge();
    super.end();
  }

  private judge(): void {
    const format = overlookedFormat(this.head ?? "");
    this.head = undefined;
    if (!format) return;
    const advice = `if it is ${format.toUpperCase()}, set ${theOption("from")} to ${format}`;
    const message = `the input is read as plain text, tags and all; ${advice}`;
    this.context.warn({ code: "ASSUMED_FORMAT", message });
  }
}
