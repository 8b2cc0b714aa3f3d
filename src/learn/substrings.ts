/** Stands between the words of a text. No substring reaches across it. */
export const SEPARATOR = 0;

/** The substrings of one length. Equal ones have the same number, counted from 1. */
export interface Substrings {
  /** By the position where each starts; 0 where none fits. */
  readonly numbers: Int32Array;
  /** The highest number. */
  readonly count: number;
}

/** Numbers the substrings of a text, so that they can be counted in an array, with no trie or hash. */
export class SubstringIndex {
  private readonly byLength: Substrings[];
  /** Where the longest substrings so far start, with equal ones side by side. */
  private starts: Int32Array;

  /** `text` has letters from 1 to `letterCount`, and a separator at each end. */
  constructor(
    private readonly text: Int32Array,
    private readonly letterCount: number,
  ) {
    // The empty substring is everywhere.
    this.byLength = [{ numbers: new Int32Array(text.length).fill(1), count: 1 }];
    this.starts = new Int32Array(text.length - 1);
    for (let at = 0; at < this.starts.length; at++) this.starts[at] = at + 1;
  }

  ofLength(length: number): Substrings {
    while (this.byLength.length <= length) this.byLength.push(this.extend(this.byLength.at(-1)!));
    return this.byLength[length]!;
  }

  /** Puts the letter before it in front of each substring. This is one step of a radix sort. */
  private extend({ numbers: tails }: Substrings): Substrings {
    const { text, starts, letterCount } = this;
    const nextSlot = new Int32Array(letterCount + 2);
    for (let at = 0; at < starts.length; at++) {
      const letter = text[starts[at]! - 1]!;
      if (letter !== SEPARATOR) nextSlot[letter + 1]!++;
    }
    for (let letter = 1; letter <= letterCount; letter++)
      nextSlot[letter + 1]! += nextSlot[letter]!;

    const sorted = new Int32Array(nextSlot[letterCount + 1]!);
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
    return { numbers, count };
  }
}
