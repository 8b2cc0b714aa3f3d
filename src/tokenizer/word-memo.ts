import { type CharacterTable, Trait } from "../hyphenator/characters.js";
import type { BreakMark, Marks } from "../hyphenator/marks.js";

const SLOT_BITS = 16;
/** In units. When it is full, all is forgotten. */
const CAPACITY = 1 << 20;
const LONGEST_REMEMBERED = 64;
/** A memo takes its memory only after this many words, so that a short text does not pay for it. */
const WORDS_BEFORE_USE = 64;

const NOTHING = new Int32Array(0);

/**
 * Remembers what was decided for words, so that most words of a text cost one look-up. It knows no
 * rule: between neutral neighbours a word always gets the same breaks, and these are played back.
 */
export class WordMemo {
  private wordsSeen = 0;
  /** By the hash of a word: where its entry starts. A later word takes the slot of an earlier one. */
  private slots = NOTHING;
  /** Each entry is the word's length, its units, and the offsets of its breaks with a 0 after them. */
  private entries = new Uint16Array(0);
  private entriesEnd = 1;

  constructor(
    private readonly table: CharacterTable,
    private readonly plain: BreakMark,
    /** Shorter words have no breaks to remember. */
    private readonly shortest: number,
  ) {}

  /**
   * Adds the breaks of the words from `from` on, up to the first word or character that needs a
   * decision. Returns where that word starts. This is the loop that most of the time goes to.
   */
  replay(units: Uint16Array, from: number, to: number, marks: Marks): number {
    const { slots, entries, shortest, plain } = this;
    const { traits } = this.table;
    if (slots === NOTHING) return from;
    let before = from > 0 ? traits[units[from - 1]!]! : Trait.Neutral;
    let start = from;
    while (start < to) {
      let end = start;
      let hash = 0;
      let seen = 0;
      let after = traits[units[end]!]!;
      while (after & Trait.InWord && end < to) {
        seen |= after;
        hash = extendHash(hash, units[end]!);
        after = traits[units[++end]!]!;
      }
      if (after === 0 || seen & Trait.SoftHyphen) break;
      if (end - start >= shortest) {
        let at = slots[slotOf(hash)]!;
        if ((before & after & Trait.Neutral) === 0 || entries[at++] !== end - start) break;
        let index = start;
        while (index < end && entries[at++] === units[index]) index++;
        if (index < end) break;
        while (entries[at] !== 0) marks.add(start + entries[at++]!, plain);
      }
      before = after;
      start = end + 1;
    }
    return start;
  }

  /** Takes note of a word and of its marks, which are those from `firstMark` on. */
  remember(units: Uint16Array, start: number, end: number, marks: Marks, firstMark: number): void {
    const { traits } = this.table;
    const before = start > 0 ? traits[units[start - 1]!]! : Trait.Neutral;
    if ((before & traits[units[end]!]! & Trait.Neutral) === 0 || end - start > LONGEST_REMEMBERED)
      return;
    if (!this.makeRoom()) return;

    const { entries } = this;
    let at = this.entriesEnd;
    let hash = 0;
    entries[at++] = end - start;
    for (let index = start; index < end; index++)
      hash = extendHash(hash, (entries[at++] = units[index]!));
    for (let index = firstMark; index < marks.length; index++) {
      if (marks.values[index] !== this.plain) return;
      entries[at++] = marks.positions[index]! - start;
    }
    entries[at++] = 0;
    this.slots[slotOf(hash)] = this.entriesEnd;
    this.entriesEnd = at;
  }

  private makeRoom(): boolean {
    if (this.slots === NOTHING) {
      if (++this.wordsSeen < WORDS_BEFORE_USE) return false;
      this.slots = new Int32Array(1 << SLOT_BITS);
      this.entries = new Uint16Array(CAPACITY);
    }
    if (this.entriesEnd + 2 * LONGEST_REMEMBERED + 2 > CAPACITY) {
      this.slots.fill(0);
      this.entriesEnd = 1;
    }
    return true;
  }
}

function extendHash(hash: number, unit: number): number {
  return ((hash << 5) - hash + unit) | 0;
}

function slotOf(hash: number): number {
  return Math.imul(hash, 0x9e3779b1) >>> (32 - SLOT_BITS);
}
