import type { WordBreaker } from "./word-breaker.js";

/** A place where a line may break, as the stages pass it on. Its position is kept beside it. */
export interface BreakMark {
  readonly kind: "break";
  readonly pre: string;
  readonly post: string;
  /** The prose that disappears if the break is taken. */
  readonly replace: string;
  /** An author's break was in the input already. A compound break parts the words of a compound. */
  readonly origin: "method" | "compound" | "author";
}

/** Why a word was kept whole, by the name of the option or rule that did it. */
export type Reason =
  | "softHyphen"
  | "existingBreak"
  | "protect"
  | "capitals"
  | "minLength"
  | "hyphenOnly"
  | "rightEdge"
  | "rightWords";

export interface WordMark {
  readonly kind: "word";
  readonly replace: "";
  readonly language: string;
  /** What broke the word, or would have. */
  readonly breaker: WordBreaker;
  keptWhole: Reason | undefined;
}

/** The end of a word, or spaces that `rightChars` ties. */
export interface OtherMark {
  readonly kind: "wordEnd" | "tie";
  readonly replace: string;
}

export type Mark = BreakMark | WordMark | OtherMark;

export function breakMark(
  pre: string,
  post: string,
  replace: string,
  origin: BreakMark["origin"] = "method",
): BreakMark {
  return { kind: "break", pre, post, replace, origin };
}

/** Marks in the order of their positions. The arrays are reused, so adding allocates nothing. */
export class Marks {
  length = 0;
  readonly positions: number[] = [];
  readonly values: Mark[] = [];

  add(position: number, mark: Mark): void {
    this.positions[this.length] = position;
    // Mostly the same mark is there already, and storing an object is the slower step.
    if (this.values.length === this.length || this.values[this.length] !== mark)
      this.values[this.length] = mark;
    this.length++;
  }

  /** Forgets the first `count` marks, and moves the others `distance` towards the start. */
  shift(count: number, distance: number): void {
    const { length } = this;
    this.length = 0;
    for (let index = count; index < length; index++) {
      this.add(this.positions[index]! - distance, this.values[index]!);
    }
  }

  /** Takes out the marks that lie after `position`. */
  takeAfter(position: number): [position: number, mark: Mark][] {
    const taken: [number, Mark][] = [];
    while (this.length > 0 && this.positions[this.length - 1]! > position) {
      this.length--;
      taken.push([this.positions[this.length]!, this.values[this.length]!]);
    }
    return taken.reverse();
  }
}
