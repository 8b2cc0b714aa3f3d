// Tells the host of text and elements. A call to the host is slow, so this leaves out what the host
// would ignore, and gathers the plain text and markers between two reported elements into a passage.

import { arrayIn, HEADER, SLACK } from "../../../wasm/assembly/memory";
import { copyUnits } from "../../../wasm/assembly/units";
import { HtmlCapacity, Piece } from "../constants";
import * as host from "./host";

const PARAGRAPH_END = 0x2029;
const NO_MARKER = 0;

let lastMarker = NO_MARKER;
/** Whether the host has text that may go on. */
let isTextOpen: bool = false;
/** Whether the host has asked for what follows as a passage. */
let isGathering: bool = false;
/** Whether the last text may have ended in a letter or a digit, with no marker since. */
let isAfterWord: bool = false;

export function resetOutput(): void {
  lastMarker = NO_MARKER;
  isTextOpen = isGathering = isAfterWord = false;
  proseLength = piecesLength = tagsLength = 0;
}

/** Plain text is whole, and has no `&` or `<`. */
export function reportText(
  source: StaticArray<u16>,
  start: i32,
  end: i32,
  isWhole: bool,
  isPlain: bool,
): void {
  if (lastMarker === PARAGRAPH_END) while (start < end && isIndentation(source[start])) start++;
  if (start === end && !isTextOpen) return;
  if (start < end) {
    if (!mayBeInWord(source[start])) tagsLength = 0;
    isAfterWord = mayBeInWord(source[end - 1]);
  }
  if (isGathering && isPlain && tagsLength === 0) {
    gatherText(changetype<usize>(source), start, end);
  } else {
    flush();
    isTextOpen = !isWhole;
    isGathering = host.text(start, end, isWhole) && isWhole;
  }
}

export function reportMarker(marker: i32): void {
  if (marker === lastMarker) return;
  if (isGathering) gatherMarker(marker);
  else host.marker(marker);
  lastMarker = marker;
  isAfterWord = false;
  tagsLength = 0;
}

export function reportWordBreak(start: i32, end: i32): void {
  flush();
  host.wordBreak(start, end);
}

/** Returns whether the element's content is verbatim. */
export function reportOpen(node: usize, isChild: bool): bool {
  flush();
  return host.open(node, isChild);
}

export function reportClose(): void {
  flush();
  host.close();
}

/** Sends all that waits, since what comes next may change the settings or add a marker. */
function flush(): void {
  sendPassage();
  for (let at = 0; at < tagsLength; at += TAG_SIZE)
    host.inlineTag(tags[at], tags[at + 1], tags[at + 2] !== 0);
  tagsLength = 0;
  isGathering = false;
  lastMarker = NO_MARKER;
}

function isIndentation(unit: i32): bool {
  return unit === 0x20 || unit === 0x0a || unit === 0x09 || unit === 0x0d;
}

/** A letter, a digit, the `&` or `;` of a character reference, or anything beyond ASCII. */
function mayBeInWord(unit: i32): bool {
  const isAlphanumeric = u32((unit | 0x20) - 0x61) < 26 || u32(unit - 0x30) < 10;
  return isAlphanumeric || unit >= 0x80 || unit === 0x26 || unit === 0x3b;
}

// Inline tags after a word, as in `Blog</a><a>`. They wait here, and the host gets them only if a
// word follows as well. Then it decides whether those are two words or one.

const TAG_SIZE = 3;
const TAGS_CAPACITY = 8 * TAG_SIZE;
const tags = arrayIn<i32>(memory.data(HEADER + 4 * TAGS_CAPACITY), TAGS_CAPACITY);
let tagsLength = 0;

export function reportInlineTag(phrasing: i32, look: i32, isEnd: bool): void {
  if (!isAfterWord) return;
  if (tagsLength === TAGS_CAPACITY) flush();
  tags[tagsLength++] = phrasing;
  tags[tagsLength++] = look;
  tags[tagsLength++] = i32(isEnd);
}

// The passage.

/** Each piece of text, with the markers after it. */
const prose = arrayIn<u16>(
  memory.data(HEADER + 2 * HtmlCapacity.Units + SLACK),
  HtmlCapacity.Units,
);
let proseLength = 0;
/** There is markup between any two pieces, so at most every other unit starts one. */
const PIECES_CAPACITY = (Piece.Size * HtmlCapacity.Units) / 2;
const pieces = arrayIn<i32>(memory.data(HEADER + 4 * PIECES_CAPACITY), PIECES_CAPACITY);
let piecesLength = 0;

function gatherText(source: usize, start: i32, end: i32): void {
  const length = end - start;
  if (proseLength + length > HtmlCapacity.Units) sendPassage();
  assert(length > 0 && proseLength + length <= HtmlCapacity.Units);
  copyUnits(changetype<usize>(prose) + 2 * proseLength, source + 2 * start, length);
  pieces[piecesLength + Piece.Start] = proseLength;
  pieces[piecesLength + Piece.SourceStart] = start;
  pieces[piecesLength + Piece.Length] = length;
  piecesLength += Piece.Size;
  proseLength += length;
  lastMarker = NO_MARKER;
}

function gatherMarker(marker: i32): void {
  if (proseLength === HtmlCapacity.Units) sendPassage();
  prose[proseLength++] = u16(marker);
}

export function sendPassage(): void {
  if (proseLength === 0) return;
  host.passage(
    changetype<usize>(prose),
    proseLength,
    changetype<usize>(pieces),
    piecesLength,
    lastMarker,
  );
  proseLength = piecesLength = 0;
}
