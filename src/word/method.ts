import { messageOf, quote, ShyphenError } from "../errors.js";
import { type Respelling, type SpellingChange, toRespelling } from "./patterns/pattern.js";
import type { Word } from "./word.js";

/**
 * What a method says of one character: false for nothing, true for a plain break after it, or a
 * spelling change whose `start` counts from this character.
 */
export type MethodEntry = boolean | SpellingChange;

/** What a method may use besides the word. */
export interface MethodContext {
  /** The tag of the language in force. */
  readonly language: string;
  readonly leftMin: number;
  readonly rightMin: number;
  /** What the patterns and exceptions say of these characters, or else of the whole word. */
  patterns(characters?: readonly string[]): MethodEntry[];
}

/** A plug-in that takes the place of patterns and exceptions. It returns one entry per character. */
export type Method = (characters: string[], context: MethodContext) => readonly MethodEntry[];

/** Runs a method, checks its answer and fills in the word's weights and spelling changes. */
export function applyMethod(method: Method, word: Word, context: MethodContext): void {
  const fail = (problem: string, cause?: unknown): ShyphenError =>
    new ShyphenError("METHOD_FAILED", `the method failed on ${quote(word.source)}: ${problem}`, {
      cause,
    });

  let entries: unknown;
  try {
    entries = method(word.characters, context);
  } catch (error) {
    throw fail(messageOf(error), error);
  }
  if (!Array.isArray(entries) || entries.length !== word.length) {
    throw fail(`expected an array with one entry for each of its ${word.length} characters`);
  }

  for (const [index, entry] of (entries as unknown[]).entries()) {
    const gap = index + 2;
    word.weights[gap] = entry ? 1 : 0;
    if (typeof entry === "boolean") continue;
    const respelling = typeof entry === "object" && entry ? toRespelling(entry) : undefined;
    if (!respelling || Array.isArray(entry) || index + respelling.start >= word.length) {
      throw fail(`entry ${index + 1} is not true, false or { before, after, start, length }`);
    }
    (word.respellings ??= new Map()).set(gap, {
      ...respelling,
      start: index + 1 + respelling.start,
    });
  }
}

/** A weighed word in the form that methods return. */
export function toEntries(word: Word): MethodEntry[] {
  const entries = new Array<MethodEntry>(word.length).fill(false);
  for (let gap = 2; gap <= word.length; gap++) {
    if (word.weights[gap]! % 2 === 0) continue;
    const respelling = word.respellings?.get(gap);
    // An entry cannot reach back, so a change goes with the first character of its span.
    const character = Math.max(1, Math.min(gap - 1, respelling?.start ?? gap));
    entries[character - 1] = respelling ? toChange(respelling, character) : true;
  }
  return entries;
}

function toChange(
  { start, length, before, after, right, left }: Respelling,
  from: number,
): SpellingChange {
  return { start: Math.max(1, start - from + 1), length, before, after, right, left };
}
