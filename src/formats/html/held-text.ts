import { checkLimit, HELD_TEXT } from "../../limits.js";

/** A string that grew by millions of tiny pieces would take many times its size, so they are joined. */
const MOST_PIECES = 1024;

/** A part of a tag that comes in any number of pieces. */
export class HeldText {
  private joined = "";
  private pieces: string[] = [];
  private length = 0;

  add(piece: string): this {
    checkLimit(HELD_TEXT, (this.length += piece.length));
    if (this.pieces.push(piece) === MOST_PIECES) {
      this.joined = this.toString();
      this.pieces = [];
    }
    return this;
  }

  toString(): string {
    return this.joined + this.pieces.join("");
  }
}
