/** The match of a sticky or global expression from `position` on. */
export function matchAt(
  expression: RegExp,
  text: string,
  position: number,
): RegExpExecArray | null {
  expression.lastIndex = position;
  return expression.exec(text);
}

/** Where the match of a sticky or global expression from `position` on ends, or -1. */
export function matchEnd(expression: RegExp, text: string, position: number): number {
  expression.lastIndex = position;
  return expression.test(text) ? expression.lastIndex : -1;
}

/** Where the next match of a global expression ends. With no match, that is the end of the text. */
export function searchEnd(expression: RegExp, text: string, position: number): number {
  const end = matchEnd(expression, text, position);
  return end < 0 ? text.length : end;
}
