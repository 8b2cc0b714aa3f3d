import { type Conversion, joinContent, type Output } from "./conversion.js";
import { AS_READY, type Dealer, dealerFor } from "./dealers.js";
import type { Host, Piece } from "./host.js";
import type { Content } from "./job.js";
import { delimiterOf, isEndMarker, type Parts } from "./parts.js";
import type { Message } from "./red.js";

/** A document that comes in several messages, in order, and leaves in the same messages. */
export class SplitDocument {
  /** The messages whose share of the output is not complete yet. */
  readonly waiting: Piece[] = [];
  private readonly delimiter: Buffer;
  private readonly dealer: Dealer;
  /** The properties of the latest message. */
  private latest: Message = {};

  constructor(
    private readonly host: Host,
    private readonly conversion: Conversion,
    parts: Parts,
  ) {
    this.delimiter = delimiterOf(parts);
    this.dealer = dealerFor(host.job, this.delimiter, conversion.isBytes);
  }

  /** Whether text stays in its own message, so that none is displaced if a message is left out. */
  get toleratesGaps(): boolean {
    return this.dealer !== AS_READY || this.delimiter.length > 0;
  }

  /** If it throws, the piece was not taken. */
  async add(piece: Piece, isLast: boolean): Promise<void> {
    const input = this.contentOf(piece);
    const chunk = isLast ? input : joinContent(input, this.inKind(this.delimiter));
    const shares = this.dealer.deal(input, await this.conversion.write(chunk, isLast), isLast);

    // File-in's end marker lacks even the file name, which a file node downstream may need.
    if (isEndMarker(piece.parts)) Object.assign(piece.msg, { ...this.latest, ...piece.msg });
    this.latest = { topic: piece.msg.topic, filename: piece.msg.filename };

    const { waiting } = this;
    waiting.push(piece);
    // Where the output lost delimiters, some messages are left over; the last must still go out.
    const spare = isLast ? waiting.splice(shares.length - 1, waiting.length - shares.length) : [];
    for (const [at, served] of waiting.splice(0, shares.length).entries()) {
      this.send(served, shares[at]!, isLast && served === piece, spare.length);
    }
    for (const { done } of spare) done();
  }

  private contentOf({ value }: Piece): Content {
    const content = this.host.contentOf(value === undefined ? "" : value);
    if (typeof content !== "string" && !this.conversion.isBytes)
      throw this.host.reporter.error("BAD_INPUT", "hyphenate.error.buffer-after-string");
    return this.inKind(content);
  }

  private inKind(content: Content): Content {
    if (!this.conversion.isBytes) return content.toString();
    return typeof content === "string" ? Buffer.from(content) : content;
  }

  private send(piece: Piece, share: Output, isLast: boolean, dropped: number): void {
    const parts = { ...piece.parts };
    if (isLast) {
      parts.index -= dropped;
      if (parts.count !== undefined || !this.dealer.keepsCount) parts.count = parts.index + 1;
    } else if (!this.dealer.keepsCount) {
      delete parts.count;
    }
    if (Array.isArray(share)) {
      // A join node makes one flat array of such parts if `len` is above 1.
      Object.assign(parts, { type: "array", len: Math.max(2, share.length) });
      delete parts.ch;
    }
    piece.msg.parts = parts;
    this.host.sendOn(piece, share);
  }
}
