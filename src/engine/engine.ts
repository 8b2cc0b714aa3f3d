import { withPlace } from "../errors.js";
import type { Reader } from "../formats/reader.js";
import { HELD_TEXT, LimitError } from "../limits.js";
import { runStart } from "../runs.js";
import { isHighSurrogate } from "../unicode.js";
import type { Writer } from "../outputs/writer.js";
import type { Task } from "./hyphenating.js";
import type { Splicer } from "./splicer.js";

/** Takes one document in pieces, and gives its output in pieces. Every shell drives one of these. */
export interface Converter<Input, Output> {
  /** Returns the output that is certain by now. */
  write(chunk: Input): Output;
  /** Takes the last piece, if any, and returns the rest of the output. */
  end(chunk?: Input): Output;
}

/**
 * Long input is worked in slices, which keeps what is held small and in the processor's cache. From
 * 128 kB on, V8 leaves a string where it is, so the output of a slice is not copied as it ages.
 */
const SLICE_LENGTH = 70_000;

/** What a reader has to hold back, in the words of its format. */
const HELD_IN: Partial<Record<string, string>> = {
  html: "one tag",
  xml: "one tag, string or feed item",
  json: "one JSON string",
  po: "one line or entry of a PO file",
};

export class Engine<Output> implements Converter<string, Output> {
  /** Half a surrogate pair, until the other half comes. */
  private halfPair = "";

  constructor(
    private readonly format: string,
    private readonly reader: Reader,
    private readonly task: Task,
    private readonly splicer: Splicer,
    private readonly writer: Writer<Output>,
    private readonly onEnd?: () => void,
  ) {}

  write(chunk: string): Output {
    try {
      this.read(chunk);
      this.advance();
    } catch (error) {
      throw this.locate(error);
    }
    return this.writer.take(false);
  }

  end(chunk = ""): Output {
    try {
      this.read(chunk);
      if (this.halfPair) this.reader.write(this.halfPair);
      this.reader.end();
      this.task.advance(true);
    } catch (error) {
      throw this.locate(error);
    }
    this.splicer.finish();
    this.onEnd?.();
    return this.writer.take(true);
  }

  private read(chunk: string): void {
    for (let start = 0, end; start < chunk.length; start = end) {
      if (start > 0) this.advance();
      end = sliceEnd(chunk, start);
      const slice = this.halfPair + chunk.slice(start, end);
      this.halfPair = isHighSurrogate(slice.charCodeAt(slice.length - 1)) ? slice.slice(-1) : "";
      this.reader.write(this.halfPair ? slice.slice(0, -1) : slice);
    }
  }

  /** Gives the error for a limit its line, and the words of the format. */
  private locate(error: unknown): unknown {
    if (!(error instanceof LimitError)) return error;
    const { limit, offset } = error;
    const held = limit === HELD_TEXT ? HELD_IN[this.format] : undefined;
    const worded = held ? new LimitError([limit[0], `characters in ${held}`]) : error;
    const line = this.splicer.lineAt(offset);
    if (offset !== undefined) return withPlace(worded, `line ${line}`);
    return line > 1 ? withPlace(worded, `line ${line} or later`) : worded;
  }

  private advance(): void {
    this.splicer.copyTo(Math.min(this.task.advance(false), this.reader.settled));
  }
}

/** After a space if one is near, so that no rest is left that the next slice must be joined to. */
function sliceEnd(chunk: string, start: number): number {
  const end = start + SLICE_LENGTH;
  return end < chunk.length ? runStart(chunk, end, end - 64) : chunk.length;
}
