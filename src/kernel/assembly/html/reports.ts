// Tells the host of text and elements. Most tags and most white space make no difference to the
// prose, and this leaves out what the host would only ignore.

import * as host from "./host";
import { isSpace, source } from "./source";

const PARAGRAPH_END = 0x2029;
const FORM_FEED = 0x0c;
const NO_MARKER = 0;

/** Without this, the host hears only of the elements that have an attribute that may matter. */
export let reportsAll = false;
let lastMarker = NO_MARKER;
let isTextOpen = false;

export function startReports(ofAll: bool): void {
  reportsAll = ofAll;
  lastMarker = NO_MARKER;
  isTextOpen = false;
}

export function reportText(start: i32, end: i32, isWhole: bool): void {
  if (lastMarker === PARAGRAPH_END)
    while (start < end && isSpace(source[start]) && source[start] !== FORM_FEED) start++;
  if (start === end && !isTextOpen) return;
  host.text(start, end, isWhole);
  lastMarker = NO_MARKER;
  isTextOpen = !isWhole;
}

export function reportWordBreak(start: i32, end: i32): void {
  host.wordBreak(start, end);
  lastMarker = NO_MARKER;
}

export function reportMarker(marker: i32): void {
  if (marker !== NO_MARKER && marker !== lastMarker) host.marker((lastMarker = marker));
}

/** Returns whether the element's content is verbatim. */
export function reportOpen(entry: usize): bool {
  lastMarker = NO_MARKER;
  return host.open(entry);
}

export function reportClose(): void {
  lastMarker = NO_MARKER;
  host.close();
}
