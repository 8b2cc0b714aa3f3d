import { SOFT_HYPHEN, ZERO_WIDTH_SPACE } from "../unicode.js";
import type { Task } from "./hyphenating.js";
import type { Splicer } from "./splicer.js";

const BREAKS = /[\xad\u200b]/g;
/** Tamil and Malayalam, whose breaks are U+200B. With these, `strip` needs no language. */
const HYPHENLESS_SCRIPT = /[\u0d00-\u0d7f\u0b80-\u0bff]\u200c?\u200d?$/;

/** Takes the soft hyphens out of prose, in any spelling. Code, scripts and attributes keep theirs. */
export class Stripping implements Task {
  /** The last few characters of the prose. */
  private previous = "";

  /** With `zeroWidthSpacesToo`, every U+200B counts as a break. */
  constructor(
    private readonly splicer: Splicer,
    private readonly zeroWidthSpacesToo: boolean,
  ) {}

  source(text: string): void {
    this.splicer.add(text);
  }

  text(text: string, start: number): void {
    for (const { 0: character, index } of text.matchAll(BREAKS)) {
      if (this.isBreak(character, text.slice(Math.max(0, index - 3), index)))
        this.splicer.remove(start + index, start + index + 1);
    }
    this.marker(text);
  }

  reference(text: string, start: number, end: number): void {
    if (this.isBreak(text, "")) this.splicer.remove(start, end);
    this.marker(text);
  }

  marker(text: string): void {
    this.previous = (this.previous + text.slice(-3)).slice(-3);
  }

  existingBreak(): void {
    // The source has only the break's `replace`, which stays.
  }

  advance(): number {
    return Infinity;
  }

  /** `before` is what stands in front of the character in the same piece of prose. */
  private isBreak(character: string, before: string): boolean {
    if (character !== ZERO_WIDTH_SPACE) return character === SOFT_HYPHEN;
    return this.zeroWidthSpacesToo || HYPHENLESS_SCRIPT.test(this.previous + before);
  }
}
