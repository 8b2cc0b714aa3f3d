const BLOCK = 16;
/** The longest minimum that the bit shifts below can test for. */
const LONGEST_TEST = 8;

/**
 * Finds the stretches between neutral characters that are long enough to break, and writes their
 * starts and ends to `bounds`. Returns how many numbers that is. `neutral` has a 1 for each neutral
 * unit, and `units` must reach a block beyond `to`.
 *
 * Most words are too short to matter. Turning each block into bits, and finding the long ones by
 * shifting those, passes over them three times faster than a loop that looks at every word.
 */
export function findStretches(
  units: Uint16Array,
  neutral: Uint8Array,
  from: number,
  to: number,
  shortest: number,
  bounds: Int32Array,
): number {
  const reach = Math.min(shortest, LONGEST_TEST) - 1;
  const secondShift = Math.min(2, reach - 1);
  const thirdShift = reach - 1 - secondShift;
  let count = 0;
  let start = from;
  /** A bit for each unit that is not neutral: the last block in the low half, this one in the high. */
  let inside = 0;
  for (let at = from; at <= to; at += BLOCK) {
    let outside = fourBits(units, neutral, at) | (fourBits(units, neutral, at + 4) << 4);
    outside |= (fourBits(units, neutral, at + 8) << 8) | (fourBits(units, neutral, at + 12) << 12);
    outside |= (-1 << Math.min(to - at, BLOCK)) & 0xffff;
    inside = (inside >>> BLOCK) | (~outside << BLOCK);

    let long = inside & (inside << 1);
    long &= long << secondShift;
    long &= long << thirdShift;
    for (let ends = (long >>> (BLOCK - 1)) & outside; ends !== 0; ends &= ends - 1) {
      const end = ends & -ends;
      const before = outside & (end - 1);
      bounds[count++] = before === 0 ? start : at + 32 - Math.clz32(before);
      bounds[count++] = at + 31 - Math.clz32(end);
    }
    if (outside !== 0) start = at + 32 - Math.clz32(outside);
  }
  return count;
}

function fourBits(units: Uint16Array, neutral: Uint8Array, at: number): number {
  return (
    neutral[units[at]!]! |
    (neutral[units[at + 1]!]! << 1) |
    (neutral[units[at + 2]!]! << 2) |
    (neutral[units[at + 3]!]! << 3)
  );
}
