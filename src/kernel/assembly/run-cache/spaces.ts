import { CacheRoom } from "../../terms";
import { SLACK } from "../memory";

export const SPACE: i8 = 0x20;

/** The address of each space found. */
export const spaces = changetype<StaticArray<usize>>(memory.data(4 * CacheRoom.Output + SLACK));

/** Finds the spaces, tabs and line ends in some bytes, and returns how many there are. */
export function findSpaces(from: usize, size: i32): i32 {
  memory.fill(from + size, 0, SLACK);
  let count = 0;
  for (let at = from; at < from + size; at += 32) {
    let bits = spaceBits(v128.load(at)) | (spaceBits(v128.load(at, 16)) << 16);
    let index = count;
    count += popcnt(bits);
    // Eight at a time, needed or not, so that the loop seldom goes round again.
    do {
      bits = noteFour(index + 4, at, noteFour(index, at, bits));
      index += 8;
    } while (bits !== 0);
  }
  return count;
}

function spaceBits(bytes: v128): i32 {
  const blanks = v128.or(i8x16.eq(bytes, i8x16.splat(SPACE)), i8x16.eq(bytes, i8x16.splat(9)));
  const lineEnds = v128.or(i8x16.eq(bytes, i8x16.splat(10)), i8x16.eq(bytes, i8x16.splat(13)));
  return i8x16.bitmask(v128.or(blanks, lineEnds));
}

/** Returns the bits that are left. */
function noteFour(index: i32, at: usize, bits: i32): i32 {
  spaces[index] = at + ctz(bits);
  spaces[index + 1] = at + ctz((bits &= bits - 1));
  spaces[index + 2] = at + ctz((bits &= bits - 1));
  spaces[index + 3] = at + ctz((bits &= bits - 1));
  return bits & (bits - 1);
}
