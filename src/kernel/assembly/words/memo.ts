// Remembers 16 bits for each recent word, so that most words of a text cost one look-up.

import { Room } from "../../terms";
import { ends, starts } from "./find-words";
import { fourUnitsAt, touch } from "../memory";
import { units } from "./text";

export const LONGEST_REMEMBERED = 15;
export const UNKNOWN = -1;

/** A slot holds a word's key, and in place of a 16th unit what is known of the word. */
const SLOT_BYTES = 32;
/** Slots come in pairs, each pair in one line of the processor's cache. */
const PAIR_BYTES = 2 * SLOT_BYTES;
const FOUR_SPACES: u64 = 0x0020002000200020;
const MIX: u64 = 0x1e3779b97f4a7c15;

/** Where ones turn into zeros, a slot's length from both ends. */
const maskEnd = memory.data<i64>([-1, -1, -1, -1, 0, 0, 0, 0]) + SLOT_BYTES;

let slots: usize = 0;
let lastPair = 0;

/** `slotCount` is a power of two, 131,072 at most. */
export function allocateMemo(slotCount: i32): void {
  slots = (heap.alloc(SLOT_BYTES * slotCount + PAIR_BYTES) + PAIR_BYTES - 1) & -PAIR_BYTES;
  lastPair = slotCount / 2 - 1;
  touch(slots, SLOT_BYTES * slotCount);
}

/** For each word found, the pair of slots that it belongs in. */
const pairOf = changetype<StaticArray<usize>>(memory.data(4 * (Room.Words + 1)));

/** It reads each pair too, since here the processor can wait for many of them at once. */
export function findSlots(wordCount: i32): void {
  let read: usize = 0;
  for (let word = 0; word < wordCount; word++) {
    const start: i32 = starts[word];
    const size = min(ends[word] - start, LONGEST_REMEMBERED);
    const rest = keyAt(start, size, 1) + (keyAt(start, size, 2) << 7);
    const hash = (keyAt(start, size, 0) * MIX + rest) * MIX;
    const pair = slots + (i32(hash >>> 48) & lastPair) * PAIR_BYTES;
    pairOf[word] = pair;
    read |= load<usize>(pair);
  }
  // The compiler would drop reads that have no use.
  pairOf[wordCount] = read;
}

export function recall(word: i32, start: i32, size: i32): i32 {
  const bits = recallFrom(pairOf[word], start, size);
  return bits === UNKNOWN ? recallFrom(pairOf[word] + SLOT_BYTES, start, size) : bits;
}

/** Whole slots are compared, since a loop that ends with the word is slower for its branch. */
function recallFrom(slot: usize, start: i32, size: i32): i32 {
  const last = load<u64>(slot, 24);
  const difference =
    (load<u64>(slot) ^ keyAt(start, size, 0)) |
    (load<u64>(slot, 8) ^ keyAt(start, size, 1)) |
    (load<u64>(slot, 16) ^ keyAt(start, size, 2)) |
    ((last ^ keyAt(start, size, 3)) << 16);
  return difference === 0 ? i32(last >>> 48) : UNKNOWN;
}

/** The first word to come is likely a frequent one, and keeps its slot. Later ones take turns. */
export function remember(word: i32, start: i32, size: i32, bits: i32): void {
  const slot = load<u64>(pairOf[word]) === 0 ? pairOf[word] : pairOf[word] + SLOT_BYTES;
  for (let part = 0; part < 3; part++) store<u64>(slot + 8 * part, keyAt(start, size, part));
  store<u64>(slot + 24, keyAt(start, size, 3) | (u64(bits) << 48));
}

/** A quarter of a word's key, which is filled up with zeros. They stand for spaces, which no word has. */
function keyAt(start: i32, size: i32, part: i32): u64 {
  const text = fourUnitsAt(changetype<usize>(units) + 2 * start + 8 * part);
  return (text ^ FOUR_SPACES) & fourUnitsAt(maskEnd - 2 * size + 8 * part);
}
