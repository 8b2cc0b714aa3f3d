// Gathers text and markers that the host can take in one go.

import { HtmlRoom, Piece } from "../constants";
import { SLACK } from "../../../wasm/assembly/memory";
import { copyUnits } from "../../../wasm/assembly/units";
import * as host from "./host";
import { source } from "./source";

/** Each piece of text, with the markers after it. */
const prose = changetype<StaticArray<u16>>(memory.data(2 * HtmlRoom.Units + SLACK));
let length = 0;
/** The `Piece` numbers of each text. There is markup between any two. */
const pieces = changetype<StaticArray<i32>>(memory.data((4 * Piece.Size * HtmlRoom.Units) / 2));
let piecesLength = 0;
let lastMarker = 0;

export function gatherText(start: i32, end: i32): void {
  if (length + end - start > HtmlRoom.Units) deliverPassage();
  copyUnits(
    changetype<usize>(prose) + 2 * length,
    changetype<usize>(source) + 2 * start,
    end - start,
  );
  pieces[piecesLength + Piece.Start] = length;
  pieces[piecesLength + Piece.SourceStart] = start;
  pieces[piecesLength + Piece.Length] = end - start;
  piecesLength += Piece.Size;
  length += end - start;
  lastMarker = 0;
}

export function gatherMarker(marker: i32): void {
  if (length === HtmlRoom.Units) deliverPassage();
  prose[length++] = u16(marker);
  lastMarker = marker;
}

export function deliverPassage(): void {
  if (length === 0) return;
  host.passage(
    changetype<usize>(prose),
    length,
    changetype<usize>(pieces),
    piecesLength,
    lastMarker,
  );
  clearPassage();
}

export function clearPassage(): void {
  length = piecesLength = 0;
}
