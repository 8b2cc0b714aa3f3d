import type { Mark } from "../word/marks.js";

/** Makes the output from the source, with marks in between. */
export interface Writer<Output> {
  /** Whether it needs to hear where each word starts and ends. */
  readonly listsWords: boolean;
  /** False if a plain break puts anything but U+00AD into a document that is still to be parsed. */
  readonly isInvisible: boolean;
  copy(source: string, from: number, to: number): void;
  /** `source` is what the mark replaces, as the input spells it. */
  mark(mark: Mark, source: string, notation: Notation): void;
  /** What it writes for every plain break, if it copies the source as it is. */
  plainBreak?(notation: Notation, isHyphenless?: boolean): string;
  /** The output since the last call. */
  take(isFinal: boolean): Output;
}

/** How to write at one place in a document. */
export interface Notation {
  /** The references to use for the `entity` output; absent where references have no meaning. */
  readonly entities?: { readonly softHyphen: string; readonly noBreakSpace?: string };
  /** Whether numeric references can stand for what the encoding lacks, and spaces collapse. */
  readonly isMarkup: boolean;
  /** Markup for a break that adds no hyphen, in place of U+200B. */
  readonly wordBreak?: string;
  /** Keeps a user's text from being read as markup. */
  escape(text: string): string;
  /** False if something put between these two characters of the source would change its meaning. */
  allows?(before: string, after: string, isInvisible: boolean): boolean;
}

export const PLAIN_NOTATION: Notation = {
  entities: { softHyphen: "&shy;" },
  isMarkup: false,
  escape: (text) => text,
};
