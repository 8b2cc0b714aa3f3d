import { quote, ShyphenError } from "../errors.js";
import { conventionsOf } from "../languages/conventions.js";
import { breakMark } from "../word/break-mark.js";
import type { Discretionary, Token, WordToken } from "./tokens.js";
import type { Notation, Writer } from "./writer.js";

/** A user may have changed a token, or made it. */
export function checkToken(token: unknown): asserts token is Token {
  const { text, breaks = [] } = (token ?? {}) as Partial<WordToken>;
  if (typeof text !== "string")
    throw new ShyphenError("BAD_INPUT", 'expected a token with "type" and "text"');
  if (!Array.isArray(breaks) || !breaks.every(isDiscretionary)) {
    const expected = "an array of { index, pre, post, replace }";
    throw new ShyphenError("BAD_INPUT", `the breaks of ${quote(text)} must be ${expected}`);
  }
}

function isDiscretionary(value: unknown): boolean {
  const { index, pre, post, replace } = (value ?? {}) as Partial<Discretionary>;
  return Number.isInteger(index) && [pre, post, replace].every((it) => typeof it === "string");
}

/** Hands a token to a writer. */
export function renderToken(token: Token, writer: Writer<unknown>, notation: Notation): void {
  const { text } = token;
  if (token.type === "boundary" && token.tie) {
    writer.mark({ kind: "tie", replace: text }, text, notation);
    return;
  }
  let position = 0;
  const { breaks = [], language = "" } = token as Partial<WordToken>;
  const { isHyphenless = false } = conventionsOf(language);
  for (const { index, pre, post, replace } of breaks.toSorted((a, b) => a.index - b.index)) {
    if (!(index >= position && index <= text.length && text.startsWith(replace, index))) {
      throw new ShyphenError(
        "BAD_INPUT",
        `the break at index ${index} does not fit the word ${quote(text)}`,
      );
    }
    writer.copy(text, position, index);
    const mark = { ...breakMark(pre, post, replace), isHyphenless: isHyphenless && pre === "" };
    writer.mark(mark, replace, notation);
    position = index + replace.length;
  }
  writer.copy(text, position, text.length);
}
