import type { Marks } from "../hyphenator/marks.js";
import { LONGEST_RUN } from "../limits.js";
import { SOFT_HYPHEN } from "../unicode.js";
import { UnitBuffer } from "../units.js";
import { runEnd } from "./runs.js";
import { findStretches } from "./stretches.js";
import type { Style } from "./style.js";
import { WordMemo } from "./word-memo.js";
import type { WordScanner } from "./words.js";

/** A style gets a memo only after this much text, so that a short text does not pay for its memory. */
const LENGTH_BEFORE_MEMO = 2048;
/** For a word or two, going through the memo costs more than it saves. */
const SHORTEST_TEXT = 32;
/** Stretches are found for about this much text at a time. */
const PIECE_LENGTH = 4096;

/** A style's memo, or how much text it has had so far. */
const memos = new WeakMap<Style, WordMemo | number>();

// These serve all scanners, which take turns when a plug-in runs one from within another.
const buffer = new UnitBuffer();
const bounds = new Int32Array(PIECE_LENGTH + LONGEST_RUN);
/** The marks of the scanner whose text is in the buffer. */
let bufferOwner: Marks | undefined;

/** Spares the word scanner the words that are too short to break, and those it has seen before. */
export class MemoScanner {
  private text = "";
  private mayUseMemo = false;

  constructor(
    private readonly words: WordScanner,
    private readonly marks: Marks,
  ) {}

  begin(text: string): void {
    this.text = text;
    // Tokens need every word, and an author's soft hyphen counts even in a short one.
    this.mayUseMemo =
      text.length >= SHORTEST_TEXT && !this.words.listsWords && !text.includes(SOFT_HYPHEN);
    bufferOwner = undefined;
  }

  scan(from: number, to: number, style: Style): void {
    if (!this.mayUseMemo || !style.wordsStandAlone) {
      this.words.scan(from, to, style);
      return;
    }
    for (let start = from, end; start < to; start = end) {
      end = runEnd(this.text, Math.min(to, start + PIECE_LENGTH), to);
      const memo = memos.get(style) ?? 0;
      if (typeof memo !== "number") {
        this.scanWithMemo(start, end, style, memo);
      } else {
        this.words.scan(start, end, style);
        const { table, plain } = style.breaker;
        const seen = memo + end - start;
        memos.set(style, seen < LENGTH_BEFORE_MEMO ? seen : new WordMemo(table.neutral, plain));
      }
    }
  }

  private scanWithMemo(from: number, to: number, style: Style, memo: WordMemo): void {
    const { marks } = this;
    if (bufferOwner !== marks) buffer.load(this.text);
    bufferOwner = marks;
    const count = findStretches(
      buffer.units,
      style.breaker.table.neutral,
      from,
      to,
      style.shortestBreakable,
      bounds,
    );
    for (
      let next = 0;
      (next = memo.replay(buffer, bounds, next, count, marks)) < count;
      next += 2
    ) {
      const firstMark = marks.length;
      this.words.scan(bounds[next]!, bounds[next + 1]!, style);
      memo.remember(buffer, bounds[next]!, bounds[next + 1]!, marks, firstMark);
    }
  }
}
