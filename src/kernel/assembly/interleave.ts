import { Room } from "../terms";
import { fourUnitsAt, SLACK } from "./memory";
import { units } from "./text";
import { breaks } from "./words";

export const output = memory.data(2 * Room.Output + SLACK);

/**
 * Copies `units` to `output`, with a sign at each of the first `count` positions in `breaks`, which
 * count from `origin`. The text ends at the last of them, and the sign follows it in `units`.
 */
export function interleave(count: i32, origin: i32, signLength: i32): void {
  const text = changetype<usize>(units);
  const sign = text + 2 * (breaks[count - 1] - origin);
  let source = text;
  let target = output;
  // Whole blocks are copied, and what goes too far is written over afterwards.
  for (let index = 0; index < count; index++) {
    const end = text + 2 * (breaks[index] - origin);
    for (let at: usize = 0; source + at < end; at += 64) {
      copySixteen(target + at, source + at);
      copySixteen(target + at + 32, source + at + 32);
    }
    target += end - source;
    source = end;
    for (let at = 0; at < 2 * signLength; at += 8)
      store<u64>(target + at, fourUnitsAt(sign + at), 0, 2);
    target += 2 * signLength;
  }
}

function copySixteen(target: usize, source: usize): void {
  store<u64>(target, load<u64>(source, 0, 2), 0, 2);
  store<u64>(target, load<u64>(source, 8, 2), 8, 2);
  store<u64>(target, load<u64>(source, 16, 2), 16, 2);
  store<u64>(target, load<u64>(source, 24, 2), 24, 2);
}
