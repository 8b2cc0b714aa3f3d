// The "tree construction" of the HTML standard, as far as it decides where an element ends. No tree
// is built: only the stack of open elements is kept. Depths count from 1.

import { arrayIn, HEADER } from "../../../wasm/assembly/memory";
import { Category, Group, HtmlCapacity, Watch } from "../constants";
import * as host from "./host";
import { ElementType, hostName, typeOf, watchOf } from "./names";
import { reportClose, reportInlineTag, reportMarker, reportOpen } from "./output";

/** An element. The host knows it by its address. */
@unmanaged
export class Node {
  type: ElementType = changetype<ElementType>(0);
  /** A hash that is equal for elements that look alike. */
  look: i32 = 0;
  /** Whether the host is told of the element. Of any other, it gets just the markers. */
  isReported: bool = false;
  isBlock: bool = false;
  /** A node that waits to be opened again is not released when it is closed. */
  isSetAside: bool = false;

  // While the element is open:
  /** In a node that is released, this is the next released one. */
  parent: Node = changetype<Node>(0);
  depth: i32 = 0;
  /** The depth of the next element of the same type further out, or 0. */
  outerDepthOfType: i32 = 0;
  /** Whether the children are SVG or MathML. */
  isForeign: bool = false;
  isVerbatim: bool = false;
}

/** Whether the host is told of every element, and not just of those on its watchlist. */
let reportsAll: bool = false;

/** Forgets the elements of the last document. */
export function resetTree(reportAll: bool): void {
  reportsAll = reportAll;
  for (; currentNode !== root; currentNode = currentNode.parent) currentNode.type.depth = 0;
  lastUsed = released = root;
  formattingCount = 0;
}

export function isWatchedType(type: ElementType): bool {
  return reportsAll || (watchOf(type.hash) & Watch.Element) !== 0;
}

/** False for an element that is verbatim, or will stay inside one, as in `<code><span class="pre">`. */
export function mayMatter(type: ElementType): bool {
  if (reportsAll) return true;
  if (type.is(Category.Verbatim)) return false;
  const mayLeave = type.is(Category.Block | Category.Formatting) || type.groups !== Group.None;
  return !currentNode.isVerbatim || currentNode.isForeign || mayLeave;
}

/** A node for an element that the host makes, whose name is in `hostName`. */
export function createHostNode(nameLength: i32, isBlock: bool): Node {
  return createNode(typeOf(hostName, nameLength), true, isBlock);
}

// The rules for tags.

/** How many misnested elements are fixed at once. Browsers stop at about as many. */
const MOST_REOPENED = 8;

/** The "active formatting elements" that another element's end has closed, innermost first. */
const formatting = arrayIn<Node>(memory.data(HEADER + 4 * MOST_REOPENED), MOST_REOPENED);
let formattingCount = 0;
const adoptedBlocks = arrayIn<Node>(memory.data(HEADER + 4 * MOST_REOPENED), MOST_REOPENED);

export function startTag(node: Node, isSelfClosing: bool): void {
  const type = node.type;
  while (currentNode.isForeign && type.is(Category.LeavesForeign)) pop();
  if (currentNode.isForeign || type.is(Category.StartsForeign)) {
    push(node, !type.is(Category.IntegrationPoint));
    if (isSelfClosing) pop();
  } else if (type.is(Category.Ignored) || (type.is(Category.Root) && type.depth > 0)) {
    release(node);
  } else {
    closeImplied(type);
    if (!node.isBlock) reopenFormatting();
    push(node, false);
    if (type.is(Category.Void)) pop();
  }
}

export function endTag(name: usize, length: i32): void {
  const type = typeOf(name, length);
  if (type.is(Category.Root) || closeByType(type) || !type.is(Category.ImpliedByEnd)) return;
  startImplied(name, length);
  if (!type.is(Category.Void)) pop();
}

/** "Reconstruct the active formatting elements": in `<p><b>one<p>two`, both words are bold. */
export function reopenFormatting(): void {
  if (currentNode.isVerbatim) return;
  while (formattingCount > 0) push(formatting[--formattingCount], false);
}

export function closeAll(): void {
  while (currentNode.depth > 0) pop();
}

/** In `<li>one<li>two`, the second start tag ends the first item. */
function closeImplied(type: ElementType): void {
  const scope = type.impliedEndScope;
  if (type.impliedEnds !== Group.None)
    while (close(depthOf(type.impliedEnds), scope) && scope === Group.TableScope);
  if (type.is(Category.EndsParagraph)) close(depthOf(Group.Paragraph), Group.DefaultScope);
  if (type.is(Category.NeverNested)) closeByType(type);
  if (type.isIn(Group.Heading) && isDirectlyIn(Group.Heading)) pop();
  if (type.isIn(Group.Row) && isDirectlyIn(Group.Table))
    startImplied(changetype<usize>("tbody"), "tbody".length);
}

function startImplied(name: usize, length: i32): void {
  const type = typeOf(name, length);
  const node = createNode(type, isWatchedType(type), type.is(Category.Block));
  if (node.isReported) host.element(changetype<usize>(node), name, length, false, node.look);
  startTag(node, false);
}

function isDirectlyIn(group: Group): bool {
  return currentNode.depth > 0 && currentNode.type.isIn(group);
}

/** Does what an end tag does. Returns whether the element was found. */
function closeByType(type: ElementType): bool {
  if (currentNode.type === type) return close(currentNode.depth, Group.None);
  if (type.is(Category.Formatting)) return closeFormatting(type);
  return close(type.isIn(Group.Heading) ? depthOf(Group.Heading) : type.depth, type.endTagScope);
}

