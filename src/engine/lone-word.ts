import { Marks } from "../word/marks.js";
import type { Scope } from "../options/scope.js";
import { WordScanner } from "../prose/words.js";
import { interleave } from "./interleave.js";

/** It has nothing that a reader, a name or a formula could start with. */
const LONE_WORD = /^[a-zA-Z\xc0-\u167f\u1e00-\u1fff]{1,100}$/;

const marks = new Marks();
const scanner = new WordScanner(marks, false);

/**
 * Plain text that is one word and no more, with `sign` at its breaks. Callers that go word by word
 * would otherwise spend most of their time on starting engines. Undefined if the text needs one.
 */
export function hyphenateLoneWord(text: string, scope: Scope, sign: string): string | undefined {
  const style = LONE_WORD.test(text) ? scope.style : undefined;
  if (!style?.hasPlainWords || style.rightWords > 0) return undefined;
  marks.clear();
  scanner.begin(text);
  scanner.scan(0, text.length, style);
  const { positions, length, runs } = marks;
  if (length === 0) return text;
  if (runs.length > 1 || runs[0]!.mark !== style.breaker.plain) return undefined;
  const end = positions[length - 1]!;
  return interleave(text.slice(0, end), sign, positions, 0, length, 0) + text.slice(end);
}
