/** A place where a line may break, as the stages pass it on. Its position is kept beside it. */
export interface BreakMark {
  readonly kind: "break";
  readonly pre: string;
  readonly post: string;
  /** The prose that disappears if the break is taken. */
  readonly replace: string;
  /** An author's break was in the input already. A compound break lies between the words of a compound. */
  readonly origin: "method" | "compound" | "author";
  /** Set in the languages for which a soft hyphen would show a hyphen that must not be there. */
  readonly isHyphenless: boolean;
}

export function breakMark(
  pre: string,
  post: string,
  replace: string,
  origin: BreakMark["origin"] = "method",
): BreakMark {
  return { kind: "break", pre, post, replace, origin, isHyphenless: false };
}

/** Takes the breaks of a word, in order. */
export interface BreakList {
  add(position: number, mark: BreakMark): void;
  /** Takes out what lies after `position` again. */
  takeAfter(position: number): [position: number, mark: unknown][];
}
