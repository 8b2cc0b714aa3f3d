import type { Host, Piece } from "./host.js";
import { continuesStream } from "./parts.js";
import { Sequence } from "./sequence.js";

const MOST_SEQUENCES = 1000;
/** Unless `nodeMessageBufferMaxLength` in Node-RED's settings says otherwise. */
const MOST_MESSAGES = 250_000;

/** The sequences that a node is in the middle of. It keeps them apart, and within limits. */
export class Sequences {
  /** The one that was idle longest comes first. Those that failed stay, to refuse their rest. */
  private known: Sequence[] = [];
  private readonly mostMessages: number;

  constructor(
    private readonly host: Host,
    mostMessages = 0,
  ) {
    this.mostMessages = mostMessages > 0 ? mostMessages : MOST_MESSAGES;
  }

  get open(): Sequence[] {
    return this.known.filter(({ failure, isOver }) => !failure && !isOver);
  }

  async add(piece: Piece): Promise<void> {
    const sequence = this.find(piece) ?? new Sequence(this.host, piece);
    this.known = this.known.filter((other) => other !== sequence && !other.isOver);
    this.known.push(sequence);
    await sequence.add(piece);
    this.enforceLimits(sequence);
  }

  /** Forgets the sequence with this id, or all of them. */
  discard(id?: unknown): void {
    const isMeant = ({ parts }: Sequence): boolean => id === undefined || parts.id === id;
    for (const sequence of this.known.filter(isMeant)) sequence.discard();
    this.known = this.known.filter((sequence) => !isMeant(sequence));
  }

  private find({ msg, parts }: Piece): Sequence | undefined {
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
      this.known.splice(
        this.known.findIndex(({ failure }) => failure),
        1,
      );
    }
  }

  private giveUp(sequence: Sequence, reason: string, limit: number): void {
    const { reporter } = this.host;
    const error = reporter.error("LIMIT_EXCEEDED", `hyphenate.error.${reason}`, { limit });
    if (sequence.heldMessages === 0) reporter.report(error, { parts: sequence.parts });
    sequence.fail(error);
  }
}
