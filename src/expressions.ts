// Helpers for regular expressions.

/** The source of an expression that matches just this text. */
export function literally(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&");
}

export function isAt(sticky: RegExp, text: string, index: number): boolean {
  sticky.lastIndex = index;
  return sticky.test(text);
}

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
