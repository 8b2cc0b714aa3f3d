import { EDGE, type Pattern, weightAt } from "../word/patterns/pattern.js";

/** A node of the trie: the patterns that start with the characters that lead to it. */
interface Node {
  children?: Map<string, Node>;
  /** If a pattern ends here, its weight in front of each character and after the last. */
  weights?: number[];
}

/** Patterns that can grow. Of two weights for one gap of a pattern, the higher one stays. */
export class PatternSet {
  size = 0;
  highestWeight = 0;
  private readonly root: Node = {};

  constructor(patterns: readonly Pattern[]) {
    this.addAll(patterns);
  }

  addAll(patterns: readonly Pattern[]): void {
    for (const { key, weights } of patterns) {
      const characters = Array.from(key);
      for (let gap = 0; gap <= characters.length; gap++) {
        const weight = weightAt(weights, characters.length - gap);
        if (weight > 0) this.add(characters, gap, weight);
      }
    }
  }

  /** `gap` is the number of characters in front of the weight. */
  add(characters: readonly string[], gap: number, weight: number): void {
    let node = this.root;
    for (const character of characters) {
      const children = (node.children ??= new Map<string, Node>());
      if (!children.has(character)) children.set(character, {});
      node = children.get(character)!;
    }
    if (!node.weights) this.size++;
    node.weights ??= new Array<number>(characters.length + 1).fill(0);
    node.weights[gap] = Math.max(node.weights[gap]!, weight);
    this.highestWeight = Math.max(this.highestWeight, weight);
  }

  /** The weight of each gap, from the one in front of the first character. */
  weigh(characters: readonly string[]): number[] {
    const weights = new Array<number>(characters.length + 1).fill(0);
    for (let start = 0; start < characters.length; start++) {
      let node: Node | undefined = this.root;
      for (let end = start; node && end < characters.length; end++) {
        node = node.children?.get(characters[end]!);
        node?.weights?.forEach((weight, gap) => {
          weights[start + gap] = Math.max(weights[start + gap]!, weight);
        });
      }
    }
    return weights;
  }

  /** A line for each pattern as TeX writes it, such as `.hy3ph`, in patgen's order: the dot comes first. */
  spell(): string {
    const rank = (character: string): number =>
      character === EDGE ? 0 : character.codePointAt(0)!;
    const linesFrom = ({ children, weights }: Node, characters: string[]): string => {
      const own = weights?.map((weight, gap) => `${weight || ""}${characters[gap] ?? "\n"}`) ?? [];
      const longer = [...(children ?? [])]
        .sort(([a], [b]) => rank(a) - rank(b))
        .map(([character, child]) => linesFrom(child, [...characters, character]));
      return own.join("") + longer.join("");
    };
    return linesFrom(this.root, []);
  }
}
