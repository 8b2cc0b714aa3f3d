import { quote, ShyphenError } from "../errors.js";
import { breakMark } from "../hyphenator/marks.js";
import type { Token } from "./tokens.js";
import type { Notation, Writer } from "./writer.js";

/** Hands a token, which a user may have changed, to a writer. */
export function renderToken(token: Token, writer: Writer<unknown>, notation: Notation): void {
  if (typeof (token as Partial<Token> | undefined)?.text !== "string") {
    throw new ShyphenError("BAD_INPUT", 'expected a token with "type" and "text"');
  }
  const { text } = token;
  if (token.type === "boundary" && token.tie) {
    writer.mark({ kind: "tie", replace: text }, text, notation);
    return;
  }
  let position = 0;
  const breaks = "breaks" in token ? token.breaks.toSorted((a, b) => a.index - b.index) : [];
  for (const { index, pre, post, replace } of breaks) {
    if (!(index >= position && index <= text.length && text.startsWith(replace, index))) {
      throw new ShyphenError(
        "BAD_INPUT",
        `the break at index ${index} does not fit the word ${quote(text)}`,
      );
    }
    writer.copy(text, position, index);
    writer.mark(breakMark(pre, post, replace), replace, notation);
    position = index + replace.length;
  }
  writer.copy(text, position, text.length);
}
