import { previewText, signatureLength } from "../../bytes/signature.js";
import type { Converter } from "../../engine/engine.js";
import { formatOfContent } from "../../formats/detect.js";
import type { FormatName } from "../../format-registry.js";
import type { Token } from "../../outputs/tokens.js";
import { HeldMarkdown } from "./held-markdown.js";
import type { Hints } from "./hints.js";
import type { Content, Job, Result } from "./job.js";
import { SLICE_LENGTH, type WorkQueue } from "./work-queue.js";

/** What goes into a message. */
export type Output = Content | Token[];

/** One document on its way through the engine, a slice at a time. */
export class Conversion {
  private converter: Converter<Content, Result> | HeldMarkdown | undefined;
  /** The start of the document, held until it shows its format. */
  private head: Content = "";

  constructor(
    private readonly job: Job,
    private readonly hints: Hints,
    readonly isBytes: boolean,
    private readonly queue: WorkQueue,
  ) {}

  /** Gives the output that is certain by now. */
  async write(chunk: Content, isLast: boolean): Promise<Output> {
    const content = joinContent(this.head, chunk);
    this.converter ??= this.start(content, isLast);
    this.head = this.converter ? "" : content;
    const results: Result[] = [];
    for (let start = 0; this.converter; start += SLICE_LENGTH) {
      const end = start + SLICE_LENGTH;
      const slice =
        typeof content === "string" ? content.slice(start, end) : content.subarray(start, end);
      const isFinalSlice = end >= content.length;
      await this.queue.pace(slice.length);
      const result =
        isLast && isFinalSlice ? await this.converter.end(slice) : this.converter.write(slice);
      if (result) results.push(result);
      if (isFinalSlice) break;
    }
    if (this.job.action === "tokens") return ([] as Token[]).concat(...(results as Token[][]));
    return this.isBytes ? Buffer.concat(results as Uint8Array[]) : (results as string[]).join("");
  }

  private start(head: Content, isWhole: boolean): Conversion["converter"] {
    const { job, isBytes, queue } = this;
    const named = job.options.from as FormatName | undefined;
    const from = named ?? this.hints.from ?? formatOfHead(head, isWhole);
    if (!from) return undefined;
    const hints = { ...this.hints, from };
    return from === "markdown"
      ? new HeldMarkdown(job, hints, isBytes, queue.closing)
      : job.start(hints, isBytes);
  }
}

function formatOfHead(head: Content, isWhole: boolean): FormatName | undefined {
  if (typeof head === "string") return formatOfContent(head, isWhole);
  if (!isWhole && head.length < signatureLength(head)) return undefined;
  return formatOfContent(previewText(head.subarray(0, SLICE_LENGTH)), isWhole);
}

/** Both are of one kind, unless one is empty. */
export function joinContent(first: Content, second: Content): Content {
  if (first.length === 0) return second;
  if (typeof first === "string") return first + second.toString();
  return second.length === 0 ? first : Buffer.concat([first, Buffer.from(second)]);
}

export function asContent(value: unknown): Content | undefined {
  if (typeof value === "string") return value;
  if (!ArrayBuffer.isView(value)) return undefined;
  return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
}
