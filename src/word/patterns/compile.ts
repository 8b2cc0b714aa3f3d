import { grown } from "../../arrays.js";
import { ValueKind, Stored } from "../constants.js";
import { checkLimit, DICTIONARY_ALPHABET, DICTIONARY_VALUES, type Limit } from "../../limits.js";
import { stringOfUnits } from "../../unicode.js";
import { EDGE, type PatternValue, type Pattern, type Respelling } from "./pattern.js";

/**
 * A trie of patterns, ready to use with no parsing. Its nodes are numbered breadth first, so the
 * children of a node are neighbours. Each string holds one small number per node, as one character.
 * Users may have stored a compiled language, so the names of these fields must stay.
 */
export interface CompiledPatterns {
  /** The characters that occur, starting with the dot. A letter is a position here plus 1. */
  alphabet: string;
  /** The letter that leads to each node. */
  letters: string;
  childCounts: string;
  /** The first child of every `Stored.Block`th node. Those of the others follow from the counts. */
  blockStarts: number[];
  /** The number of each node's value, or 0 where no pattern ends. */
  offerIds: string;
  /** The distinct values, numbered from 1, as `spellValue` gives them. */
  offers: string;
  /** By the number of their value. */
  respellings: Partial<Record<number, Respelling[]>>;
}

/** What `compilePatterns` makes of no patterns. It is spelled out, so that bundles need no compiler. */
export const EMPTY_TRIE: CompiledPatterns = {
  alphabet: EDGE,
  letters: "#",
  childCounts: "#",
  blockStarts: [1],
  offerIds: "#",
  offers: "",
  respellings: {},
};

/** Follows the last letter of a pattern, and sorts in front of every letter. */
const END = 0;

/** Of patterns with the same key, the last one counts. */
export function compilePatterns(patterns: Iterable<Pattern>): CompiledPatterns {
  const alphabet = new Numbering<string>(DICTIONARY_ALPHABET);
  alphabet.add(EDGE, EDGE);
  const values = new Numbering<PatternValue>(DICTIONARY_VALUES);
  /** For each pattern its letters, `END` and the number of its value. */
  const paths = new NumberList();
  const starts = new NumberList();
  for (const { key, weights, respellings } of patterns) {
    starts.push(paths.length);
    for (const character of key) paths.push(alphabet.add(character, character));
    paths.push(END);
    const value = { weights, respellings };
    paths.push(values.add(respellings ? JSON.stringify(value) : weights, value));
  }
  return {
    alphabet: alphabet.items.join(""),
    ...buildNodes(paths.items, starts.items),
    offers: values.items.map(spellValue).join(""),
    respellings: Object.fromEntries(
      values.items.flatMap(({ respellings }, index) =>
        respellings ? [[index + 1, respellings]] : [],
      ),
    ),
  };
}

/** A `ValueKind`, and the weights. The kernel takes values in this form. */
export function spellValue({ weights, respellings }: PatternValue): string {
  return String.fromCharCode(respellings ? ValueKind.Respelling : ValueKind.Plain) + weights;
}

/** The weights of each value, by its number. */
export function weightsOf({ offers }: CompiledPatterns): string[] {
  return offers.split(/[ !]/);
}

/**
 * A node is the range of patterns that share its letters, and sorting it by their next letters
 * splits it into its children. `places` says for each pattern where in `paths` that letter is.
 */
function buildNodes(
  paths: Int32Array,
  places: Int32Array,
): Pick<CompiledPatterns, "letters" | "childCounts" | "blockStarts" | "offerIds"> {
  const letters = NumberList.of(END);
  const childCounts = new NumberList();
  const blockStarts: number[] = [];
  const valueIds = new NumberList();
  const rangeStarts = NumberList.of(0);
  const rangeEnds = NumberList.of(places.length);

  for (let node = 0; node < letters.length; node++) {
    const end = rangeEnds.at(node);
    const nodesBefore = letters.length;
    if (node % Stored.Block === 0) blockStarts.push(nodesBefore);
    let valueId = 0;
    sortByLetter(paths, places, rangeStarts.at(node), end);
    for (let first = rangeStarts.at(node), next = first; first < end; first = next) {
      const letter = paths[places[first]!]!;
      while (next < end && paths[places[next]!] === letter) places[next++]!++;
      if (letter === END) {
        valueId = paths[places[next - 1]!]!;
      } else {
        letters.push(letter);
        rangeStarts.push(first);
        rangeEnds.push(next);
      }
    }
    valueIds.push(valueId);
    childCounts.push(letters.length - nodesBefore);
  }
  return {
    letters: store(letters),
    childCounts: store(childCounts),
    blockStarts,
    offerIds: store(valueIds),
  };
}

/** Patterns with the same letter keep their order. Most ranges are sorted already. */
function sortByLetter(paths: Int32Array, places: Int32Array, start: number, end: number): void {
  let sorted = start + 1;
  while (sorted < end && paths[places[sorted - 1]!]! <= paths[places[sorted]!]!) sorted++;
  if (sorted < end) places.subarray(start, end).sort((a, b) => paths[a]! - paths[b]!);
}

/** Numbers distinct values from 1, in the order that they come. */
class Numbering<Value> {
  readonly items: Value[] = [];
  private readonly numbers = new Map<string, number>();

  constructor(private readonly limit: Limit) {}

  add(name: string, value: Value): number {
    let number = this.numbers.get(name);
    if (number === undefined) {
      this.numbers.set(name, (number = this.items.push(value)));
      checkLimit(this.limit, number);
    }
    return number;
  }
}

/** A list outside the heap, which the largest dictionaries would fill with plain arrays. */
class NumberList {
  length = 0;
  private numbers = new Int32Array(16);

  static of(...numbers: number[]): NumberList {
    const list = new NumberList();
    for (const number of numbers) list.push(number);
    return list;
  }

  get items(): Int32Array {
    return this.numbers.subarray(0, this.length);
  }

  at(index: number): number {
    return this.numbers[index]!;
  }

  push(number: number): void {
    if (this.length === this.numbers.length) this.numbers = grown(this.numbers, this.length);
    this.numbers[this.length++] = number;
  }
}

/** Uses the list up. */
function store({ items }: NumberList): string {
  for (let at = 0; at < items.length; at++) items[at]! += Stored.Zero;
  return stringOfUnits(items);
}
