// What the host has said of each name. Names are told apart by 64 bits of hash.

import { Group, Tag } from "../constants";
import * as host from "./host";

/** The elements of one name. */
@unmanaged
export class Kind {
  hash: i32 = 0;
  otherHash: i32 = 0;
  /** The depth of the innermost one that is open, or 0. */
  depth: i32 = 0;
  traits: Tag = Tag.None;
  groups: Group = Group.None;
  /** What stands for its start and its end in the prose, or 0. */
  marker: i32 = 0;
  /** The open elements that its start tag ends, besides a paragraph. */
  impliedEnds: Group = Group.None;
  impliedEndBarrier: Group = Group.None;
  endTagBarrier: Group = Group.None;

  has(traits: Tag): bool {
    return (this.traits & traits) !== 0;
  }

  isIn(groups: Group): bool {
    return (this.groups & groups) !== 0;
  }
}

/** With a name of its own on every level, it is still too empty for a long row of taken slots. */
const SLOT_BITS = 16;
const MOST_PROBES = 32;
const KIND_BYTES = i32(offsetof<Kind>());

const table = memory.data(KIND_BYTES * ((1 << SLOT_BITS) + MOST_PROBES));

export function kindOf(name: usize, length: i32): Kind {
  let hash = length;
  let otherHash = length;
  for (let index = 0; index < length; index++) {
    const unit: i32 = load<u16>(name + 2 * index);
    hash = (hash ^ unit) * 0x01000193;
    otherHash = (rotl(otherHash, 7) + unit) * 0x1e3779b1;
  }
  hash |= 1;

  const first = table + KIND_BYTES * (otherHash >>> (32 - SLOT_BITS));
  let spare: Kind | null = null;
  for (let probe = 0; probe < MOST_PROBES; probe++) {
    const kind = changetype<Kind>(first + KIND_BYTES * probe);
    if (kind.hash === hash && kind.otherHash === otherHash) return kind;
    // Nothing points to an unknown name that is not open.
    if ((kind.depth | kind.traits | kind.groups) === 0) spare = kind;
    if (kind.hash === 0) break;
  }
  // Only names that were made to collide get here, and they count as one.
  if (spare === null) return changetype<Kind>(first);
  spare.hash = hash;
  spare.otherHash = otherHash;
  host.describe(changetype<usize>(spare), name, length);
  return spare;
}

export function define(
  kind: Kind,
  traits: Tag,
  groups: Group,
  marker: i32,
  impliedEnds: Group,
  impliedEndBarrier: Group,
  endTagBarrier: Group,
): void {
  kind.traits = traits;
  kind.groups = groups;
  kind.marker = marker;
  kind.impliedEnds = impliedEnds;
  kind.impliedEndBarrier = impliedEndBarrier;
  kind.endTagBarrier = endTagBarrier;
}
