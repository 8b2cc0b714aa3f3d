import { Piece } from "./html/constants.js";
import type { Notation } from "../outputs/writer.js";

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

/** Many pieces of literal text in one place, with the markers between them. */
export interface Passage {
  readonly prose: string;
  /** The `Piece` numbers for each piece of text. */
  readonly pieces: Int32Array;
  /** The offset that their starts in the source count from. */
  readonly origin: number;
}

export function pieceCountOf({ pieces }: Passage): number {
  return pieces.length / Piece.Size;
}

/** Where the last piece of text ends in the source. */
export function sourceEndOf({ pieces, origin }: Passage): number | undefined {
  const last = pieces.length - Piece.Size;
  return last < 0
    ? undefined
    : origin + pieces[last + Piece.SourceStart]! + pieces[last + Piece.Length]!;
}

/** The piece of text, or the markers, at `position` in the segment of a whole passage. */
export function partAt(whole: Segment, { pieces, origin }: Passage, position: number): Segment {
  const { notation } = whole;
  const next = pieceAfter(pieces, position - whole.start);
  let { start, sourceStart } = whole;
  if (next > 0) {
    const length = pieces[next - Piece.Size + Piece.Length]!;
    start += pieces[next - Piece.Size + Piece.Start]!;
    sourceStart = origin + pieces[next - Piece.Size + Piece.SourceStart]!;
    if (position < start + length)
      return {
        start,
        end: start + length,
        sourceStart,
        sourceEnd: sourceStart + length,
        kind: "literal",
        notation,
      };
    start += length;
    sourceStart += length;
  }
  const end = next < pieces.length ? whole.start + pieces[next + Piece.Start]! : whole.end;
  return { start, end, sourceStart, sourceEnd: sourceStart, kind: "marker", notation };
}

/**
 * Overwrites `positions` from `first` on with where they lie in the source, counted from the origin.
 * To them, the prose starts at `start`. Returns the index of the first that follows no text of it.
 */
export function leadToSource(
  { pieces }: Passage,
  start: number,
  positions: Int32Array,
  first: number,
  end: number,
): number {
  let index = first;
  let piece = pieceAfter(pieces, positions[first]! - start - 1) - Piece.Size;
  for (; piece < pieces.length && index < end; piece += Piece.Size) {
    const pieceStart = start + pieces[piece + Piece.Start]!;
    if (positions[index]! <= pieceStart) break;
    const pieceEnd = pieceStart + pieces[piece + Piece.Length]!;
    const distance = pieces[piece + Piece.SourceStart]! - pieceStart;
    while (index < end && positions[index]! <= pieceEnd) positions[index++]! += distance;
  }
  return index;
}

/** The index of the first piece that starts after `position`. */
function pieceAfter(pieces: Int32Array, position: number): number {
  let low = 0;
  for (let high = pieces.length / Piece.Size; low < high;) {
    const middle = (low + high) >> 1;
    if (pieces[middle * Piece.Size + Piece.Start]! > position) high = middle;
    else low = middle + 1;
  }
  return low * Piece.Size;
}
