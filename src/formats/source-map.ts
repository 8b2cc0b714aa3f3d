import { checkLimit, HELD_MARKS, HELD_PIECES } from "../limits.js";
import { SOFT_HYPHEN } from "../unicode.js";
import type { Notation } from "../outputs/writer.js";
import { partAt, type Passage, pieceCountOf, type Segment, sourceEndOf } from "./passage.js";

/** Leads from positions in decoded text back to the source. Look-ups are to come roughly in order. */
export class SourceMap {
  /** How much text it has seen. */
  length = 0;
  /** A passage is one segment, whose `kind` has no meaning: `at` gives out only its parts. */
  private segments: (Segment & { readonly passage?: Passage })[] = [];
  private cursor = 0;
  /** How many pieces of text the passages among the segments have. */
  private passagePieces = 0;
  /** How many of the segments may be soft hyphens. */
  private marks = 0;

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

  /** Adds text that the source spells another way. */
  addReference(text: string, sourceStart: number, sourceEnd: number, notation: Notation): void {
    // Our own marks must not take a document past the limit. Each one cuts a segment in two.
    if (text === SOFT_HYPHEN) checkLimit(HELD_MARKS, ++this.marks);
    this.add("reference", text.length, sourceStart, sourceEnd, notation);
  }

  /** Adds a passage after text that ends at `sourceStart`. Returns where the passage's text ends. */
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

  /** The passage that holds the character at `position`, if one does, and where it starts. */
  passageAt(position: number): { passage?: Passage; start: number } {
    this.at(position);
    return this.segments[this.cursor]!;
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
    this.marks = Math.min(this.marks, this.segments.length >> 1);
    this.cursor = 0;
  }

  private push(segment: SourceMap["segments"][number]): void {
    checkLimit(HELD_PIECES, this.segments.push(segment) + this.passagePieces - 2 * this.marks);
  }
}
