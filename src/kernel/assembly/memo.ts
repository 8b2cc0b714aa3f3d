// Remembers 16 bits for each recent word, so that most words of a text cost one look-up.

import { fourUnitsAt } from "./memory";
import { units } from "./text";

export const LONGEST_REMEMBERED = 15;
export const UNKNOWN = -1;

/** A slot holds a word's key, and in place of a 16th unit what is known of the word. */
const SLOT_BYTES = 32;
const SLOT_BITS = 15;
const FOUR_SPACES: u64 = 0x0020002000200020;
const MIX: u64 = 0x1e3779b97f4a7c15;

/** No slot lies across two lines of the processor's cache. */
const slots = (memory.data((SLOT_BYTES << SLOT_BITS) + SLOT_BYTES) + SLOT_BYTES - 1) & -SLOT_BYTES;
/** Where ones turn into zeros, a slot's length from both ends. */
const maskEnd = memory.data<i64>([-1, -1, -1, -1, 0, 0, 0, 0]) + SLOT_BYTES;

/** The one place for the word at `start`, where it replaces any other. */
export function slotFor(start: i32, size: i32): usize {
  const rest = keyAt(start, size, 1) + (keyAt(start, size, 2) << 7);
  const hash = (keyAt(start, size, 0) * MIX + rest) * MIX;
  return slots + i32(hash >>> (64 - SLOT_BITS)) * SLOT_BYTES;
}

/** Whole slots are compared, since a loop that ends with the word is slower for its branch. */
export function recall(slot: usize, start: i32, size: i32): i32 {
  const last = load<u64>(slot, 24);
  const difference =
    (load<u64>(slot) ^ keyAt(start, size, 0)) |
    (load<u64>(slot, 8) ^ keyAt(start, size, 1)) |
    (load<u64>(slot, 16) ^ keyAt(start, size, 2)) |
    ((last ^ keyAt(start, size, 3)) << 16);
  return difference === 0 ? i32(last >>> 48) : UNKNOWN;
}

export function remember(slot: usize, start: i32, size: i32, bits: i32): void {
  for (let part = 0; part < 3; part++) store<u64>(slot + 8 * part, keyAt(start, size, part));
  store<u64>(slot + 24, keyAt(start, size, 3) | (u64(bits) << 48));
}

/** A quarter of a word's key, which is filled up with zeros. They stand for spaces, which no word has. */
function keyAt(start: i32, size: i32, part: i32): u64 {
  const text = fourUnitsAt(changetype<usize>(units) + 2 * start + 8 * part);
  return (text ^ FOUR_SPACES) & fourUnitsAt(maskEnd - 2 * size + 8 * part);
}
