/** Stands between the words of a text. No substring reaches across it. */
export const SEPARATOR = 0;
/** The number at a position where no substring of the length fits. */
export const NO_SUBSTRING = 0;

/** Numbers the substrings of a text, so that they can be counted in an array, with no trie or hash. */
export class SubstringIndex {
  private readonly byLength: Int32Array[];
  /** Where the longest substrings so far start, with equal ones side by side. */
  private starts: Int32Array;

  /** `text` has letters from 1 to `letterCount`, and a separator at each end. */
  constructor(
    private readonly text: Int32Array,
    private readonly letterCount: number,
  ) {
    // The empty substring is everywhere.
    this.byLength = [new Int32Array(text.length).fill(1)];
    this.starts = new Int32Array(text.length - 1);
    for (let at = 0; at < this.starts.length; at++) this.starts[at] = at + 1;
  }

  /** The number of the substring that starts at each position. Equal ones have the same number. */
  ofLength(length: number): Int32Array {
    while (this.byLength.length <= length) this.byLength.push(this.extend(this.byLength.at(-1)!));
    return this.byLength[length]!;
  }

  /** Puts the letter before it in front of each substring. This is one step of a radix sort. */
  private extend(tails: Int32Array): Int32Array {
    const { text, starts, letterCount } = this;
    const nextSlot = this.findSlots();
    const sorted = new Int32Array(nextSlot.at(-1)!);
    const numbers = new Int32Array(text.length);
    const lastTail = new Int32Array(letterCount + 1);
    const lastNumber = new Int32Array(letterCount + 1);
    let count = 0;
    for (let at = 0; at < starts.length; at++) {
      const start = starts[at]! - 1;
      const letter = text[start]!;
      if (letter === SEPARATOR) continue;
      const tail = tails[start + 1]!;
      if (tail !== lastTail[letter]) {
        lastTail[letter] = tail;
        lastNumber[letter] = ++count;
      }
      numbers[start] = lastNumber[letter]!;
      sorted[nextSlot[letter]!++] = start;
    }
    this.starts = sorted;
    return numbers;
  }

  /** For each letter, where its substrings will start in the new order; and then their total. */
  private findSlots(): Int32Array {
    const { text, starts, letterCount } = this;
    const sizes = new Int32Array(letterCount + 2);
    for (let at = 0; at < starts.length; at++) sizes[text[starts[at]! - 1]!]!++;
    sizes[SEPARATOR] = 0;
    return runningTotals(sizes);
  }
}

function runningTotals(sizes: Int32Array): Int32Array {
  let total = 0;
  return sizes.map((size) => (total += size) - size);
}
