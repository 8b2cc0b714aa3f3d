import type { Token } from "../../outputs/tokens.js";
import type { PayloadHead } from "./clues.js";
import type { ContentConverter, Result } from "./converters.js";
import { SLICE_LENGTH, type WorkQueue } from "./work-queue.js";

/** What a message holds of a document. */
export type Content = string | Buffer;
/** What goes into a message. */
export type Output = Content | Token[];

/** One document on its way through the engine, a slice at a time. */
export class Conversion {
  private converter: ContentConverter | undefined;
  /** The start of the document, held until it shows its format. */
  private head: Content;

  constructor(
    private readonly start: (head: PayloadHead) => Promise<ContentConverter | undefined>,
    readonly kind: { readonly isBytes: boolean; readonly listsTokens: boolean },
    private readonly queue: WorkQueue,
  ) {
    this.head = kind.isBytes ? Buffer.alloc(0) : "";
  }

  get hasFormat(): boolean {
    return this.converter !== undefined;
  }

  /** Gives the output that is certain by now. */
  async write(chunk: Content, isLast: boolean, mayWait = false): Promise<Output> {
    const content = joinContent(this.head, chunk);
    this.converter ??= await this.start({ content, isWhole: isLast, mayWait });
    this.head = this.converter ? "" : content;
    const results = await this.convert(content, isLast);
    // Nothing may be sent once the node has stopped, as the next node may be gone.
    await this.queue.pace(0);
    if (this.kind.listsTokens) return (results as Token[][]).flat();
    if (this.kind.isBytes) return Buffer.concat(results as Uint8Array[]);
    return (results as string[]).join("");
  }

  private async convert(content: Content, isLast: boolean): Promise<Result[]> {
    const { converter } = this;
    if (!converter) return [];
    const results: Result[] = [];
    for (let start = 0, end; start === 0 || start < content.length; start = end) {
      end = start + SLICE_LENGTH;
      const slice =
        typeof content === "string" ? content.slice(start, end) : content.subarray(start, end);
      await this.queue.pace(slice.length);
      const isEnd = isLast && end >= content.length;
      results.push(isEnd ? await converter.end(slice) : converter.write(slice));
    }
    return results;
  }
}

/** Joins two strings, or two pieces of bytes. An empty one may be of either kind. */
export function joinContent(first: Content, second: Content): Content {
  if (first.length === 0) return second;
  if (typeof first === "string") return first + second.toString();
  return second.length === 0 ? first : Buffer.concat([first, Buffer.from(second)]);
}
