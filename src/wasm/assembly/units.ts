// Loops over UTF-16 units. With SIMD they take eight at a time, and the script takes the other way.
// Each loop may read and write up to `SLACK` bytes past the end.

/** The index of the first of two units from `index` on, or else `end`. */
export function indexOf(
  units: StaticArray<u16>,
  index: i32,
  end: i32,
  one: i32,
  other: i32 = one,
): i32 {
  if (ASC_FEATURE_SIMD) {
    for (let found = 0; index < end && found === 0; index += ctz(found | 0x100)) {
      const eight = v128.load(changetype<usize>(units) + 2 * index);
      const isOne = i16x8.eq(eight, i16x8.splat(i16(one)));
      found = i16x8.bitmask(v128.or(isOne, i16x8.eq(eight, i16x8.splat(i16(other)))));
    }
  } else {
    while (index < end && units[index] !== one && units[index] !== other) index++;
  }
  return min(index, end);
}

export function sumOf(address: usize, count: i32): i32 {
  let sum = 0;
  if (ASC_FEATURE_SIMD) {
    let sums = i32x4.splat(0);
    for (let index = 0; index < count; index += 8) {
      const counted = i16x8.lt_s(i16x8(0, 1, 2, 3, 4, 5, 6, 7), i16x8.splat(i16(count - index)));
      const eight = v128.and(v128.load(address + 2 * index), counted);
      sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_u(eight));
    }
    const halves = i64x2.extract_lane(sums, 0) + i64x2.extract_lane(sums, 1);
    sum = i32(halves + (halves >>> 32));
  } else {
    for (let index = 0; index < count; index++) sum += load<u16>(address + 2 * index);
  }
  return sum;
}

export function copyUnits(to: usize, from: usize, count: i32): void {
  if (ASC_FEATURE_SIMD) {
    for (let at = 0; at < 2 * count; at += 64) {
      v128.store(to + at, v128.load(from + at));
      v128.store(to + at, v128.load(from + at, 16), 16);
      v128.store(to + at, v128.load(from + at, 32), 32);
      v128.store(to + at, v128.load(from + at, 48), 48);
    }
  } else {
    for (let at = 0; at < 2 * count; at += 2) store<u16>(to + at, load<u16>(from + at));
  }
}
