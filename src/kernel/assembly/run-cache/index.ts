// Remembers what each run of non-spaces was converted to, byte for byte. It knows no rule: the host
// has the engine convert the runs that are new. This is a module of its own, since it needs SIMD.

import { CacheRoom } from "../../terms";
import { SLACK } from "../memory";
import { copy } from "./blocks";
import {
  addEntry,
  Entry,
  firstSlotOf,
  isEntryOf,
  keep,
  makeRoom,
  removeEntry,
  slotOf,
} from "./entries";
import { findSpaces, SPACE, spaces } from "./spaces";

/** The host puts text here, which starts after a space and ends with one. */
export const text = memory.data(CacheRoom.Text + SLACK);
/** The runs that are new, each with a space after it. The host replaces them with their output. */
export const news = memory.data(CacheRoom.Output + SLACK);
export const target = memory.data(CacheRoom.Output + SLACK);

/** For each run of the text. Two spaces have an empty run between them. */
const entries = changetype<StaticArray<Entry>>(memory.data(4 * CacheRoom.Text));
let runCount = 0;

const newEntries = changetype<StaticArray<Entry>>(memory.data(4 * CacheRoom.Text));
let newCount = 0;
let newsSize = 0;

/** Finds an entry for each run of the text. Returns the size of the `news`. */
export function lookUp(size: i32): i32 {
  makeRoom();
  newCount = newsSize = 0;
  const count = (runCount = findSpaces(text, size));
  // Guessing first, with no branch, lets the processor wait for many slots at once.
  for (let index = 0, run = text; index < count; run = spaces[index++] + 1)
    entries[index] = load<Entry>(firstSlotOf(run, i32(spaces[index] - run)));
  for (let index = 0, run = text; index < count; run = spaces[index++] + 1) {
    const runSize = i32(spaces[index] - run);
    if (!isEntryOf(entries[index], run, runSize)) entries[index] = entryOf(run, runSize);
  }
  return newsSize;
}

function entryOf(run: usize, size: i32): Entry {
  const slot = slotOf(run, size);
  if (isEntryOf(load<Entry | null>(slot), run, size)) return load<Entry>(slot);
  copy(news + newsSize, run, size);
  store<u8>(news + newsSize + size, SPACE);
  newsSize += size + 1;
  return (newEntries[newCount++] = addEntry(slot, run, size));
}

/** Takes the output for the `news`. False if that is not one run for each, or one has grown too much. */
export function learn(size: i32): bool {
  if (findSpaces(news, size) !== newCount) return false;
  const kept = keep(news, size);
  for (let index = 0, run = news; index < newCount; run = spaces[index++] + 1) {
    const entry = newEntries[index];
    entry.output = kept + (run - news);
    entry.outputSize = i32(spaces[index] - run);
    if (entry.outputSize > CacheRoom.Growth * entry.size) return false;
  }
  return true;
}

/** To be called if the `news` were not learnt. */
export function forgetNews(): void {
  for (let index = 0; index < newCount; index++) removeEntry(newEntries[index]);
}

/** Puts the output for the text together in `target`, and returns its size. */
export function write(): i32 {
  let from = text;
  let to = target;
  for (let index = 0, count = runCount; index < count; index++) {
    const entry = entries[index];
    const size = entry.outputSize;
    from += entry.size;
    copy(to, entry.output, size);
    to += size;
    store<u8>(to++, load<u8>(from++));
  }
  return i32(to - target);
}
