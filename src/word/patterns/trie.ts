import { Letter, Stored } from "../constants.js";
import { type CompiledPatterns, weightsOf } from "./compile.js";
import type { PatternValue, Pattern } from "./pattern.js";

export const ROOT = 0;
export const NO_NODE = -1;
const MOST_NODES = 2 ** 32;

/** Compiled patterns, which are shared and never change, with one user's edits laid over them. */
export class PatternTrie {
  hasRespellings: boolean;

  private readonly letters = new Map<string, number>();
  /** By node; 0 until a node of its block is first visited. Only edits and traces come here. */
  private firstChild: Int32Array | undefined;
  private weights: string[] | undefined;
  private readonly compiledNodes: number;
  private readonly addedEdges = new Map<number, number>();
  /** For each node after the compiled ones, the edge that leads to it. */
  readonly added = { parents: [] as number[], letters: [] as number[] };
  readonly editedValues = new Map<number, PatternValue | undefined>();

  constructor(readonly compiled: CompiledPatterns) {
    for (const character of compiled.alphabet) this.letters.set(character, this.letters.size + 1);
    this.compiledNodes = compiled.letters.length;
    this.hasRespellings = Object.keys(compiled.respellings).length > 0;
  }

  get hasEdits(): boolean {
    return this.editedValues.size > 0;
  }

  /** How many letters there are, `Letter.Other` included. */
  get letterCount(): number {
    return this.letters.size + 1;
  }

  get nodeCount(): number {
    return this.compiledNodes + this.addedEdges.size;
  }

  /** The letter of a lower-case character in a word. A dot there is not the word's edge. */
  letterOf(character: string): number {
    const letter = this.letters.get(character);
    return letter === undefined || letter === Letter.Edge ? Letter.Other : letter;
  }

  /** Whether the compiled patterns use a character. If there are none, every character is native. */
  isNative(character: string): boolean {
    const { alphabet } = this.compiled;
    return alphabet.length === 1 || alphabet.includes(character);
  }

  child(node: number, letter: number): number {
    if (node < this.compiledNodes) {
      const { letters, childCounts } = this.compiled;
      const first = this.firstChild?.[node] || this.sumUpBlock(node);
      const end = first + childCounts.charCodeAt(node) - Stored.Zero;
      for (let child = first; child < end; child++) {
        if (letters.charCodeAt(child) === Stored.Zero + letter) return child;
      }
    }
    return this.addedEdges.size === 0
      ? NO_NODE
      : (this.addedEdges.get(edge(node, letter)) ?? NO_NODE);
  }

  /** The value of the pattern that ends at `node`, if one does. */
  valueAt(node: number): PatternValue | undefined {
    if (node >= this.compiledNodes || this.isEdited(node)) return this.editedValues.get(node);
    const id = this.compiled.offerIds.charCodeAt(node) - Stored.Zero;
    if (id === 0) return undefined;
    const weights = (this.weights ??= weightsOf(this.compiled))[id]!;
    return { weights, respellings: this.compiled.respellings[id] };
  }

  /** The node of the exception for a whole word, given the node that its closing edge led to. */
  exceptionAfter(node: number): number {
    const exception = this.child(node, Letter.Edge);
    return exception !== NO_NODE && this.valueAt(exception) ? exception : NO_NODE;
  }

  isEdited(node: number): boolean {
    return this.editedValues.size > 0 && this.editedValues.has(node);
  }

  add(pattern: Pattern): void {
    this.editedValues.set(this.reach(pattern.key), pattern);
    this.hasRespellings ||= pattern.respellings !== undefined;
  }

  remove(key: string): void {
    this.editedValues.set(this.reach(key), undefined);
  }

  private sumUpBlock(wanted: number): number {
    const { blockStarts, childCounts } = this.compiled;
    const firstChild = (this.firstChild ??= new Int32Array(this.compiledNodes));
    const start = wanted - (wanted % Stored.Block);
    let child = blockStarts[start / Stored.Block]!;
    for (let node = start; node < Math.min(start + Stored.Block, this.compiledNodes); node++) {
      firstChild[node] = child;
      child += childCounts.charCodeAt(node) - Stored.Zero;
    }
    return firstChild[wanted]!;
  }

  /** The node for `key`, made if need be. */
  private reach(key: string): number {
    let node = ROOT;
    for (const character of key) {
      if (!this.letters.has(character)) this.letters.set(character, this.letterCount);
      const letter = this.letters.get(character)!;
      let child = this.child(node, letter);
      if (child === NO_NODE) {
        child = this.nodeCount;
        this.addedEdges.set(edge(node, letter), child);
        this.added.parents.push(node);
        this.added.letters.push(letter);
      }
      node = child;
    }
    return node;
  }
}

function edge(node: number, letter: number): number {
  return letter * MOST_NODES + node;
}
