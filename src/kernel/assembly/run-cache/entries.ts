// A hash table of runs. Entries and outputs lie in the order they came, so frequent ones lie close.

import { CacheRoom } from "../../terms";
import { SLACK, touch } from "../memory";
import { areSame, copy, hashOf } from "./blocks";

/** The bytes of its run follow it. */
@unmanaged
export class Entry {
  size: i32 = 0;
  output: usize = 0;
  outputSize: i32 = 0;
  /** Where the table points to it. */
  slot: usize = 0;
}

const ENTRY_BYTES = i32(offsetof<Entry>());

const SLOT_BITS = 18;
/** A run that finds so many slots taken goes into the next one anyway, which keeps time linear. */
const MOST_PROBES = 16;
const TABLE_BYTES = 4 * ((1 << SLOT_BITS) + MOST_PROBES);
/** It holds fewer entries than there are slots. */
const STORE_BYTES = 5 << 20;
/** What one text can add, if it has a new run for every two bytes. */
const MOST_ADDED = (ENTRY_BYTES / 2 + 2) * CacheRoom.Text + CacheRoom.Output + SLACK;

const table = memory.data(TABLE_BYTES);
const storeStart = memory.data(STORE_BYTES + MOST_ADDED);
let storeEnd = storeStart;

touch(table, TABLE_BYTES);

/** To be called before each text. A full table is emptied, and the frequent runs soon come back. */
export function makeRoom(): void {
  if (storeEnd < storeStart + STORE_BYTES) return;
  memory.fill(table, 0, TABLE_BYTES);
  storeEnd = storeStart;
}

export function firstSlotOf(run: usize, size: i32): usize {
  return table + 4 * i32(hashOf(run, size) >>> (64 - SLOT_BITS));
}

/** The slot of the run's entry, or else the one to put it in. */
export function slotOf(run: usize, size: i32): usize {
  const first = firstSlotOf(run, size);
  let slot = first;
  while (slot < first + 4 * MOST_PROBES && load<usize>(slot) !== 0) {
    if (isEntryOf(load<Entry | null>(slot), run, size)) break;
    slot += 4;
  }
  return slot;
}

export function isEntryOf(entry: Entry | null, run: usize, size: i32): bool {
  return (
    entry !== null &&
    entry.size === size &&
    areSame(changetype<usize>(entry) + ENTRY_BYTES, run, size)
  );
}

export function addEntry(slot: usize, run: usize, size: i32): Entry {
  const entry = changetype<Entry>(storeEnd);
  storeEnd += ENTRY_BYTES;
  keep(run, size);
  entry.size = size;
  entry.slot = slot;
  store<Entry>(slot, entry);
  return entry;
}

/** Only the latest entries may be removed, or the way to others would be cut. */
export function removeEntry(entry: Entry): void {
  store<usize>(entry.slot, 0);
}

/** Copies bytes to where they stay. */
export function keep(bytes: usize, size: i32): usize {
  const kept = storeEnd;
  copy(kept, bytes, size);
  storeEnd += (size + 3) & ~3;
  return kept;
}
