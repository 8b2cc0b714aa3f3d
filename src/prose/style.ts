import type { WordBreaker } from "../word/word-breaker.js";

/** The settings in force for a stretch of prose, in the form that the prose scanner uses. */
export interface Style {
  readonly breaker: WordBreaker;
  /** Takes protected URLs and paths; without it they stay whole. */
  readonly urlBreaker: WordBreaker | undefined;
  readonly protect: boolean;
  /** Whether it can make breaks that add no hyphen, which the output shows as U+200B. */
  readonly addsZeroWidthSpaces: boolean;
  readonly rightWords: number;
  readonly rightChars: number | "word";
}
