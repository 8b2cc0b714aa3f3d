import { JsonScanner } from "./scanner.js";

/** `{"name":`, after any number of `[`. */
const OBJECT_START = /^[\s[]*\{\s*"(?:[^"\\\n]|\\.)*"\s*:/;
/** So much valid JSON cannot be the start of a text. */
const ENOUGH = 4096;

const ignore = (): void => undefined;

/**
 * Whether a document that starts like this is JSON, or undefined if more of it must be seen. An
 * object with a name counts at once, so that a mistake further on is reported as one.
 */
export function startsAsJson(start: string, isWhole: boolean): boolean | undefined {
  const head = start.slice(0, ENOUGH);
  const isAll = isWhole || start.length >= ENOUGH;
  if (!/^\s*[[{]/.test(head)) return isAll || /\S/.test(head) ? false : undefined;
  if (OBJECT_START.test(head)) return true;

  // `["Quoted"] text` and `[1] A note` are prose.
  const scanner = new JsonScanner({ open: ignore, close: ignore, string: ignore });
  try {
    scanner.write(head);
    if (isWhole && head === start) scanner.end();
  } catch {
    return false;
  }
  return isAll ? true : undefined;
}
