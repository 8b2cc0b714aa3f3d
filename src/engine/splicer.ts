import type { Mark } from "../word/marks.js";
import { TextQueue } from "../formats/text-queue.js";
import type { Notation, Writer } from "../outputs/writer.js";

import { interleave } from "./interleave.js";

/** Hands the source to a writer, all of it and in order, with marks at their offsets. */
export class Splicer {
  private readonly source = new TextQueue();
  /** How much of the source the writer has had. */
  private position = 0;
  private previous = "";

  constructor(private readonly writer: Writer<unknown>) {}

  add(source: string): void {
    this.source.add(source);
  }

  /** Copies the source up to `offset`. */
  copyTo(offset: number): void {
    const { source } = this;
    while (this.position < offset) {
      source.forgetBefore(this.position);
      const { head, headStart } = source;
      const end = Math.min(offset - headStart, head.length);
      this.writer.copy(head, this.position - headStart, end);
      this.position = headStart + end;
      this.previous = head[end - 1]!;
    }
  }

  /** Puts a mark in place of the source from `start` to `end`. */
  replace(start: number, end: number, mark: Mark, notation: Notation): void {
    this.copyTo(start);
    this.writer.mark(mark, start === end ? "" : this.source.slice(start, end), notation);
    this.position = Math.max(end, this.position);
  }

  /** Puts `insertion` at each of `positions[first]` to `positions[last - 1]`, moved by `shift`. */
  insertAll(
    insertion: string,
    positions: Int32Array,
    first: number,
    last: number,
    shift: number,
  ): void {
    this.copyTo(positions[first]! + shift);
    const end = positions[last - 1]! + shift;
    const text = this.source.slice(this.position, end);
    const marked = interleave(text, insertion, positions, first, last, this.position - shift);
    this.writer.copy(marked, 0, marked.length);
    this.position = end;
  }

  remove(start: number, end: number): void {
    this.copyTo(start);
    this.position = end;
  }

  /** The characters of the source on both sides of `offset`, which must not have been passed. */
  around(offset: number): [before: string, after: string] {
    const before = offset > this.position ? this.source.slice(offset - 1, offset) : this.previous;
    return [before, this.source.slice(offset, offset + 1)];
  }

  /** The line of an offset, or else of the text that waits. */
  lineAt(offset = this.position): number {
    return this.source.lineAt(offset);
  }

  finish(): void {
    this.copyTo(this.source.end);
  }
}
