import type { AddedBreak, DroppedBreak, TracedWord } from "../api/trace.js";
import { LONGEST_WORD } from "../limits.js";
import { counted } from "../counts.js";
import type { BestReason } from "../word/rules.js";

/** A reason to doubt the breaks of a word. */
export type Suspicion =
  | { kind: "noVowel" | "loneLetter"; part: string }
  /** Another set for the language lacks one of the breaks, and gives the word as `hyphenated`. */
  | { kind: "disagreement"; language: string; hyphenated: string }
  /** A rule of `best` added or dropped the one break that `hyphenated` shows. */
  | { kind: "added"; reason: AddedBreak["reason"]; hyphenated: string }
  | { kind: "dropped"; reason: BestReason; hyphenated: string };

/** Why a word was kept whole, to follow "kept whole: ". */
export const WHY_KEPT_WHOLE: Record<NonNullable<TracedWord["keptWhole"]>, string> = {
  softHyphen: "it has its author's soft hyphens, and gets no other breaks",
  existingBreak: "a break follows it in the input",
  protect: "it is protected, as an address, name, identifier or formula (see --no-protect)",
  capitals: "it starts with a capital (--no-capitals)",
  acronyms: "it has up to six letters, all capitals (--no-acronyms)",
  minLength: "it is too short (--min-length)",
  hyphenOnly: "it is joined to a hyphen (--hyphen-only)",
  exceptionsOnly: "it is not in your word list (--exceptions-only)",
  rightEdge: "an object follows it (--right-edge)",
  rightWords: "it ends a paragraph (--right-words)",
  tooLong: `a run of more than ${LONGEST_WORD} letters is not a word`,
};

const WHY_ADDED: Record<AddedBreak["reason"], string> = {
  seam: "two words of a compound meet there (--best)",
  prefix: "a prefix ends there (--best)",
  part: "the patterns have it in that part of the word alone (--best)",
  thirdConsonant: "two words of a compound share a consonant there (--spelling)",
};

const WHY_DROPPED: Record<BestReason, string> = {
  besideSeam: "a seam of the compound is one letter away (--best)",
  part: "the patterns do not have it in that part of the word alone (--best)",
  misspelling: "the word is spelt differently when it is broken there",
  noVowel: "it would leave a piece with no vowel (--best)",
  innerCapital: "a part that starts with a capital is one letter away (--best)",
  romanNumeral: "a Roman numeral stays whole (--best)",
  digraph: "those letters make one sound (--best)",
};

export function isBestReason(reason: string): reason is BestReason {
  return Object.hasOwn(WHY_DROPPED, reason);
}

export function describePatterns(it: {
  language: string;
  leftMin: number;
  rightMin: number;
}): string {
  return `${it.language}, minima ${it.leftMin} and ${it.rightMin}`;
}

/** What decided the breaks of a word besides its patterns, a sentence for each thing. */
export function explainTrace(
  { characters, exception, method, keptWhole, dropped, added = [] }: TracedWord,
  rules: { leftMin: number; rightMin: number },
): string[] {
  if (keptWhole) return [`Kept whole: ${WHY_KEPT_WHOLE[keptWhole]}.`];
  const notes: string[] = [];
  if (method) notes.push("A method takes the place of the patterns and exceptions.");
  if (method && characters.length === 0) notes.push("The minima allow no break in it.");
  if (exception)
    notes.push(
      `${exception === "user" ? "Your exception" : "An exception of the language"} decides, not the patterns.`,
    );
  const reasons: Record<DroppedBreak["reason"], string> = {
    leftMin: `the left minimum is ${counted(rules.leftMin, "letter")}`,
    rightMin: `the right minimum is ${counted(rules.rightMin, "letter")}`,
    compoundsOnly: "no two words of a compound meet there (--compounds-only)",
    preferCompounds: "a seam of the compound is fewer than four letters away (--prefer-compounds)",
    cluster: "it would cut a character apart",
    spelling: "a break that changes the spelling takes its place",
    ...WHY_DROPPED,
  };
  const cutAt = (position: number): string => characters.toSpliced(position, 0, "-").join("");
  for (const { position, reason } of added)
    notes.push(`Also ${cutAt(position)}: ${WHY_ADDED[reason]}.`);
  for (const { position, reason } of dropped)
    notes.push(`Not ${cutAt(position)}: ${reasons[reason]}.`);
  return notes;
}

export function describeSuspicions(reasons: readonly Suspicion[]): string {
  const describe = (it: Suspicion): string => {
    if (it.kind === "disagreement") return `${it.language} has ${it.hyphenated}`;
    if (it.kind === "added") return `also ${it.hyphenated}: ${WHY_ADDED[it.reason]}`;
    if (it.kind === "dropped") return `not ${it.hyphenated}: ${WHY_DROPPED[it.reason]}`;
    return it.kind === "noVowel" ? `"${it.part}" has no vowel` : `"${it.part}" is a lone letter`;
  };
  return [...new Set(reasons.map(describe))].join("; ");
}
