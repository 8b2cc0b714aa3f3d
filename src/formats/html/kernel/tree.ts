// Nests tags as a browser does, implied and misplaced end tags included.

import { Group, Tag } from "../constants";
import * as host from "./host";
import { Kind, kindOf } from "./kinds";
import { reportsAll } from "./reports";
import { clearStack, createEntry, depthOf, Entry, pop, push, release, top } from "./stack";

/** How many misnested elements are mended at once. Browsers stop at about as many. */
const MOST_REOPENED = 8;

/** Formatting that another element's end has closed, innermost first. */
const unclosed = changetype<StaticArray<Entry>>(memory.data(4 * MOST_REOPENED));
let unclosedCount = 0;
const liftedBlocks = changetype<StaticArray<Entry>>(memory.data(4 * MOST_REOPENED));

export function clearTree(): void {
  clearStack();
  unclosedCount = 0;
}

/** An entry for a name, which the host hears of if it `isReported`. */
export function entryNamed(name: usize, length: i32, isReported: bool, hasTag: bool): Entry {
  const kind = kindOf(name, length);
  const entry = createEntry(kind, isReported, kind.has(Tag.Block));
  if (isReported) host.element(changetype<usize>(entry), name, length, hasTag);
  return entry;
}

export function startTag(entry: Entry, isSelfClosing: bool): void {
  const kind = entry.kind;
  while (top.isForeign && kind.has(Tag.LeavesForeign)) pop();
  if (top.isForeign || kind.has(Tag.StartsForeign)) {
    push(entry, !kind.has(Tag.HtmlIsland));
    if (isSelfClosing) pop();
  } else if (kind.has(Tag.Ignored) || (kind.has(Tag.Root) && kind.depth > 0)) {
    release(entry);
  } else {
    closeImplied(kind);
    if (!entry.isBlock) reopenFormatting();
    push(entry, false);
    if (kind.has(Tag.Void)) pop();
  }
}

export function endTag(name: usize, length: i32): void {
  const kind = kindOf(name, length);
  if (kind.has(Tag.Root) || closeNamed(kind) || !kind.has(Tag.ImpliedByEnd)) return;
  startImplied(name, length);
  if (!kind.has(Tag.Void)) pop();
}

/** To be called in front of text, which unclosed formatting still applies to. */
export function reopenFormatting(): void {
  if (top.isVerbatim) return;
  while (unclosedCount > 0) push(unclosed[--unclosedCount], false);
}

export function closeAll(): void {
  while (top.depth > 0) pop();
}

function closeImplied(kind: Kind): void {
  const barrier = kind.impliedEndBarrier;
  if (kind.impliedEnds !== Group.None)
    while (close(depthOf(kind.impliedEnds), barrier) && barrier === Group.TableBarrier);
  if (kind.has(Tag.EndsParagraph)) close(depthOf(Group.Paragraph), Group.BlockBarrier);
  if (kind.has(Tag.NeverNested)) closeNamed(kind);
  if (kind.isIn(Group.Heading) && isDirectlyIn(Group.Heading)) pop();
  if (kind.isIn(Group.Row) && isDirectlyIn(Group.Table))
    startImplied(changetype<usize>("tbody"), "tbody".length);
}

function startImplied(name: usize, length: i32): void {
  startTag(entryNamed(name, length, reportsAll, false), false);
}

function isDirectlyIn(group: Group): bool {
  return top.depth > 0 && top.kind.isIn(group);
}

/** Does what an end tag does. Returns whether it found its element. */
function closeNamed(kind: Kind): bool {
  if (top.kind === kind) return close(top.depth, Group.None);
  if (kind.has(Tag.Formatting)) return closeFormatting(kind);
  return close(kind.isIn(Group.Heading) ? depthOf(Group.Heading) : kind.depth, kind.endTagBarrier);
}

/** Closes the element at `depth` with all inside it, unless a barrier is in the way. */
function close(depth: i32, barrier: Group): bool {
  if (!isInReach(depth, barrier)) return false;
  while (top.depth > depth) {
    if (top.kind.has(Tag.Formatting) && unclosedCount < MOST_REOPENED)
      unclosed[unclosedCount++] = setAside(top);
    pop();
  }
  if (top.kind.has(Tag.EndsFormatting))
    while (unclosedCount > 0) release(unclosed[--unclosedCount]);
  pop();
  return true;
}

function isInReach(depth: i32, barrier: Group): bool {
  // Browsers ignore a cell outside a table. In a fragment it still counts, but ends no block.
  if (barrier === Group.TableBarrier && depthOf(Group.Table) === 0) barrier = Group.InlineBarrier;
  return depth > 0 && depth >= depthOf(barrier);
}

/** In `<b><p>one</b>two`, the paragraph goes on without the bold. */
function closeFormatting(kind: Kind): bool {
  if (forgetUnclosed(kind)) return true;
  const depth = kind.depth;
  if (!isInReach(depth, Group.BlockBarrier) || top.depth - depth >= MOST_REOPENED) return false;
  let count = 0;
  for (let entry = top; entry.depth > depth; entry = entry.parent)
    if (entry.kind.isIn(Group.InlineBarrier)) liftedBlocks[count++] = setAside(entry);
  close(depth, Group.None);
  while (count > 0) push(liftedBlocks[--count], false);
  return true;
}

function forgetUnclosed(kind: Kind): bool {
  let index = 0;
  while (index < unclosedCount && unclosed[index].kind !== kind) index++;
  if (index === unclosedCount) return false;
  release(unclosed[index]);
  for (unclosedCount--; index < unclosedCount; index++) unclosed[index] = unclosed[index + 1];
  return true;
}

function setAside(entry: Entry): Entry {
  entry.isSetAside = true;
  return entry;
}