/** Closes the element at `depth` with all inside it, if it is in scope. */
function close(depth: i32, scope: Group): bool {
  if (!isInScope(depth, scope)) return false;
  while (currentNode.depth > depth) {
    if (currentNode.type.is(Category.Formatting) && formattingCount < MOST_REOPENED)
      formatting[formattingCount++] = setAside(currentNode);
    pop();
  }
  if (currentNode.type.is(Category.EndsFormatting))
    while (formattingCount > 0) release(formatting[--formattingCount]);
  pop();
  return true;
}

function isInScope(depth: i32, scope: Group): bool {
  // Browsers ignore a cell outside a table. In a fragment it still counts, but ends no block.
  if (scope === Group.TableScope && depthOf(Group.Table) === 0) scope = Group.Special;
  return depth > 0 && depth >= depthOf(scope);
}

/** The "adoption agency": in `<b><p>one</b>two`, the paragraph goes on without the bold. */
function closeFormatting(type: ElementType): bool {
  if (forgetFormatting(type)) return true;
  const depth = type.depth;
  if (!isInScope(depth, Group.DefaultScope) || currentNode.depth - depth >= MOST_REOPENED)
    return false;
  let count = 0;
  for (let node = currentNode; node.depth > depth; node = node.parent)
    if (node.type.isIn(Group.Special)) adoptedBlocks[count++] = setAside(node);
  close(depth, Group.None);
  while (count > 0) push(adoptedBlocks[--count], false);
  return true;
}

/** In `<p><b>one</p></b>`, the last tag keeps the bold from being opened again. */
function forgetFormatting(type: ElementType): bool {
  let index = 0;
  while (index < formattingCount && formatting[index].type !== type) index++;
  if (index === formattingCount) return false;
  release(formatting[index]);
  for (formattingCount--; index < formattingCount; index++)
    formatting[index] = formatting[index + 1];
  return true;
}

function setAside(node: Node): Node {
  node.isSetAside = true;
  return node;
}

// The stack of open elements.

/** Beside the open elements, a few are set aside or about to be opened. */
const MOST_NODES = HtmlCapacity.Depth + 32;
const NODE_BYTES = (i32(offsetof<Node>()) + 3) & ~3;

const root = changetype<Node>(memory.data(NODE_BYTES * MOST_NODES));
let lastUsed = root;
/** A list of nodes to use again, which ends at the root. */
let released = root;
export let currentNode = root;

/** For each depth and group, the depth of the innermost member, so that no tag has to search. */
const innermost = arrayIn<u16>(
  memory.data(HEADER + 2 * Group.Count * MOST_NODES),
  Group.Count * MOST_NODES,
);

export function createNode(type: ElementType, isReported: bool, isBlock: bool): Node {
  let node = released;
  if (node !== root) released = node.parent;
  else node = lastUsed = changetype<Node>(changetype<usize>(lastUsed) + NODE_BYTES);
  assert(changetype<usize>(node) - changetype<usize>(root) < usize(NODE_BYTES * MOST_NODES));
  node.type = type;
  node.look = type.hash;
  node.isReported = isReported;
  node.isBlock = isBlock;
  node.isSetAside = false;
  return node;
}

function release(node: Node): void {
  assert(node !== root && node !== released);
  node.parent = released;
  released = node;
}

/** The depth of the innermost element in any of these groups, or 0. */
function depthOf(groups: Group): i32 {
  let depth = 0;
  for (; groups !== 0; groups &= groups - 1)
    depth = max<i32>(depth, innermost[Group.Count * currentNode.depth + ctz(groups)]);
  return depth;
}

function push(node: Node, isForeign: bool): void {
  const parent = currentNode;
  const type = node.type;
  const depth = parent.depth + 1;
  if (depth > HtmlCapacity.Depth) host.tooDeep(depth);
  node.parent = parent;
  node.depth = depth;
  node.outerDepthOfType = type.depth;
  node.isForeign = isForeign;
  node.isSetAside = false;
  type.depth = depth;
  currentNode = node;
  noteGroups(depth, type.groups);

  if (parent.isVerbatim) {
    node.isVerbatim = true;
  } else if (node.isReported) {
    node.isVerbatim = reportOpen(changetype<usize>(node), parent.isReported);
  } else {
    reportTag(node, false);
    node.isVerbatim = type.is(Category.Verbatim);
  }
}

function pop(): void {
  const node = currentNode;
  assert(node !== root);
  currentNode = node.parent;
  node.type.depth = node.outerDepthOfType;
  if (!node.isSetAside) release(node);
  if (currentNode.isVerbatim) return;
  if (node.isReported) reportClose();
  else reportTag(node, true);
}

/** The start or the end of an element that is not reported. */
function reportTag(node: Node, isEnd: bool): void {
  const type = node.type;
  if (type.marker !== 0) reportMarker(type.marker);
  else reportInlineTag(type.phrasing, node.look, isEnd);
}

/** Copies the row of the parent, and enters the new element in its groups. */
function noteGroups(depth: i32, groups: Group): void {
  assert(depth > 0 && depth < MOST_NODES);
  const row = changetype<usize>(innermost) + 2 * Group.Count * depth;
  for (let at = 0; at < 2 * Group.Count; at += 4)
    store<i32>(row + at, load<i32>(row + at - 2 * Group.Count));
  for (; groups !== 0; groups &= groups - 1)
    innermost[Group.Count * depth + ctz(groups)] = u16(depth);
}
