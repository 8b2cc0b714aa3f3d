// What the host has said of names: how each type of element behaves, and what to watch for.

import { arrayIn, clear, HEADER } from "../../../wasm/assembly/memory";
import { Category, Group, HtmlCapacity, Watch } from "../constants";
import * as host from "./host";

/** Where the host writes a name that it passes in. */
export const hostName = memory.data(2 * HtmlCapacity.Name);

export function toLowerCase(unit: i32): i32 {
  return u32(unit - 0x41) < 26 ? unit | 0x20 : unit;
}

/** One step of FNV-1a. A hash starts at 0. */
export function addToHash(hash: i32, unit: i32): i32 {
  return (hash ^ unit) * 0x01000193;
}

// The watchlist. Names with the same slot share their flags, which only makes for a needless report.

const WATCH_BITS = 14;
const watchlist = arrayIn<u8>(memory.data(HEADER + (1 << WATCH_BITS)), 1 << WATCH_BITS);

export function clearWatchlist(): void {
  clear(changetype<usize>(watchlist), 1 << WATCH_BITS);
}

/** The hash of a name that the last call of `watch` ended in. */
let watchHash = 0;

/** Adds the names in `hostName`, each with a space after it. A long list comes in several calls. */
export function watch(length: i32, flags: Watch): void {
  assert(length <= HtmlCapacity.Name);
  for (let index = 0; index < length; index++) {
    const unit: i32 = load<u16>(hostName + 2 * index);
    if (unit === 0x20) watchlist[watchSlot(watchHash)] |= u8(flags);
    watchHash = unit === 0x20 ? 0 : addToHash(watchHash, toLowerCase(unit));
  }
}

export function watchOf(hash: i32): Watch {
  return watchlist[watchSlot(hash)];
}

function watchSlot(hash: i32): i32 {
  return (hash * 0x1e3779b1) >>> (32 - WATCH_BITS);
}

// The types of elements. Their names are told apart by 64 bits of hash.

/** All elements of one name. */
@unmanaged
export class ElementType {
  hash: i32 = 0;
  /** Never 0, except in an empty slot. */
  otherHash: i32 = 0;
  /** The depth of the innermost one that is open, or 0. */
  depth: i32 = 0;
  categories: Category = Category.None;
  groups: Group = Group.None;
  /** What stands for the start and the end in the prose, or 0. */
  marker: i32 = 0;
  /** The host's `Phrasing`, which the kernel only passes back. */
  phrasing: i32 = 0;
  /** The open elements that the start tag ends, besides a paragraph. */
  impliedEnds: Group = Group.None;
  impliedEndScope: Group = Group.None;
  endTagScope: Group = Group.None;

  is(categories: Category): bool {
    return (this.categories & categories) !== 0;
  }

  isIn(groups: Group): bool {
    return (this.groups & groups) !== 0;
  }
}

/** Even with another name on every level, the table is too empty for a long row of taken slots. */
const TYPE_BITS = 16;
const MOST_PROBES = 32;
const TYPE_BYTES = i32(offsetof<ElementType>());
const TABLE_BYTES = TYPE_BYTES * ((1 << TYPE_BITS) + MOST_PROBES);

const types = memory.data(TABLE_BYTES);

export function typeOf(name: usize, length: i32): ElementType {
  assert(length <= HtmlCapacity.Name);
  let hash = 0;
  let otherHash = length;
  for (let index = 0; index < length; index++) {
    const unit: i32 = load<u16>(name + 2 * index);
    hash = addToHash(hash, unit);
    otherHash = (rotl(otherHash, 7) + unit) * 0x1e3779b1;
  }
  otherHash |= 1;

  const first = types + TYPE_BYTES * (otherHash >>> (32 - TYPE_BITS));
  assert(first + TYPE_BYTES * MOST_PROBES <= types + TABLE_BYTES);
  let free: ElementType | null = null;
  for (let probe = 0; probe < MOST_PROBES; probe++) {
    const type = changetype<ElementType>(first + TYPE_BYTES * probe);
    if (type.hash === hash && type.otherHash === otherHash) return type;
    // Nothing points to an unknown name that is not open.
    if ((type.depth | type.categories | type.groups) === 0) free = type;
    if (type.otherHash === 0) break;
  }
  // Only names that were made to collide get here, and they count as one.
  if (free === null) return changetype<ElementType>(first);
  free.hash = hash;
  free.otherHash = otherHash;
  host.describe(changetype<usize>(free), name, length);
  return free;
}

export function define(
  type: ElementType,
  categories: Category,
  groups: Group,
  marker: i32,
  phrasing: i32,
  impliedEnds: Group,
  impliedEndScope: Group,
  endTagScope: Group,
): void {
  assert(changetype<usize>(type) - types < usize(TABLE_BYTES));
  type.categories = categories;
  type.groups = groups;
  type.marker = marker;
  type.phrasing = phrasing;
  type.impliedEnds = impliedEnds;
  type.impliedEndScope = impliedEndScope;
  type.endTagScope = endTagScope;
}
