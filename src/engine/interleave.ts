import { Capacity } from "../word/constants.js";
import { textKernel } from "../word/text-kernel.js";

/** Up to this many insertions, joining strings is quicker than a call of the kernel. */
const FEW = 8;

/**
 * `text` with `insertion` at each of `positions[first]` to `positions[last - 1]`, which count from
 * `origin`. The last of them is the end of the text.
 */
export function interleave(
  text: string,
  insertion: string,
  positions: Int32Array,
  first: number,
  last: number,
  origin: number,
): string {
  const count = last - first;
  if (count <= FEW) {
    let joined = "";
    for (let index = first, start = 0; index < last; index++)
      joined += text.slice(start, (start = positions[index]! - origin)) + insertion;
    return joined;
  }

  const length = text.length + count * insertion.length;
  if (Math.max(length, count) > Capacity.Interleaved) {
    const middle = first + (count >> 1);
    const cut = positions[middle - 1]! - origin;
    return (
      interleave(text.slice(0, cut), insertion, positions, first, middle, origin) +
      interleave(text.slice(cut), insertion, positions, middle, last, origin + cut)
    );
  }

  const kernel = textKernel();
  const { exports } = kernel;
  kernel.memory.writeText(text, exports.source.value);
  kernel.memory.writeText(insertion, exports.source.value + 2 * text.length);
  kernel.memory.writeNumbers(positions.subarray(first, last), exports.positions.value);
  exports.interleave(count, origin, insertion.length);
  return kernel.memory.readText(exports.target.value, length);
}
