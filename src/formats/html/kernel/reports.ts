// Tells the host of text and elements. Most tags and most white space make no difference to the
// prose, and this leaves out what the host would only ignore.

import * as host from "./host";
import { clearPassage, deliverPassage, gatherMarker, gatherText } from "./passage";
import { isSpace, source } from "./source";

const PARAGRAPH_END = 0x2029;
const FORM_FEED = 0x0c;
const NO_MARKER = 0;

/** Without this, the host hears only of the elements that have an attribute that may matter. */
export let reportsAll: bool = false;
let lastMarker = NO_MARKER;
/** Whether the host has text that may go on. */
let isTextOpen: bool = false;
/** Whether the host has asked for what follows as a passage. */
let isGathering: bool = false;

export function startReports(ofAll: bool): void {
  reportsAll = ofAll;
  lastMarker = NO_MARKER;
  isTextOpen = isGathering = false;
  clearPassage();
}

/** Simple text is whole, and has no `&` or `<`. */
export function reportText(start: i32, end: i32, isWhole: bool, isSimple: bool): void {
  if (lastMarker === PARAGRAPH_END)
    while (start < end && isSpace(source[start]) && source[start] !== FORM_FEED) start++;
  if (start === end && !isTextOpen) return;
  if (isGathering && isSimple) {
    gatherText(start, end);
    lastMarker = NO_MARKER;
  } else {
    interrupt();
    isTextOpen = !isWhole;
    isGathering = host.text(start, end, isWhole) && isWhole;
  }
}

export function reportMarker(marker: i32): void {
  if (marker === NO_MARKER || marker === lastMarker) return;
  if (isGathering) gatherMarker(marker);
  else host.marker(marker);
  lastMarker = marker;
}

export function reportWordBreak(start: i32, end: i32): void {
  interrupt();
  host.wordBreak(start, end);
}

/** Returns whether the element's content is verbatim. */
export function reportOpen(entry: usize): bool {
  interrupt();
  return host.open(entry);
}

export function reportClose(): void {
  interrupt();
  host.close();
}

/** What comes next may change the settings, or put a marker of the host's own. */
function interrupt(): void {
  deliverPassage();
  isGathering = false;
  lastMarker = NO_MARKER;
}
