import { UnitBuffer } from "../units.js";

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
    const target = output.reserve(text.length + last - first);
    copyUnits(input.load(text), target, sign.charCodeAt(0), positions, first, last, origin);
    return output.toString(text.length + last - first);
  }
  let joined = "";
  let start = 0;
  for (let index = first; index < last; index++)
    joined += text.slice(start, (start = positions[index]! - origin)) + sign;
  return joined;
}

function copyUnits(
  source: Uint16Array,
  target: Uint16Array,
  sign: number,
  positions: number[],
  first: number,
  last: number,
  origin: number,
): void {
  let read = 0;
  let written = 0;
  for (let index = first; index < last; index++) {
    for (const end = positions[index]! - origin; read < end;) target[written++] = source[read++]!;
    target[written++] = sign;
  }
}
