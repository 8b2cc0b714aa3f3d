import { type Content, type Conversion, joinContent, type Output } from "./conversion.js";
import type { Outcome } from "./outcome.js";
import { createCutter, type OutputCutter } from "./output-cutter.js";
import { delimiterOf, isEndMarker, type PartMessage, type Parts } from "./parts.js";
import type { Configuration } from "./properties.js";
import type { Delivery, Message } from "./red.js";
import type { Reporter } from "./reporter.js";

/** What sequences need from their node. */
export interface SequenceOwner {
  readonly configuration: Configuration;
  readonly reporter: Reporter;
  /** Starts the document that begins in this message. */
  open(msg: Message, isBytes: boolean, outcome: Outcome): Promise<Conversion>;
  /** Throws if the value is neither text nor bytes. */
  contentOf(value: unknown): Content;
  /** The last message of a document brings its outcome. */
  sendOn(delivery: Delivery, output: Output, outcome?: Outcome): void;
  /** Runs a task in its turn among the messages. */
  later(task: () => Promise<void>): void;
}

/** A document that comes in several messages. Each is sent on with its part of the output. */
export class SplitDocument {
  /** The messages whose part of the output is not complete yet. */
  readonly waiting: PartMessage[] = [];
  private readonly delimiter: Buffer;
  private readonly cutter: OutputCutter;
  /** Whether more of the document may be awaited, to tell its format. */
  private mayWait: boolean;
  /** The properties of the latest message. */
  private latest: Message = {};

  constructor(
    private readonly owner: SequenceOwner,
    private readonly conversion: Conversion,
    private readonly outcome: Outcome,
    { msg, parts }: PartMessage,
  ) {
    this.delimiter = delimiterOf(parts);
    this.cutter = createCutter(owner.configuration, this.delimiter, conversion.kind.isBytes);
    // A split text and a file have an end; a stream may pause for any time.
    this.mayWait = parts.count !== undefined || msg.filename !== undefined;
  }

  get toleratesGaps(): boolean {
    return this.cutter.keepsText;
  }

  /** Whether messages wait only because the format is still open. */
  get awaitsFormat(): boolean {
    return this.mayWait && !this.conversion.hasFormat && this.waiting.length > 0;
  }

  /** If this throws, the message was not taken. */
  async add(part: PartMessage, isLast: boolean): Promise<void> {
    const input = this.contentOf(part);
    const chunk = isLast ? input : joinContent(input, this.inKind(this.delimiter));
    const output = await this.conversion.write(chunk, isLast, this.mayWait);

    // File-in's end marker lacks even the file name, which a file node downstream may need.
    if (isEndMarker(part.parts)) Object.assign(part.msg, { ...this.latest, ...part.msg });
    this.latest = { topic: part.msg.topic, filename: part.msg.filename };
    this.waiting.push(part);
    this.sendReady(this.cutter.cut(output, isLast, input), isLast);
  }

  /** Tells the format from what has come so far. */
  async stopWaiting(): Promise<void> {
    this.mayWait = false;
    const output = await this.conversion.write(this.inKind(""), false);
    this.sendReady(this.cutter.cut(output, false), false);
  }

  private sendReady(payloads: Output[], isLast: boolean): void {
    const { waiting } = this;
    // Where the output lost delimiters, some messages are left over; the last must still go out.
    const spare = isLast
      ? waiting.splice(payloads.length - 1, waiting.length - payloads.length)
      : [];
    for (const [at, part] of waiting.splice(0, payloads.length).entries())
      this.send(part, payloads[at]!, isLast && at === payloads.length - 1, spare.length);
    for (const { done } of spare) done();
  }

  private contentOf({ value }: PartMessage): Content {
    const content = this.owner.contentOf(value === undefined ? "" : value);
    if (typeof content !== "string" && !this.conversion.kind.isBytes)
      throw this.owner.reporter.error("BAD_INPUT", "hyphenate.error.buffer-after-string");
    return this.inKind(content);
  }

  private inKind(content: Content): Content {
    if (!this.conversion.kind.isBytes) return content.toString();
    return typeof content === "string" ? Buffer.from(content) : content;
  }

  private send(part: PartMessage, payload: Output, isLast: boolean, dropped: number): void {
    const parts: Parts = { ...part.parts };
    if (isLast) {
      parts.index -= dropped;
      if (parts.count !== undefined || !this.cutter.keepsCount) parts.count = parts.index + 1;
    } else if (!this.cutter.keepsCount) {
      delete parts.count;
    }
    if (Array.isArray(payload)) {
      // A join node makes one flat array of such parts if `len` is above 1.
      Object.assign(parts, { type: "array", len: Math.max(2, payload.length) });
      delete parts.ch;
    }
    part.msg.parts = parts;
    this.owner.sendOn(part, payload, isLast ? this.outcome : undefined);
  }
}
