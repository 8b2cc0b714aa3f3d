import type { BreakMark, Marks } from "../hyphenator/marks.js";
import type { UnitBuffer } from "../units.js";

const SLOT_BITS = 17;
/** When the entries fill this many cells, all is forgotten. That is before the slots get crowded. */
const CAPACITY = 1 << 19;
const MOST_ENTRIES = 3 << (SLOT_BITS - 2);
/** A word's breaks are the bits of one number. */
const LONGEST = 31;

/** The cells of an entry. */
const enum Cell {
  Length,
  Breaks,
  /** From here on, its units in pairs. The last pair overlaps the one before if the length is odd. */
  Pairs,
}

/**
 * Remembers the breaks of words, so that most words of a text cost one look-up. It knows no rule:
 * what stands between two neutral characters always gets the same breaks, and these are played back.
 */
export class WordMemo {
  /** An open hash table of where entries start. */
  private readonly slots = new Int32Array(1 << SLOT_BITS);
  private readonly entries = new Int32Array(CAPACITY);
  private entriesEnd = 1;
  private entryCount = 0;
  /** Where the word that `replay` stopped at belongs; -1 if it is not to be remembered. */
  private freeSlot = -1;

  constructor(
    private readonly neutral: Uint8Array,
    private readonly plain: BreakMark,
  ) {}

  /** Adds the breaks of the words in `bounds` from `next` on, and stops at the first that is new. */
  replay(
    { units, view }: UnitBuffer,
    bounds: Int32Array,
    next: number,
    count: number,
    marks: Marks,
  ): number {
    const { slots, entries, neutral, plain } = this;
    this.freeSlot = -1;
    for (; next < count; next += 2) {
      const start = bounds[next]!;
      const length = bounds[next + 1]! - start;
      const before = start > 0 ? neutral[units[start - 1]!]! : 1;
      if ((before & neutral[units[start + length]!]!) === 0 || length > LONGEST) break;

      const first = 2 * start;
      const last = first + 2 * length - 4;
      let slot = hash(view, first, last);
      let entry = slots[slot]!;
      while (
        entry !== 0 &&
        (entries[entry + Cell.Length] !== length || !holds(entries, entry, view, first, last))
      ) {
        slot = (slot + 1) & (slots.length - 1);
        entry = slots[slot]!;
      }
      if (entry === 0) {
        this.freeSlot = slot;
        break;
      }
      for (let breaks = entries[entry + Cell.Breaks]!; breaks !== 0; breaks &= breaks - 1) {
        marks.add(start + 31 - Math.clz32(breaks & -breaks), plain);
      }
    }
    return next;
  }

  /** Takes note of the word that `replay` stopped at. Its marks are those from `firstMark` on. */
  remember(
    { view }: UnitBuffer,
    start: number,
    end: number,
    marks: Marks,
    firstMark: number,
  ): void {
    if (this.freeSlot < 0) return;
    let breaks = 0;
    for (let index = firstMark; index < marks.length; index++) {
      if (marks.values[index] !== this.plain) return;
      breaks |= 1 << (marks.positions[index]! - start);
    }
    const { entries, entriesEnd: entry } = this;
    this.slots[this.freeSlot] = entry;
    entries[entry + Cell.Length] = end - start;
    entries[entry + Cell.Breaks] = breaks;
    let cell = entry + Cell.Pairs;
    for (let at = 2 * start; at < 2 * end - 4; at += 4) entries[cell++] = view.getInt32(at, true);
    entries[cell++] = view.getInt32(2 * end - 4, true);
    this.entriesEnd = cell;
    if (++this.entryCount > MOST_ENTRIES || cell + LONGEST > CAPACITY) this.forget();
  }

  private forget(): void {
    this.slots.fill(0);
    this.entriesEnd = 1;
    this.entryCount = 0;
  }
}

/** `first` and `last` are the byte offsets of a word's first and last pair of units. */
function hash(view: DataView, first: number, last: number): number {
  let mixed = view.getInt32(last, true);
  for (let at = first; at < last; at += 4)
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1) ^ view.getInt32(at, true);
  return Math.imul(mixed, 0x85ebca6b) >>> (32 - SLOT_BITS);
}

function holds(
  entries: Int32Array,
  entry: number,
  view: DataView,
  first: number,
  last: number,
): boolean {
  let cell = entry + Cell.Pairs;
  let difference = 0;
  for (let at = first; at < last; at += 4) difference |= entries[cell++]! ^ view.getInt32(at, true);
  return difference === 0 && entries[cell] === view.getInt32(last, true);
}
