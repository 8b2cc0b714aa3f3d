// The kernel's copy of a `PatternTrie`: the compiled strings as they are, and the edits beside them.

import { Letter, Stored } from "../constants";
import { allocate, allocateZeros } from "../../wasm/assembly/memory";
import { indexOf, sumOf } from "../../wasm/assembly/units";
import { NO_VALUE } from "./values";

export const ROOT = 0;
/** No edge leads to the root, so its number can mean "none". */
export const NO_NODE = 0;

// The host fills these in.
export let edgeLetters = changetype<StaticArray<u16>>(0);
export let childCounts = changetype<StaticArray<u16>>(0);
export let valueIds = changetype<StaticArray<u16>>(0);
export let blockStarts = changetype<StaticArray<i32>>(0);
export let addedParents = changetype<StaticArray<i32>>(0);
export let addedLetters = changetype<StaticArray<i32>>(0);

let compiledNodes = 0;

let hasEdits: bool = false;

// By node, if there are edits:
/** A value's id plus 1, or 0 if it is as compiled. */
let editedValues = changetype<StaticArray<i32>>(0);
let lastAddedChild = changetype<StaticArray<i32>>(0);
// By added node:
let addedSibling = changetype<StaticArray<i32>>(0);

export function allocateTrie(compiled: i32, nodeCount: i32, isEdited: bool): void {
  compiledNodes = compiled;
  hasEdits = isEdited;
  edgeLetters = allocate<u16>(compiled);
  childCounts = allocate<u16>(compiled);
  valueIds = allocate<u16>(compiled);
  blockStarts = allocate<i32>(compiled / Stored.Block + 1);
  editedValues = allocateZeros<i32>(isEdited ? nodeCount : 0);
  lastAddedChild = allocateZeros<i32>(isEdited ? nodeCount : 0);
  addedSibling = allocate<i32>(nodeCount - compiled);
  addedParents = allocate<i32>(nodeCount - compiled);
  addedLetters = allocate<i32>(nodeCount - compiled);
}

export function linkAddedNodes(count: i32): void {
  for (let added = 0; added < count; added++) {
    const parent = addedParents[added];
    addedSibling[added] = lastAddedChild[parent];
    lastAddedChild[parent] = compiledNodes + added;
  }
}

export function editValue(node: i32, id: i32): void {
  editedValues[node] = id + 1;
}

export function firstChildOf(node: i32): i32 {
  if (node >= compiledNodes) return NO_NODE;
  const before = node % Stored.Block;
  const counts = changetype<usize>(childCounts) + 2 * (node - before);
  return blockStarts[node / Stored.Block] + sumOf(counts, before) - before * Stored.Zero;
}

export function childOf(node: i32, firstChild: i32, letter: i32): i32 {
  if (firstChild !== NO_NODE) {
    const end = firstChild + childCounts[node] - Stored.Zero;
    const child = indexOf(edgeLetters, firstChild, end, Stored.Zero + letter);
    if (child < end) return child;
  }
  let added = hasEdits ? lastAddedChild[node] : NO_NODE;
  while (added !== NO_NODE && addedLetters[added - compiledNodes] !== letter)
    added = addedSibling[added - compiledNodes];
  return added;
}

/** The value that applies at a node, which `letter` led to. An exception comes first. */
export function valueAt(node: i32, firstChild: i32, letter: i32): i32 {
  const exception = letter === Letter.Edge ? childOf(node, firstChild, Letter.Edge) : NO_NODE;
  const value = exception === NO_NODE ? NO_VALUE : ownValue(exception);
  return value === NO_VALUE ? ownValue(node) : value;
}

function ownValue(node: i32): i32 {
  const edited = hasEdits ? editedValues[node] : 0;
  if (edited !== 0) return edited - 1;
  return node < compiledNodes ? valueIds[node] - Stored.Zero : NO_VALUE;
}
