import { Letter, NO_NODE, type PatternTrie, ROOT } from "./trie.js";

/** State 0 stays unused, so that 0 can mean "not worked out yet". */
const START = 1;
/** States are 16 bits wide, which halves the table. When they run out, it is begun anew. */
const MOST_STATES = 0x10000;
const MOST_CELLS = 1 << 23;

/**
 * Liang's algorithm as an Aho-Corasick automaton: one table look-up for each letter, with the
 * weights of all patterns that end in a state merged. Rows are filled in from the trie as words
 * first need them, so start-up costs nothing and the states in use lie close together.
 */
export class Automaton {
  private readonly letterCount: number;
  /** A row for each state, with the next state for each letter. Memory is taken as it is touched. */
  private readonly next: Uint16Array;
  private stateCount = START;

  // By state:
  private readonly nodes: Int32Array;
  /** The state for the longest ending of its text that also starts a pattern. */
  private readonly fallbacks: Uint16Array;
  private readonly weightListStarts: Int32Array;

  /** Lists of `distance << 4 | weight`, each closed by a 0. Distances count gaps backwards. */
  private readonly weightLists = [0];

  constructor(private readonly trie: PatternTrie) {
    this.letterCount = trie.letterCount;
    const states = Math.min(
      trie.nodeCount + START,
      MOST_STATES,
      Math.ceil(MOST_CELLS / this.letterCount),
    );
    this.next = new Uint16Array(states * this.letterCount);
    this.nodes = new Int32Array(states);
    this.fallbacks = new Uint16Array(states);
    this.weightListStarts = new Int32Array(states);
    this.addState(ROOT, START, Letter.Other);
  }

  /**
   * Gives each gap its highest weight. `letters` holds a word with an edge on both sides, and
   * `weights[i]` is for the gap in front of `letters[i]`.
   */
  weigh(letters: Int32Array, count: number, weights: Uint8Array): void {
    const { next, letterCount, weightListStarts, weightLists } = this;
    let state = START;
    weights[0] = 0;
    for (let gap = 1; gap <= count; gap++) {
      weights[gap] = 0;
      state = next[state * letterCount + letters[gap - 1]!]! || this.reach(state, letters, gap);
      for (let at = weightListStarts[state]!, item; (item = weightLists[at]!) !== 0; at++) {
        const target = gap - (item >> 4);
        if ((item & 15) > weights[target]!) weights[target] = item & 15;
      }
    }
  }

  /** Works out the state after `count` letters, given the one before. */
  private reach(state: number, letters: Int32Array, count: number): number {
    // One step adds at most a state for each ending of the text so far.
    const mayRunOut =
      this.nodes.length <= this.trie.nodeCount && this.stateCount + count > this.nodes.length;
    if (!mayRunOut) return this.step(state, letters[count - 1]!);
    this.clear();
    return letters.subarray(0, count).reduce((from, letter) => this.step(from, letter), START);
  }

  private step(state: number, letter: number): number {
    const cell = state * this.letterCount + letter;
    if (this.next[cell] === 0) {
      const fallback = state === START ? START : this.step(this.fallbacks[state]!, letter);
      const node = this.trie.child(this.nodes[state]!, letter);
      this.next[cell] = node === NO_NODE ? fallback : this.addState(node, fallback, letter);
    }
    return this.next[cell]!;
  }

  private addState(node: number, fallback: number, letter: number): number {
    const state = this.stateCount++;
    const exception = letter === Letter.Edge ? this.trie.exceptionAfter(node) : NO_NODE;
    const own = this.trie.offerAt(exception === NO_NODE ? node : exception);
    const inherited = this.weightListStarts[fallback]!;
    this.weightListStarts[state] = own ? this.mergeWeights(own.weights, inherited) : inherited;
    this.nodes[state] = node;
    this.fallbacks[state] = fallback;
    return state;
  }

  /** Makes a list of `own` and those weights of the list at `inherited` that are higher. */
  private mergeWeights(own: string, inherited: number): number {
    const { weightLists } = this;
    const start = weightLists.length;
    for (let distance = 0; distance < own.length; distance++) {
      const weight = weightAt(own, distance);
      if (weight > 0) weightLists.push((distance << 4) | weight);
    }
    for (let at = inherited, item; (item = weightLists[at]!) !== 0; at++) {
      if ((item & 15) > weightAt(own, item >> 4)) weightLists.push(item);
    }
    weightLists.push(0);
    return start;
  }

  private clear(): void {
    this.next.fill(0);
    this.weightLists.length = 1;
    this.stateCount = START;
    this.addState(ROOT, START, Letter.Other);
  }
}

/** The weight `distance` gaps in front of a pattern's last one. */
export function weightAt(weights: string, distance: number): number {
  if (distance >= weights.length) return 0;
  const digit = weights.charCodeAt(weights.length - 1 - distance);
  return digit <= 0x39 ? digit - 0x30 : digit - 0x57;
}
