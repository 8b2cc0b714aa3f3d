// Liang's algorithm as an Aho-Corasick automaton, with one look-up in a table for each letter.
// States and rows are made as words first need them, so start-up costs nothing and those in use lie
// close together.

import { Letter, Capacity } from "../constants";
import { arrayIn, HEADER, allocate, allocateZeros, clear } from "../../wasm/assembly/memory";
import { changesSpelling, lengthOf, weightAt } from "./values";
import { childOf, firstChildOf, NO_NODE, valueAt, ROOT } from "./trie";

/** State 0 stays unused, so that 0 can mean "not worked out yet". */
const START = 1;
/** The table has 16-bit cells. A step to or from a state with no row is worked out each time. */
const MOST_ROWS = 0x10000;
const MOST_CELLS = 1 << 23;

/**
 * The weights of the last gaps are the bytes of one number, with the latest on top. The script has
 * no window, since it would have to imitate numbers of 64 bits.
 */
const WINDOW: i32 = ASC_FEATURE_SIMD ? 8 : 0;
const HIGH_BITS: u64 = 0x8080808080808080;
/** Marks the window of a state whose patterns have more weights than it can hold. */
const OVERFLOW: u64 = 0x80;

/** A word with an edge on both sides. */
export const letters = arrayIn<i32>(memory.data(HEADER + 4 * Capacity.Units), Capacity.Units);
/** A byte for each gap, where gap `i` lies in front of `letters[i]`. A window may start before it. */
export const weights = memory.data(WINDOW + Capacity.Units + 2, 2) + WINDOW;

export function weightOfGap(gap: i32): u8 {
  assert(gap >= 0 && gap <= Capacity.Units);
  return load<u8>(weights + gap);
}

let letterCount = 0;
let rowCount = 0;
/** A row for each state, with the next state for each letter. */
let table = changetype<StaticArray<u16>>(0);
let stateOfNode = changetype<StaticArray<i32>>(0);
let stateCount = START;

// By state:
let nodes = changetype<StaticArray<i32>>(0);
let firstChildren = changetype<StaticArray<i32>>(0);
/** The state for the longest ending of its text that also starts a pattern. */
let fallbacks = changetype<StaticArray<i32>>(0);
let ownValues = changetype<StaticArray<i32>>(0);
/** The highest weights of all patterns that end here. */
let windows = changetype<StaticArray<u64>>(0);

export function allocateAutomaton(nodeCount: i32, alphabetSize: i32): void {
  const states = nodeCount + START;
  stateCount = START;
  letterCount = alphabetSize;
  rowCount = min(min(states, MOST_ROWS), MOST_CELLS / letterCount);
  table = allocate<u16>(rowCount * letterCount);
  stateOfNode = allocateZeros<i32>(nodeCount);
  nodes = allocate<i32>(states);
  firstChildren = allocate<i32>(states);
  fallbacks = allocate<i32>(states);
  ownValues = allocate<i32>(states);
  if (WINDOW > 0) windows = allocate<u64>(states);
}

/** To be called once the trie is whole. */
export function startAutomaton(): void {
  if (WINDOW > 0) windows[START] = 0;
  addState(ROOT, START, Letter.Other);
}

/** Gives each gap its highest weight. Returns whether a pattern that changes spelling matched. */
export function weigh(count: i32): bool {
  let mayRespell = false;
  let state = START;
  let window: u64 = 0;
  if (WINDOW === 0) clear(weights, count + 1);
  for (let gap = 1; gap <= count; gap++) {
    const letter = letters[gap - 1];
    const known: i32 = state < rowCount ? table[state * letterCount + letter] : 0;
    state = known !== 0 ? known : step(state, letter);
    if (WINDOW > 0) {
      const matched = windows[state];
      window = highest(window >>> 8, matched & ~OVERFLOW);
      store<u64>(weights + gap - (WINDOW - 1), window, 0, 1);
      if ((matched & OVERFLOW) === 0) continue;
    }
    if (raiseBeyondWindow(gap, state)) mayRespell = true;
  }
  return mayRespell;
}

/** The higher of each pair of bytes. All are below 128. */
function highest(these: u64, those: u64): u64 {
  const notLower = ((these | HIGH_BITS) - those) & HIGH_BITS;
  return those ^ ((these ^ those) & (notLower - (notLower >>> 7)));
}

/** Applies what the window leaves out of a state's values. Returns whether one changes spelling. */
function raiseBeyondWindow(lastGap: i32, state: i32): bool {
  let respells = false;
  for (; state !== START; state = fallbacks[state]) {
    const value = ownValues[state];
    for (let distance = WINDOW; distance < lengthOf(value); distance++) {
      const gap = lastGap - distance;
      store<u8>(weights + gap, max(weightOfGap(gap), weightAt(value, distance)));
    }
    if (changesSpelling(value)) respells = true;
  }
  return respells;
}

/** A value's last weights, as a window. */
function windowOf(value: i32): u64 {
  let window: u64 = 0;
  for (let distance = min(lengthOf(value), WINDOW) - 1; distance >= 0; distance--)
    window = (window >>> 8) | (u64(weightAt(value, distance)) << 56);
  return window;
}

/** The state after `letter`, which it notes in the table if both states have a row. */
function step(state: i32, letter: i32): i32 {
  const cell = state * letterCount + letter;
  if (state < rowCount && table[cell] !== 0) return table[cell];
  const node = childOf(nodes[state], firstChildren[state], letter);
  let next = node === NO_NODE ? 0 : stateOfNode[node];
  if (next === 0) {
    const fallback = state === START ? START : step(fallbacks[state], letter);
    next = node === NO_NODE ? fallback : addState(node, fallback, letter);
  }
  if (max(state, next) < rowCount) table[cell] = u16(next);
  return next;
}

function addState(node: i32, fallback: i32, letter: i32): i32 {
  const state = stateCount++;
  const firstChild = firstChildOf(node);
  const own = valueAt(node, firstChild, letter);
  if (state < rowCount) clear(changetype<usize>(table) + 2 * state * letterCount, 2 * letterCount);
  stateOfNode[node] = state;
  nodes[state] = node;
  firstChildren[state] = firstChild;
  fallbacks[state] = fallback;
  ownValues[state] = own;
  if (WINDOW === 0) return state;
  const inherited = windows[fallback];
  const overflow = lengthOf(own) > WINDOW || changesSpelling(own) ? OVERFLOW : inherited & OVERFLOW;
  windows[state] = highest(windowOf(own), inherited & ~OVERFLOW) | overflow;
  return state;
}
