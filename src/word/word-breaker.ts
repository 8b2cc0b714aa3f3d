import type { Respelling } from "./patterns/pattern.js";
import type { CharacterTable } from "./characters.js";
import type { Lexicon } from "./lexicon.js";
import { breakMark, type BreakMark, type Marks } from "./marks.js";
import { applyMethod, type Method, type MethodEntry, toEntries } from "./method.js";
import { Word } from "./word.js";

export interface BreakRules {
  readonly language: string;
  readonly leftMin: number;
  readonly rightMin: number;
  readonly preHyphen: string;
  readonly postHyphen: string;
  readonly compoundsOnly: boolean;
  /** Takes the place of the patterns. */
  readonly method: Method | undefined;
}

/** Finds the discretionaries of one word at a time. */
export class WordBreaker {
  readonly plain: BreakMark;
  private readonly compound: BreakMark;
  private readonly word = new Word();

  constructor(
    readonly lexicon: Lexicon,
    readonly table: CharacterTable,
    readonly rules: BreakRules,
  ) {
    this.plain = breakMark(rules.preHyphen, rules.postHyphen, "");
    this.compound = breakMark(rules.preHyphen, rules.postHyphen, "", "compound");
  }

  /** The word from `start` to `end`, good until the next call. */
  load(text: string, start: number, end: number, traits: number): Word {
    // A plug-in may come back here with another word before it is done with this one.
    const word = this.rules.method ? new Word() : this.word;
    word.load(text, start, end, traits, this.table);
    return word;
  }

  /** Takes all of `text` as one word. */
  wordFrom(text: string): Word {
    let traits = 0;
    for (let index = 0; index < text.length; index++) traits |= this.table.at(text, index);
    const word = new Word();
    word.load(text, 0, text.length, traits, this.table);
    return word;
  }

  addBreaks(word: Word, marks: Marks): void {
    const { leftMin, rightMin, method, compoundsOnly } = this.rules;
    if (method) this.weighWith(method, word);
    else this.lexicon.weigh(word, this.table);

    const { weights, respellings, compoundGaps } = word;
    const lastGap = word.length + 1 - rightMin;
    /** Where the span of the last spelling change ends. */
    let spanEnd = 0;
    for (let gap = leftMin + 1; gap <= lastGap; gap++) {
      if ((weights[gap]! & 1) === 0) continue;
      const kind = compoundGaps?.has(gap) ? this.compound : this.plain;
      if (compoundsOnly && kind === this.plain) continue;
      const respelling = respellings?.get(gap);
      if (respelling) {
        if (respelling.start >= spanEnd)
          spanEnd = this.respell(word, respelling, kind, marks) ?? spanEnd;
      } else if (gap > spanEnd) {
        const offset = word.offsetOf(gap);
        if (offset >= 0) marks.add(offset, kind);
      }
    }
  }

  /** Adds a break that replaces a span, in place of those inside it. Returns the span's end. */
  private respell(
    word: Word,
    respelling: Respelling,
    kind: BreakMark,
    marks: Marks,
  ): number | undefined {
    const { before, after, right, left } = respelling;
    const endGap = Math.min(respelling.start + respelling.length, word.length + 1);
    const start = word.offsetOf(Math.max(respelling.start, 1));
    const end = word.offsetOf(Math.max(endGap, 1));
    if (start < 0 || end <= word.start) return undefined;
    const pre = right ? before + kind.pre : before;
    const post = left ? kind.post + after : after;
    marks.takeAfter(start);
    marks.add(start, breakMark(pre, post, word.text.slice(start, end), kind.origin));
    return endGap;
  }

  private weighWith(method: Method, word: Word): void {
    const { language, leftMin, rightMin } = this.rules;
    const patterns = (characters?: readonly string[]): MethodEntry[] => {
      const part = this.wordFrom(characters?.join("") ?? word.source);
      this.lexicon.weigh(part, this.table);
      return toEntries(part);
    };
    applyMethod(method, word, { language, leftMin, rightMin, patterns });
  }
}
