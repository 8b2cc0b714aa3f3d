import { ShyphenError } from "../errors.js";
import { EDGE, type Offer, type Pattern } from "./pattern.js";

/**
 * A trie of patterns, ready to use with no parsing. Its nodes are numbered breadth first, so the
 * children of a node are neighbours. Each string holds one small number per node, as one character.
 */
export interface CompiledPatterns {
  /** The characters that occur, starting with the dot. A letter is a position here plus 1. */
  alphabet: string;
  /** The letter that leads to each node. */
  letters: string;
  childCounts: string;
  /** Each node's position in `offers` plus 1, or 0 where no pattern ends. */
  offerIds: string;
  /** The distinct offers; a plain one is just its weights. */
  offers: (string | Offer)[];
}

/** Numbers are stored from this character on, which keeps the strings printable. */
export const ZERO = 0x23;

/** Of patterns with the same key, the last one counts. */
export function compilePatterns(patterns: Iterable<Pattern>): CompiledPatterns {
  const letterOf = new Numbering<string>();
  letterOf.add(EDGE, EDGE);
  const offerIdOf = new Numbering<string | Offer>();
  const offerIdByPath = new Map<string, string>();
  for (const { key, weights, respellings } of patterns) {
    const path = Array.from(key, (character) => letterOf.add(character, character)).join("");
    const offer = respellings ? { weights, respellings } : weights;
    offerIdByPath.set(path, offerIdOf.add(JSON.stringify(offer), offer));
  }

  // Among sorted paths, those that share a start are neighbours: a node is a range of them.
  const paths = [...offerIdByPath.keys()].sort();
  const letters = [store(0)];
  const childCounts: string[] = [];
  const offerIds: string[] = [];
  let level = [{ from: 0, to: paths.length }];
  for (let depth = 0; level.length > 0; depth++) {
    const below: typeof level = [];
    for (const node of level) {
      const first = paths[node.from];
      const endsHere = first?.length === depth;
      offerIds.push(endsHere ? offerIdByPath.get(first)! : store(0));
      const childrenBefore = below.length;
      for (let from = node.from + Number(endsHere), to = from; from < node.to; from = to) {
        const letter = paths[from]![depth]!;
        while (to < node.to && paths[to]![depth] === letter) to++;
        letters.push(letter);
        below.push({ from, to });
      }
      childCounts.push(store(below.length - childrenBefore));
    }
    level = below;
  }

  return {
    alphabet: letterOf.values.join(""),
    letters: letters.join(""),
    childCounts: childCounts.join(""),
    offerIds: offerIds.join(""),
    offers: offerIdOf.values,
  };
}

/** Numbers distinct values from 1, in the order that they come. */
class Numbering<Value> {
  readonly values: Value[] = [];
  private readonly numbers = new Map<string, string>();

  add(name: string, value: Value): string {
    let number = this.numbers.get(name);
    if (number === undefined) this.numbers.set(name, (number = store(this.values.push(value))));
    return number;
  }
}

function store(number: number): string {
  if (ZERO + number > 0xffff) {
    throw new ShyphenError(
      "LIMIT_EXCEEDED",
      "over the limit of 65,500 distinct rows of weights in a dictionary",
    );
  }
  return String.fromCharCode(ZERO + number);
}
