import { checkLimit, HELD_TEXT } from "../limits.js";

/** Small pieces are joined up to this length, so that the queue stays short. */
const JOINED_LENGTH = 256;

/** The part of a stream that is still needed, addressed by offsets from the start of the stream. */
export class TextQueue {
  /** The first piece, and its offset. */
  head = "";
  headStart = 0;
  end = 0;
  private readonly rest: string[] = [];
  /** The line on which `head` starts. */
  private headLine = 1;

  add(text: string): void {
    this.end += text.length;
    const last = this.rest.length - 1;
    if (last < 0 && this.head.length < JOINED_LENGTH) this.head += text;
    else if (last >= 0 && this.rest[last]!.length < JOINED_LENGTH) this.rest[last]! += text;
    else this.rest.push(text);
    checkLimit(HELD_TEXT, this.end - this.headStart - this.head.length);
  }

  /** Forgets the pieces that end before `offset` or at it. */
  forgetBefore(offset: number): void {
    while (this.head !== "" && this.headStart + this.head.length <= offset) {
      this.headStart += this.head.length;
      this.headLine += countLineEnds(this.head);
      this.head = this.rest.shift() ?? "";
    }
  }

  /** The line of an offset. For one that is forgotten, it is the first line that is not. */
  lineAt(offset: number): number {
    return (
      this.headLine + countLineEnds(this.slice(this.headStart, Math.max(offset, this.headStart)))
    );
  }

  slice(from: number, to: number): string {
    if (to <= this.headStart + this.head.length)
      return this.head.slice(from - this.headStart, to - this.headStart);
    // What is asked for mostly lies near the end.
    let text = "";
    for (let index = this.rest.length - 1, end = this.end; end > from; index--) {
      const piece = this.rest[index] ?? this.head;
      const start = end - piece.length;
      if (start < to) text = piece.slice(Math.max(0, from - start), to - start) + text;
      end = start;
    }
    return text;
  }
}

function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
