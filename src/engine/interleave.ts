import { IS_LITTLE_ENDIAN, UnitBuffer } from "../units.js";

/** Up to this many insertions, joining strings is quicker than copying units. */
const FEW = 12;

const input = new UnitBuffer();
const output = new UnitBuffer();

/** `text` with `sign` at each of `positions[first]` to `positions[last - 1]`, which count from
 * `origin`. The last of them is the end of the text. */
export function interleave(
  text: string,
  sign: string,
  positions: number[],
  first: number,
  last: number,
  origin: number,
): string {
  if (last - first > FEW && sign.length === 1) {
    input.load(text);
    output.reserve(text.length + last - first);
    copyUnits(input.view, output.view, sign.charCodeAt(0), positions, first, last, origin);
    return output.toString(text.length + last - first);
  }
  let joined = "";
  let start = 0;
  for (let index = first; index < last; index++)
    joined += text.slice(start, (start = positions[index]! - origin)) + sign;
  return joined;
}

/** It copies eight units at a time, past each position, and writes the excess over afterwards. */
function copyUnits(
  source: DataView,
  target: DataView,
  sign: number,
  positions: number[],
  first: number,
  last: number,
  origin: number,
): void {
  let start = 0;
  for (let index = first; index < last; index++) {
    const end = 2 * (positions[index]! - origin);
    const shift = 2 * (index - first);
    for (let at = start; at < end; at += 16) {
      target.setInt32(at + shift, source.getInt32(at, true), true);
      target.setInt32(at + shift + 4, source.getInt32(at + 4, true), true);
      target.setInt32(at + shift + 8, source.getInt32(at + 8, true), true);
      target.setInt32(at + shift + 12, source.getInt32(at + 12, true), true);
    }
    target.setUint16(end + shift, sign, IS_LITTLE_ENDIAN);
    start = end;
  }
}
