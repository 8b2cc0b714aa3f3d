import type { BreakMark } from "../word/break-mark.js";
import type { Mark } from "../word/marks.js";
import { hasLetter, NO_BREAK_SPACE, SOFT_HYPHEN, ZERO_WIDTH_SPACE } from "../unicode.js";
import type { Notation, Writer } from "./writer.js";

export interface SoftOptions {
  readonly asEntity: boolean;
  readonly mark: string | undefined;
  readonly canEncode: (character: string) => boolean;
}

const DASH_AT_END = /[-\u2010\u2013\u2014]$/;
const HYPHEN_AT_END = /[-\u2010\u058a]$/;

/** The `soft` and `entity` outputs: invisible characters, which can add a hyphen and no more. */
export class SoftWriter implements Writer<string> {
  readonly listsWords = false;
  readonly isInvisible: boolean;
  private output = "";

  constructor(private readonly options: SoftOptions) {
    this.isInvisible =
      !options.asEntity && options.mark === undefined && options.canEncode(SOFT_HYPHEN);
  }

  copy(source: string, from: number, to: number): void {
    this.output += source.slice(from, to);
  }

  mark(mark: Mark, source: string, notation: Notation): void {
    if (mark.kind === "break") this.output += this.writeBreak(mark, source, notation);
    else if (mark.kind === "tie") this.output += this.writeTie(source, notation);
  }

  plainBreak(notation: Notation, isHyphenless = false): string {
    const { mark } = this.options;
    if (mark !== undefined) return notation.escape(mark);
    return isHyphenless
      ? this.hyphenlessBreak(notation)
      : this.spell(SOFT_HYPHEN, notation.entities?.softHyphen, notation);
  }

  take(): string {
    const { output } = this;
    this.output = "";
    return output;
  }

  private writeBreak(
    { pre, post, replace, origin, isHyphenless }: BreakMark,
    source: string,
    notation: Notation,
  ): string {
    if (replace === "")
      return origin === "author" && hasLetter(pre + post)
        ? ""
        : this.plainBreak(notation, isHyphenless);
    if (replace === SOFT_HYPHEN)
      return (this.options.asEntity && source === replace && this.plainBreak(notation)) || source;

    // Lines break at a dash anyway, and a soft hyphen beside one would show as two.
    if (DASH_AT_END.test(replace)) return source;
    if (pre + post === replace)
      return insertBetween(pre, post, this.hyphenlessBreak(notation), source);
    const kept = pre.replace(HYPHEN_AT_END, "");
    const keepsSpelling = kept + post === replace;
    return keepsSpelling ? insertBetween(kept, post, this.plainBreak(notation), source) : source;
  }

  private hyphenlessBreak(notation: Notation): string {
    return notation.wordBreak ?? this.spell(ZERO_WIDTH_SPACE, undefined, notation);
  }

  private writeTie(spaces: string, notation: Notation): string {
    const tie = this.spell(NO_BREAK_SPACE, notation.entities?.noBreakSpace, notation);
    return (notation.isMarkup ? tie : tie.repeat(spaces.length)) || spaces;
  }

  /** The character or a reference to it; "" where there is no way to write it. */
  private spell(character: string, entity: string | undefined, notation: Notation): string {
    if (this.options.asEntity && entity !== undefined) return entity;
    if (this.options.canEncode(character)) return character;
    return notation.isMarkup && notation.entities ? `&#${character.charCodeAt(0)};` : "";
  }
}

/** `source` spells `before` and `after`, perhaps with references, which cannot be cut. */
function insertBetween(before: string, after: string, insertion: string, source: string): string {
  if (after === "") return source + insertion;
  if (before === "") return insertion + source;
  return source === before + after ? before + insertion + after : source;
}
