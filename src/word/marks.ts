import { grown } from "../arrays.js";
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

/** Up to this many, a loop is quicker than making a view to copy from. */
const FEW = 8;

/** Marks in the order of their positions. Those that are the same, one after the other, form a run. */
export class Marks {
  length = 0;
  positions = new Int32Array(16);
  /** For each run its mark, and the index after its last position. */
  runs: { readonly mark: Mark; end: number }[] = [];

  add(position: number, mark: Mark): void {
    this.extend(1, mark);
    this.positions[this.length - 1] = position;
  }

  /** Adds `mark` at each of `positions[first]` to `positions[last - 1]`. */
  addAll(positions: Int32Array, first: number, last: number, mark: Mark): void {
    if (last - first <= FEW) {
      for (let index = first; index < last; index++) this.add(positions[index]!, mark);
    } else {
      this.extend(last - first, mark);
      this.positions.set(positions.subarray(first, last), this.length - (last - first));
    }
  }

  clear(): void {
    if (this.length > 0) this.runs = [];
    this.length = 0;
  }

  /** Forgets the first `count` marks, and moves the others `distance` towards the start. */
  shift(count: number, distance: number): void {
    const kept = this.takeFrom(count);
    this.clear();
    for (const [position, mark] of kept) this.add(position - distance, mark);
  }

  /** Takes out the marks that lie after `position`. */
  takeAfter(position: number): [position: number, mark: Mark][] {
    return this.takeFrom(this.indexAfter(position, 0, this.length));
  }

  /** The index of the first mark from `first` to `last` that lies after `position`, or else `last`. */
  indexAfter(position: number, first: number, last: number): number {
    while (first < last) {
      const middle = (first + last) >> 1;
      if (this.positions[middle]! > position) last = middle;
      else first = middle + 1;
    }
    return first;
  }

  private takeFrom(first: number): [position: number, mark: Mark][] {
    const { runs } = this;
    const taken: [number, Mark][] = [];
    while (this.length > first) {
      const run = runs.at(-1)!;
      run.end = --this.length;
      taken.push([this.positions[this.length]!, run.mark]);
      if (run.end === (runs.at(-2)?.end ?? 0)) runs.pop();
    }
    return taken.reverse();
  }

  private extend(count: number, mark: Mark): void {
    this.length += count;
    const run = this.runs.at(-1);
    if (run?.mark === mark) run.end = this.length;
    else this.runs.push({ mark, end: this.length });
    if (this.length > this.positions.length) this.positions = grown(this.positions, this.length);
  }
}
