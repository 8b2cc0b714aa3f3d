import type { Discretionary, Token } from "../outputs/tokens.js";
import { SOFT_HYPHEN } from "../unicode.js";

/** A place where a line may end: a space, or a discretionary. */
export interface Breakpoint {
  readonly kind: "space" | "hyphen" | "seam";
  /** The text from `start` to `end` disappears if the line ends here. */
  readonly start: number;
  readonly end: number;
  readonly pre: string;
  readonly post: string;
}

/** A paragraph as it reads on one line, and the places where it may break, in their order. */
export interface BreakableText {
  text: string;
  readonly breakpoints: Breakpoint[];
}

/** Chinese and Japanese have no spaces, and break between any two characters. */
const IDEOGRAPH = "\u3041-\u30fa\u3400-\u9fff\uf900-\ufaff";
const OPENING = "\u3008\u300a\u300c\u300e\u3010\uff08";
const CLOSING =
  "\u3001\u3002\u3009\u300b\u300d\u300f\u3011\u30fc\uff01\uff09\uff0c\uff1a\uff1b\uff1f";
/** Small kana and voicing marks belong to the character before them. */
const DEPENDENT = "\u3099-\u309eぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮ";
/** Finds a space, or else the character after which a line may end with no hyphen. */
const OPPORTUNITY = new RegExp(
  ` |\u200b(?=[^ \u200b])|[${IDEOGRAPH}${CLOSING}](?![${DEPENDENT}])(?=[${IDEOGRAPH}${OPENING}])`,
  "g",
);
/** A line does not start with these: "Ein-, Aus- und Umbau", "Well—!". */
const NO_LINE_START = /^(?:[ ,.;:!?)\]]|["'’”“»«]+(?:[ ,.;:!?]|$)|$)/;
/** Stands for a tied space while the breakpoints are searched. */
const TIED = "~";

/** Finds the breakpoints in the tokens of one paragraph. */
export function findBreakpoints(tokens: readonly Token[]): BreakableText {
  let text = "";
  let searched = "";
  const discretionaries: Breakpoint[] = [];
  // Terminals disagree on whether a soft hyphen shows, so none is left in the lines.
  const add = (source: string, isTied = false): void => {
    const shown = source.replaceAll(SOFT_HYPHEN, "");
    text += shown;
    searched += isTied ? TIED.repeat(shown.length) : shown;
  };
  for (const token of tokens) {
    if (token.type === "boundary") {
      add(token.text, token.tie);
      continue;
    }
    let position = 0;
    for (const it of token.breaks) {
      const { index, pre, post, replace } = it;
      add(token.text.slice(position, index));
      const start = text.length;
      add(replace);
      position = index + replace.length;
      discretionaries.push({ kind: kindOf(it), start, end: text.length, pre, post });
    }
    add(token.text.slice(position));
  }

  const inWords = discretionaries.filter(
    ({ start, end }) =>
      (start > 0 || end > 0) &&
      text[end - 1] !== " " &&
      !NO_LINE_START.test(text.slice(end, end + 4)),
  );
  const between = Array.from(searched.matchAll(OPPORTUNITY), ({ 0: found, index }): Breakpoint => {
    const start = found === " " ? index : index + 1;
    return { kind: "space", start, end: index + 1, pre: "", post: "" };
  });
  return { text, breakpoints: inWords.concat(between).sort((a, b) => a.start - b.start) };
}

/** A break at a hyphen or slash that the word has anyway reads as easily as one at a seam. */
function kindOf({ compound, pre, replace }: Discretionary): Breakpoint["kind"] {
  return compound || pre === replace ? "seam" : "hyphen";
}
