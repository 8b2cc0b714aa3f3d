import { Letter, NO_NODE, type PatternTrie, ROOT } from "./trie.js";

/** The cells of a state's row in the table. A state is the position of its row. */
const enum Cell {
  /** Where its weights start in `weightLists`. */
  Weights,
  Node,
  /** The state for the longest ending of this one's text that also starts a pattern. */
  Fallback,
  /** From here on, the next state for each letter; 0 until it is first needed. */
  Next,
}

/** Row 0 stays empty, so that 0 can mean "not worked out yet". */
const START = 1;
/** A table of more cells is begun anew, which only a huge alphabet brings about. */
const MOST_CELLS = 1 << 24;

/**
 * Liang's algorithm as an Aho-Corasick automaton: one table look-up for each letter, with the
 * weights of all patterns that end in a state merged. Rows are filled in from the trie as words
 * first need them, so start-up costs nothing and the states in use lie close together.
 */
export class Automaton {
  private readonly rowLength: number;
  private table: Int32Array = new Int32Array(1 << 12);
  private tableEnd = START;
  /** Lists of `distance << 4 | weight`, each closed by a 0. Distances count gaps backwards. */
  private weightLists: Int32Array = new Int32Array(1 << 10);
  private weightListsEnd = 1;

  constructor(private readonly trie: PatternTrie) {
    this.rowLength = Cell.Next + trie.letterCount;
    this.clear();
  }

  /**
   * Gives each gap its highest weight. `letters` holds a word with an edge on both sides, and
   * `weights[i]` is for the gap in front of `letters[i]`.
   */
  weigh(letters: Int32Array, count: number, weights: Uint8Array): void {
    if (this.tableEnd > MOST_CELLS) this.clear();
    let state = START;
    weights[0] = 0;
    for (let gap = 1; gap <= count; gap++) {
      weights[gap] = 0;
      state = this.step(state, letters[gap - 1]!);
      const { weightLists } = this;
      for (
        let at = this.table[state + Cell.Weights]!, item;
        (item = weightLists[at]!) !== 0;
        at++
      ) {
        const target = gap - (item >> 4);
        if ((item & 15) > weights[target]!) weights[target] = item & 15;
      }
    }
  }

  private step(state: number, letter: number): number {
    return this.table[state + Cell.Next + letter]! || this.findStep(state, letter);
  }

  private findStep(state: number, letter: number): number {
    const fallback =
      state === START ? START : this.step(this.table[state + Cell.Fallback]!, letter);
    const node = this.trie.child(this.table[state + Cell.Node]!, letter);
    const next = node === NO_NODE ? fallback : this.addState(node, fallback, letter);
    this.table[state + Cell.Next + letter] = next;
    return next;
  }

  private addState(node: number, fallback: number, letter: number): number {
    const state = this.tableEnd;
    this.tableEnd += this.rowLength;
    this.table = withRoom(this.table, this.tableEnd);
    const exception = letter === Letter.Edge ? this.trie.exceptionAfter(node) : NO_NODE;
    const own = this.trie.offerAt(exception === NO_NODE ? node : exception);
    const inherited = this.table[fallback + Cell.Weights]!;
    this.table[state + Cell.Weights] = own ? this.mergeWeights(own.weights, inherited) : inherited;
    this.table[state + Cell.Node] = node;
    this.table[state + Cell.Fallback] = fallback;
    return state;
  }

  /** Makes a list of `own` and those weights of the list at `inherited` that are higher. */
  private mergeWeights(own: string, inherited: number): number {
    const start = this.weightListsEnd;
    for (let distance = 0; distance < own.length; distance++) {
      const weight = weightAt(own, distance);
      if (weight > 0) this.addListItem((distance << 4) | weight);
    }
    for (let at = inherited, item; (item = this.weightLists[at]!) !== 0; at++) {
      if ((item & 15) > weightAt(own, item >> 4)) this.addListItem(item);
    }
    this.addListItem(0);
    return start;
  }

  private addListItem(item: number): void {
    this.weightLists = withRoom(this.weightLists, this.weightListsEnd + 1);
    this.weightLists[this.weightListsEnd++] = item;
  }

  private clear(): void {
    this.table.fill(0);
    this.tableEnd = START;
    this.weightListsEnd = 1;
    this.addState(ROOT, START, Letter.Other);
  }
}

/** The weight `distance` gaps in front of a pattern's last one. */
export function weightAt(weights: string, distance: number): number {
  if (distance >= weights.length) return 0;
  const digit = weights.charCodeAt(weights.length - 1 - distance);
  return digit <= 0x39 ? digit - 0x30 : digit - 0x57;
}

function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const larger = new Int32Array(length * 2);
  larger.set(array);
  return larger;
}
