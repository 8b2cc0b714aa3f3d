// The open elements. Depths count from 1.

import { Group, HtmlRoom, Tag } from "../constants";
import * as host from "./host";
import { Kind } from "./kinds";
import { reportClose, reportMarker, reportOpen } from "./reports";

/** An element. Its address is how the host knows it. */
@unmanaged
export class Entry {
  kind: Kind = changetype<Kind>(0);
  /** Whether the host is to hear of it. Of a plain one, it gets just the markers. */
  isReported: bool = false;
  isBlock: bool = false;
  /** While it is set aside to be opened again, it is not released. */
  isSetAside: bool = false;

  // While it is open:
  /** Of an entry that is released, this is the next one. */
  parent: Entry = changetype<Entry>(0);
  depth: i32 = 0;
  /** The depth of the next element of its kind further out, or 0. */
  namesake: i32 = 0;
  /** Whether its children are SVG or MathML. */
  isForeign: bool = false;
  isVerbatim: bool = false;
}

/** Beside the open ones, a few are set aside or about to be opened. */
const MOST_ENTRIES = HtmlRoom.Depth + 32;
const ENTRY_BYTES = (i32(offsetof<Entry>()) + 3) & ~3;

const root = changetype<Entry>(memory.data(ENTRY_BYTES * MOST_ENTRIES));
let lastUsed = root;
/** The root ends this list. */
let released = root;
export let top = root;

/** For each depth and group, the depth of the innermost member, so that no tag has to search. */
const innermost = changetype<StaticArray<u16>>(memory.data(2 * Group.Count * MOST_ENTRIES));

/** Forgets the elements of the last document. */
export function clearStack(): void {
  for (; top !== root; top = top.parent) top.kind.depth = 0;
  lastUsed = released = root;
}

export function createEntry(kind: Kind, isReported: bool, isBlock: bool): Entry {
  let entry = released;
  if (entry !== root) released = entry.parent;
  else entry = lastUsed = changetype<Entry>(changetype<usize>(lastUsed) + ENTRY_BYTES);
  entry.kind = kind;
  entry.isReported = isReported;
  entry.isBlock = isBlock;
  entry.isSetAside = false;
  return entry;
}

export function release(entry: Entry): void {
  entry.parent = released;
  released = entry;
}

/** The depth of the innermost element in any of these groups, or 0. */
export function depthOf(groups: Group): i32 {
  let depth = 0;
  for (; groups !== 0; groups &= groups - 1)
    depth = max<i32>(depth, innermost[Group.Count * top.depth + ctz(groups)]);
  return depth;
}

export function push(entry: Entry, isForeign: bool): void {
  const parent = top;
  const kind = entry.kind;
  const depth = parent.depth + 1;
  if (depth > HtmlRoom.Depth) host.tooDeep(depth);
  entry.parent = parent;
  entry.depth = depth;
  entry.namesake = kind.depth;
  entry.isForeign = isForeign;
  entry.isSetAside = false;
  kind.depth = depth;
  top = entry;
  noteGroups(depth, kind.groups);

  if (parent.isVerbatim) {
    entry.isVerbatim = true;
  } else if (entry.isReported) {
    entry.isVerbatim = reportOpen(changetype<usize>(entry));
  } else {
    reportMarker(kind.marker);
    entry.isVerbatim = kind.has(Tag.Verbatim);
  }
}

export function pop(): void {
  const entry = top;
  top = entry.parent;
  entry.kind.depth = entry.namesake;
  if (!entry.isSetAside) release(entry);
  if (top.isVerbatim) return;
  if (entry.isReported) reportClose();
  else reportMarker(entry.kind.marker);
}

function noteGroups(depth: i32, groups: Group): void {
  const row = changetype<usize>(innermost) + 2 * Group.Count * depth;
  for (let at = 0; at < 2 * Group.Count; at += 4)
    store<i32>(row + at, load<i32>(row + at - 2 * Group.Count));
  for (; groups !== 0; groups &= groups - 1) store<u16>(row + 2 * ctz(groups), depth);
}
