import { withPlace } from "../../errors.js";
import type { Host, Piece } from "./host.js";
import { isEndMarker, type Parts } from "./parts.js";
import { SplitDocument } from "./split-document.js";

/** After so many milliseconds of silence, missing messages count as filtered out. */
const PATIENCE = 5000;

/** Puts the messages of one sequence in order, and sees that each ends in an output or an error. */
export class Sequence {
  /** Of the message that came last. */
  parts: Parts;
  readonly filename: unknown;
  /** Set once it has failed. The rest of it is refused, so that no part passes for the whole. */
  failure: { readonly error: unknown } | undefined;

  private next = 0;
  private count = Infinity;
  private received = 0;
  private hasEnded = false;
  /** The messages that came before their turn, by index. */
  private readonly early = new Map<number, Piece>();
  private document: SplitDocument | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly host: Host,
    first: Piece,
  ) {
    this.parts = first.parts;
    this.filename = first.msg.filename;
  }

  get isOver(): boolean {
    return this.failure ? this.received >= this.count : this.hasEnded && this.early.size === 0;
  }

  get heldMessages(): number {
    return this.early.size + (this.document?.waiting.length ?? 0);
  }

  lacks(index: number): boolean {
    return index >= this.next && !this.early.has(index);
  }

  async add(piece: Piece): Promise<void> {
    const { parts } = piece;
    this.parts = parts;
    this.received++;
    this.count = isEndMarker(parts) ? parts.index + 1 : (parts.count ?? this.count);
    if (this.failure) {
      this.host.reporter.refuse(piece, this.failure.error);
      return;
    }
    clearTimeout(this.timer);
    this.early.set(parts.index, piece);
    while (this.early.has(this.next)) await this.take(this.next);
    if (this.early.size > 0 && (this.document?.toleratesGaps ?? true)) {
      this.timer = setTimeout(() => this.host.later(() => this.skipGaps()), PATIENCE).unref();
    }
  }

  /** Refuses every message that is held, and those to come. */
  fail(error: unknown): void {
    this.failure = { error };
    for (const piece of this.release()) this.host.reporter.refuse(piece, error);
  }

  discard(): void {
    for (const { done } of this.release()) done();
  }

  private release(): Piece[] {
    const held = [...(this.document?.waiting ?? []), ...this.early.values()];
    clearTimeout(this.timer);
    this.early.clear();
    this.document = undefined;
    return held;
  }

  private async skipGaps(): Promise<void> {
    const { reporter } = this.host;
    if (this.early.size > 0)
      reporter.warn(reporter.translate("hyphenate.warning.gap", { index: this.next }));
    for (const index of [...this.early.keys()].sort((a, b) => a - b)) {
      if (this.early.has(index)) await this.take(index);
    }
  }

  private async take(index: number): Promise<void> {
    const piece = this.early.get(index)!;
    const { msg, parts, value } = piece;
    const isLast = index + 1 >= this.count || "complete" in msg;
    this.next = index + 1;
    try {
      if (value !== undefined && !this.document) {
        const conversion = await this.host.open(msg, typeof value !== "string");
        this.document = new SplitDocument(this.host, conversion, parts);
      }
      if (this.document) {
        await this.document.add(piece, isLast);
        if (isLast) this.host.reporter.status.countDocument();
      } else {
        piece.send(msg);
        piece.done();
      }
    } catch (error) {
      this.fail(withPlace(error, `part ${index}`));
      return;
    }
    this.early.delete(index);
    this.hasEnded = isLast;
    if (isLast) this.document = undefined;
  }
}
