// Remembers 16 bits for each recent word, so that most words of a text cost one look-up.

import { Room } from "../terms";
import { ends, starts } from "./find-words";
import { fourUnitsAt, touch } from "./memory";
import { units } from "./text";

export const LONGEST_REMEMBERED = 15;
export const UNKNOWN = -1;

/** A slot holds a word's key, and in place of a 16th unit what is known of the word. */
const SLOT_BYTES = 32;
const FOUR_SPACES: u64 = 0x0020002000200020;
const MIX: u64 = 0x1e3779b97f4a7c15;

/** Where ones turn into zeros, a slot's length from both ends. */
const maskEnd = memory.data<i64>([-1, -1, -1, -1, 0, 0, 0, 0]) + SLOT_BYTES;

let slots: usize = 0;
let lastSlot = 0;

/** `slotCount` is a power of two, 65,536 at most. */
export function allocateMemo(slotCount: i32): void {
  // No slot is to lie across two lines of the processor's cache.
  slots = (heap.alloc(SLOT_BYTES * (slotCount + 1)) + SLOT_BYTES - 1) & -SLOT_BYTES;
  lastSlot = slotCount - 1;
  touch(slots, SLOT_BYTES * slotCount);
}

/** For each word found, its one place in the memo, where it replaces any other. */
const slotOf = changetype<StaticArray<usize>>(memory.data(4 * (Room.Words + 1)));

/** It reads each slot too, since here the processor can wait for many of them at once. */
export function findSlots(wordCount: i32): void {
  let read: usize = 0;
  for (let word = 0; word < wordCount; word++) {
    const start: i32 = starts[word];
    const size = min(ends[word] - start, LONGEST_REMEMBERED);
    const rest = keyAt(start, size, 1) + (keyAt(start, size, 2) << 7);
    const hash = (keyAt(start, size, 0) * MIX + rest) * MIX;
    const slot = slots + (i32(hash >>> 48) & lastSlot) * SLOT_BYTES;
    slotOf[word] = slot;
    read |= load<usize>(slot);
  }
  // The compiler would drop reads that have no use.
  slotOf[wordCount] = read;
}

/** Whole slots are compared, since a loop that ends with the word is slower for its branch. */
export function recall(word: i32, start: i32, size: i32): i32 {
  const slot = slotOf[word];
  const last = load<u64>(slot, 24);
  const difference =
    (load<u64>(slot) ^ keyAt(start, size, 0)) |
    (load<u64>(slot, 8) ^ keyAt(start, size, 1)) |
    (load<u64>(slot, 16) ^ keyAt(start, size, 2)) |
    ((last ^ keyAt(start, size, 3)) << 16);
  return difference === 0 ? i32(last >>> 48) : UNKNOWN;
}

export function remember(word: i32, start: i32, size: i32, bits: i32): void {
  const slot = slotOf[word];
  for (let part = 0; part < 3; part++) store<u64>(slot + 8 * part, keyAt(start, size, part));
  store<u64>(slot + 24, keyAt(start, size, 3) | (u64(bits) << 48));
}

/** A quarter of a word's key, which is filled up with zeros. They stand for spaces, which no word has. */
function keyAt(start: i32, size: i32, part: i32): u64 {
  const text = fourUnitsAt(changetype<usize>(units) + 2 * start + 8 * part);
  return (text ^ FOUR_SPACES) & fourUnitsAt(maskEnd - 2 * size + 8 * part);
}
