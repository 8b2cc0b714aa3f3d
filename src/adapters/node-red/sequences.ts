import { withPlace } from "../../errors.js";
import { Outcome } from "./outcome.js";
import { continuesStream, isEndMarker, type PartMessage, type Parts } from "./parts.js";
import { type SequenceOwner, SplitDocument } from "./split-document.js";

/** After so many milliseconds of silence, missing messages count as filtered out. */
const LONGEST_SILENCE = 5000;
const MOST_SEQUENCES = 1000;
/** Unless `nodeMessageBufferMaxLength` in Node-RED's settings says otherwise. */
const MOST_MESSAGES = 250_000;

/** Keeps the unfinished sequences of a node apart, and within limits. */
export class Sequences {
  /** The sequence that was idle longest comes first. Failed ones stay, to refuse their rest. */
  private known: Sequence[] = [];
  private readonly mostMessages: number;

  constructor(
    private readonly owner: SequenceOwner,
    mostMessages = 0,
  ) {
    this.mostMessages = mostMessages > 0 ? mostMessages : MOST_MESSAGES;
  }

  get open(): Sequence[] {
    return this.known.filter(({ failure, isOver }) => !failure && !isOver);
  }

  async add(part: PartMessage): Promise<void> {
    const sequence = this.find(part) ?? new Sequence(this.owner, part);
    this.known = this.known.filter((other) => other !== sequence && !other.isOver);
    this.known.push(sequence);
    await sequence.add(part);
    this.enforceLimits(sequence);
  }

  /** Forgets the sequence with this id, or all of them. */
  discard(id?: unknown): void {
    const isMeant = ({ parts }: Sequence): boolean => id === undefined || parts.id === id;
    for (const sequence of this.known.filter(isMeant)) sequence.discard();
    this.known = this.known.filter((sequence) => !isMeant(sequence));
  }

  failAll(error: unknown): void {
    for (const sequence of this.known.splice(0)) sequence.fail(error);
  }

  private find({ msg, parts }: PartMessage): Sequence | undefined {
    const candidates = this.known.filter((other) => !other.isOver && other.lacks(parts.index));
    // Two file-in nodes that one message sets off give their sequences the same id.
    const sameId = candidates.filter((other) => other.parts.id === parts.id);
    return (
      sameId.findLast(({ filename }) => filename === msg.filename) ??
      sameId.at(-1) ??
      candidates.findLast((other) => !other.failure && continuesStream(other.parts, parts, msg))
    );
  }

  private enforceLimits(current: Sequence): void {
    const { open, mostMessages } = this;
    const mostSequences = Math.min(MOST_SEQUENCES, mostMessages);
    if (open.length > mostSequences) {
      this.giveUp(open[0]!, "too-many-sequences", mostSequences);
    } else if (open.reduce((sum, { heldMessages }) => sum + heldMessages, 0) > mostMessages) {
      const fullest = open.reduce((a, b) => (b.heldMessages > a.heldMessages ? b : a), current);
      this.giveUp(fullest, "too-many-messages", mostMessages);
    }
    if (this.known.length > 2 * MOST_SEQUENCES) {
      const oldestFailed = this.known.findIndex(({ failure }) => failure);
      this.known.splice(oldestFailed, 1);
    }
  }

  private giveUp(sequence: Sequence, reason: string, limit: number): void {
    const { reporter } = this.owner;
    const error = reporter.error("LIMIT_EXCEEDED", `hyphenate.error.${reason}`, { limit });
    if (sequence.heldMessages === 0) reporter.report(error, { parts: sequence.parts });
    sequence.fail(error);
  }
}

/** Puts the messages of one sequence in order, and sees that each ends in an output or an error. */
class Sequence {
  /** The `parts` of the message that came last. */
  parts: Parts;
  readonly filename: unknown;
  /** After a failure the rest is refused, so that no part passes for the whole. */
  failure: { readonly error: unknown } | undefined;

  private next = 0;
  private count = Infinity;
  private received = 0;
  private hasEnded = false;
  /** The messages that came before their turn, by index. */
  private readonly early = new Map<number, PartMessage>();
  private document: SplitDocument | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly owner: SequenceOwner,
    first: PartMessage,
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

  async add(part: PartMessage): Promise<void> {
    const { parts } = part;
    this.parts = parts;
    this.received++;
    this.count = isEndMarker(parts) ? parts.index + 1 : (parts.count ?? this.count);
    if (this.failure) {
      this.owner.reporter.refuse(part, this.failure.error);
      return;
    }
    clearTimeout(this.timer);
    this.early.set(parts.index, part);
    while (this.early.has(this.next)) await this.take(this.next);
    const { early, document, owner } = this;
    if ((document?.toleratesGaps ?? true) && (early.size > 0 || document?.awaitsFormat)) {
      this.timer = setTimeout(() => owner.later(() => this.stopWaiting()), LONGEST_SILENCE).unref();
    }
  }

  /** Refuses every message that is held, and those to come. */
  fail(error: unknown): void {
    this.failure = { error };
    for (const part of this.release()) this.owner.reporter.refuse(part, error);
  }

  discard(): void {
    for (const { done } of this.release()) done();
  }

  private release(): PartMessage[] {
    const held = [...(this.document?.waiting ?? []), ...this.early.values()];
    clearTimeout(this.timer);
    this.early.clear();
    this.document = undefined;
    return held;
  }

  private async stopWaiting(): Promise<void> {
    const { reporter } = this.owner;
    if (this.early.size > 0)
      reporter.warn({ message: reporter.translate("hyphenate.warning.gap", { index: this.next }) });
    for (const index of [...this.early.keys()].sort((a, b) => a - b)) {
      if (this.early.has(index)) await this.take(index);
    }
    if (this.document?.awaitsFormat)
      await this.document.stopWaiting().catch((error: unknown) => this.fail(error));
  }

  private async take(index: number): Promise<void> {
    const part = this.early.get(index)!;
    const { msg, value } = part;
    const isLast = index + 1 >= this.count || "complete" in msg;
    this.next = index + 1;
    try {
      if (value !== undefined && !this.document) {
        const outcome = new Outcome(false);
        const conversion = await this.owner.open(msg, typeof value !== "string", outcome);
        this.document = new SplitDocument(this.owner, conversion, outcome, part);
      }
      if (this.document) {
        await this.document.add(part, isLast);
      } else {
        part.send(msg);
        part.done();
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
