// Puts soft hyphens into text. An instance that does this has no patterns.

import { Capacity } from "../constants";
import { allocate, SLACK } from "../../wasm/assembly/memory";
import { copyUnits } from "../../wasm/assembly/units";

export let source: usize = 0;
export let positions = changetype<StaticArray<i32>>(0);
export let target: usize = 0;

export function allocateInterleaving(): void {
  source = heap.alloc(2 * Capacity.Interleaved + SLACK);
  positions = allocate<i32>(Capacity.Interleaved);
  target = heap.alloc(2 * Capacity.Interleaved + SLACK);
}

/**
 * Copies `source` to `target`, with an insertion at each of the first `count` positions, which count from
 * `origin`. In `source`, the text ends at the last of them, and the insertion comes next.
 */
export function interleave(count: i32, origin: i32, insertionLength: i32): void {
  /** Where position 0 would be. */
  const zero = source - 2 * origin;
  const insertion = zero + 2 * positions[count - 1];
  let from = source;
  let to = target;
  // Whole blocks are copied, and what goes too far is written over afterwards.
  for (let index = 0; index < count; index++) {
    const end = zero + 2 * positions[index];
    assert(
      end >= from && to + (end - from) + 2 * insertionLength <= target + 2 * Capacity.Interleaved,
    );
    copyUnits(to, from, i32(end - from) >> 1);
    to += end - from;
    from = end;
    for (let at = 0; at < 2 * insertionLength; at += 2)
      store<u16>(to + at, load<u16>(insertion + at));
    to += 2 * insertionLength;
  }
}
