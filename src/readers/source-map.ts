import { checkLimit } from "../limits.js";
import type { Notation } from "../writers/writer.js";
import { partAt, type Passage, pieceCountOf, sourceEndOf } from "./passage.js";

/** A piece of decoded text, and where it stands in the source. */
export interface Segment {
  readonly start: number;
  readonly end: number;
  readonly sourceStart: number;
  readonly sourceEnd: number;
  /** Literal text can be cut anywhere, a reference nowhere. A marker is not in the source. */
  readonly kind: "literal" | "reference" | "marker";
  readonly notation: Notation;
}

/** Past this much markup, it is quicker to start a new batch than to copy all that along. */
const CLOSE = 1000;

/** Leads from positions in decoded text back to the source. Look-ups are to come roughly in order. */
export class SourceMap {
  /** How much text it has seen. */
  length = 0;
  /** A passage is one segment, whose `kind` has no meaning: `at` gives out only its parts. */
  private segments: (Segment & { readonly passage?: Passage })[] = [];
  private cursor = 0;
  /** How many pieces of text the passages among the segments have. */
  private passagePieces = 0;

  add(
    kind: Segment["kind"],
    length: number,
    sourceStart: number,
    sourceEnd: number,
    notation: Notation,
  ): void {
    let start = this.length;
    const last = this.segments.at(-1);
    if (
      kind === "literal" &&
      last?.kind === kind &&
      last.sourceEnd === sourceStart &&
      last.notation === notation
    ) {
      // Joined, so that segments do not depend on how the input was cut.
      ({ start, sourceStart } = last);
      this.segments.pop();
    }
    this.length += length;
    this.push({ start, end: this.length, sourceStart, sourceEnd, kind, notation });
  }

  /** It follows text that ends at `sourceStart`. Returns where its own last text ends. */
  addPassage(passage: Passage, sourceStart: number, notation: Notation): number {
    const start = this.length;
    const end = (this.length += passage.prose.length);
    const sourceEnd = sourceEndOf(passage) ?? sourceStart;
    this.passagePieces += pieceCountOf(passage);
    this.push({ start, end, sourceStart, sourceEnd, kind: "marker", notation, passage });
    return sourceEnd;
  }

  /** The segment that holds the character at `position`, which must not have been forgotten. */
  at(position: number): Segment {
    let segment = this.segments[this.cursor]!;
    while (position >= segment.end) segment = this.segments[++this.cursor]!;
    while (position < segment.start) segment = this.segments[--this.cursor]!;
    return segment.passage ? partAt(segment, segment.passage, position) : segment;
  }

  /** Where the character at `position` starts in the source. */
  startOf(position: number): number {
    const segment = this.at(position);
    return segment.kind === "literal"
      ? segment.sourceStart + position - segment.start
      : segment.sourceStart;
  }

  /** Where the character in front of `position` ends in the source. */
  endBefore(position: number): number {
    const segment = this.at(position - 1);
    return segment.kind === "literal"
      ? segment.sourceStart + position - segment.start
      : segment.sourceEnd;
  }

  /**
   * Leads a batch of positions to the source. They count from `base`, and the batch reaches from
   * `first` to `last`: up to `end`, as far as they follow literal text of one notation and lie close
   * together. It overwrites them, so that adding `shift` to each gives its offset.
   */
  align(
    positions: Int32Array,
    first: number,
    end: number,
    base: number,
  ): { last: number; shift: number } {
    let segment = this.at(base + positions[first]! - 1);
    const { notation } = segment;
    const shift = base - segment.start + segment.sourceStart;
    if (base + positions[end - 1]! <= segment.end) return { last: end, shift };

    let last = first;
    for (let sourceEnd = segment.sourceEnd; last < end; sourceEnd = segment.sourceEnd) {
      segment = this.at(base + positions[last]! - 1);
      const isAlike = segment.kind === "literal" && segment.notation === notation;
      if (!isAlike || segment.sourceStart - sourceEnd > CLOSE) break;
      const distance = base - segment.start + segment.sourceStart - shift;
      for (const limit = segment.end - base; last < end && positions[last]! <= limit; last++)
        positions[last]! += distance;
    }
    return { last, shift };
  }

  /** Whether the text between two positions is one unbroken stretch of the source. */
  isUnbroken(from: number, to: number): boolean {
    let segment = this.at(from);
    if (segment.kind !== "literal" && segment.start !== from) return false;
    while (segment.kind !== "marker" && segment.end < to) {
      const next = this.at(segment.end);
      if (next.sourceStart !== segment.sourceEnd) return false;
      segment = next;
    }
    return segment.kind === "literal" || (segment.kind === "reference" && segment.end === to);
  }

  forgetBefore(position: number): void {
    if (this.length === 0) return;
    this.at(Math.min(position, this.length - 1));
    for (const { passage } of this.segments.splice(0, this.cursor))
      if (passage) this.passagePieces -= pieceCountOf(passage);
    this.cursor = 0;
  }

  private push(segment: SourceMap["segments"][number]): void {
    checkLimit("heldPieces", this.segments.push(segment) + this.passagePieces);
  }
}
