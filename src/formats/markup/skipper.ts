import { LONGEST_DELIMITER } from "../../prose/enclosures.js";

/** A state on the way to the end of a piece of markup. */
export interface SkipState {
  /** A global expression. No match may be longer than `OVERLAP` + 1. */
  readonly stop: RegExp;
  /** The state after a match, or undefined at the end. */
  next(match: string): SkipState | undefined;
}

const OVERLAP = LONGEST_DELIMITER;

export function until(stop: RegExp, next: SkipState["next"] = () => undefined): SkipState {
  return { stop, next };
}

/** Skips to the closing `quote`, and goes on in the state that `resume` gives. */
export function quoted(quote: string, resume: () => SkipState): SkipState {
  return until(quote === '"' ? /"/g : /'/g, resume);
}

/** Finds the end of a piece of markup that may span any number of chunks. */
export class Skipper {
  /** `overlap` is the end of the last chunk, where a match may have begun. */
  constructor(
    private state: SkipState,
    private overlap = "",
  ) {}

  /** Returns where in `chunk` the markup ends, or -1 if it goes on. */
  skip(chunk: string, from: number): number {
    const { overlap } = this;
    const text = overlap + chunk;
    let position = overlap ? 0 : from;
    for (let state: SkipState | undefined = this.state; state;) {
      state.stop.lastIndex = position;
      const match = state.stop.exec(text);
      if (!match) {
        this.state = state;
        this.overlap = text.slice(Math.max(position, text.length - OVERLAP));
        return -1;
      }
      position = state.stop.lastIndex;
      state = state.next(match[0]);
    }
    return position - overlap.length;
  }
}
