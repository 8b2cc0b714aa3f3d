import { Capacity } from "../constants";
import { arrayIn, HEADER } from "../../wasm/assembly/memory";
import { BLOCK, wordBitsAt } from "./text";

// By word found:
export const starts = arrayIn<u16>(memory.data(HEADER + 2 * Capacity.Words), Capacity.Words);
export const ends = arrayIn<u16>(memory.data(HEADER + 2 * Capacity.Words), Capacity.Words);

/**
 * Finds the words in `units[1]` to `units[length]` that have `shortest` units or more, and returns
 * how many there are.
 *
 * Most words are too short to break. Turning each block into bits, and finding the long words by
 * shifting those, passes over them without a branch.
 */
export function findWords(length: i32, shortest: i32): i32 {
  const reach = min(shortest, BLOCK);
  let count = 0;
  let start = 1;
  /** The bits of the last block in the low half, and those of this one in the high half. */
  let inside = 0;
  for (let at = 1; at <= length + 1; at += BLOCK) {
    const block = wordBitsAt(at, min(length + 1 - at, BLOCK));
    const outside = block ^ ((1 << BLOCK) - 1);
    inside = (inside >>> BLOCK) | (block << BLOCK);

    let afterLong = outside;
    for (let back = 1; back <= reach; back++) afterLong &= inside >>> (BLOCK - back);
    for (; afterLong !== 0; afterLong &= afterLong - 1) {
      const bit = ctz(afterLong);
      const wordStart = afterLast(outside & ((1 << bit) - 1), at, start);
      starts[count] = u16(wordStart);
      ends[count] = u16(at + bit);
      if (at + bit - wordStart >= shortest) count++;
    }
    start = afterLast(outside, at, start);
  }
  return count;
}

/** The index after the highest of a block's `bits`, if it has any. */
function afterLast(bits: i32, blockStart: i32, otherwise: i32): i32 {
  return select(blockStart + 32 - clz(bits), otherwise, bits !== 0);
}
