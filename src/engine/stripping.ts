import { SOFT_HYPHEN, ZERO_WIDTH_SPACE } from "../unicode.js";
import type { Task } from "./hyphenating.js";
import type { Splicer } from "./splicer.js";

/** Takes the soft hyphens out of prose, in any spelling. Code, scripts and attributes keep theirs. */
export class Stripping implements Task {
  private readonly unwanted: RegExp;

  constructor(
    private readonly splicer: Splicer,
    zeroWidthSpacesToo: boolean,
  ) {
    this.unwanted = new RegExp(
      `[${SOFT_HYPHEN}${zeroWidthSpacesToo ? ZERO_WIDTH_SPACE : ""}]`,
      "g",
    );
  }

  source(text: string): void {
    this.splicer.add(text);
  }

  text(text: string, start: number): void {
    for (const { index } of text.matchAll(this.unwanted))
      this.splicer.remove(start + index, start + index + 1);
  }

  reference(text: string, start: number, end: number): void {
    if (text.search(this.unwanted) === 0) this.splicer.remove(start, end);
  }

  marker(): void {
    // Where words end does not matter here.
  }

  existingBreak(): void {
    // Its `replace` is in the source, and that is all that stays.
  }

  advance(): number {
    return Infinity;
  }
}
