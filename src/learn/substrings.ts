/** Stands between the words of a text. No substring reaches across it. */
export const SEPARATOR = 0;
/** The number at a position where no substring of the length fits. */
export const NO_SUBSTRING = 0;
/** No substring starts at position 0, which is a separator. */
const FREE = 0;

/** Numbers the substrings of a text once, so that every pass can count them in an array. */
export class SubstringIndex {
  private readonly byLength: Int32Array[];
  /** A hash table of where each substring of one length first occurs. Some slots stay free. */
  private readonly slots: Int32Array;

  /** `text` has a separator at each end. */
  constructor(private readonly text: Int32Array) {
    // The empty substring is everywhere.
    this.byLength = [new Int32Array(text.length).fill(1)];
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(text.length)));
  }

  /** The number of the substring that starts at each position. Equal ones have the same number. */
  ofLength(length: number): Int32Array {
    while (this.byLength.length <= length) this.byLength.push(this.numberNextLength());
    return this.byLength[length]!;
  }

  /** Two substrings are equal if their last letters are, and the numbers of what comes before. */
  private numberNextLength(): Int32Array {
    const { text, byLength } = this;
    const last = byLength.length - 1;
    const shorter = byLength[last]!;
    const slots = this.slots.fill(FREE);
    const shift = Math.clz32(slots.length) + 1;
    const numbers = new Int32Array(text.length);
    let count = 0;
    for (let start = 0; start < text.length - last; start++) {
      const head = shorter[start]!;
      const letter = text[start + last]!;
      if (head === NO_SUBSTRING || letter === SEPARATOR) continue;
      let slot = Math.imul(Math.imul(head, 0x01000193) + letter, 0x9e3779b1) >>> shift;
      let first = slots[slot]!;
      while (first !== FREE && (shorter[first] !== head || text[first + last] !== letter)) {
        slot = (slot + 1) & (slots.length - 1);
        first = slots[slot]!;
      }
      if (first === FREE) slots[slot] = start;
      numbers[start] = first === FREE ? ++count : numbers[first]!;
    }
    return numbers;
  }
}
