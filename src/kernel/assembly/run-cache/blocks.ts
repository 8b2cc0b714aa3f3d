// Hashes, compares and copies bytes a block at a time. Each may go up to a block past the end.

import { maskEnd, MIX } from "../keys";

const BLOCK = 32;

/** Its highest bits are the best. */
export function hashOf(bytes: usize, size: i32): u64 {
  let hash: u64 = 0;
  let at = 0;
  do {
    const mask = maskEnd - min(size - at, BLOCK);
    const low = v128.and(v128.load(bytes + at), v128.load(mask));
    const high = v128.and(v128.load(bytes + at, 16), v128.load(mask, 16));
    const mixed = i64x2.add(low, i64x2.shl(high, 3));
    hash = ((hash + i64x2.extract_lane(mixed, 0)) * MIX + i64x2.extract_lane(mixed, 1)) * MIX;
  } while ((at += BLOCK) < size);
  return hash;
}

export function areSame(these: usize, those: usize, size: i32): bool {
  let at = 0;
  let same: i32;
  do {
    const low = i8x16.eq(v128.load(these + at), v128.load(those + at));
    const high = i8x16.eq(v128.load(these + at, 16), v128.load(those + at, 16));
    same = ctz(~(i8x16.bitmask(low) | (i8x16.bitmask(high) << 16)));
  } while ((at += same) < size && same === BLOCK);
  return at >= size;
}

export function copy(to: usize, from: usize, size: i32): void {
  let at = 0;
  do {
    v128.store(to + at, v128.load(from + at));
    v128.store(to + at, v128.load(from + at, 16), 16);
  } while ((at += BLOCK) < size);
}
