import type { TracedWord } from "../../api/trace.js";
import { LONGEST_WORD } from "../../limits.js";
import { counted } from "../../counts.js";

/** Why a word was kept whole, to follow "kept whole: ". */
export const WHY_KEPT_WHOLE: Record<NonNullable<TracedWord["keptWhole"]> | "acronyms", string> = {
  softHyphen: "it has its author's soft hyphens, and gets no other breaks",
  existingBreak: "a break follows it in the input",
  protect: "it is protected, as an address, name, identifier or formula (see --no-protect)",
  capitals: "it starts with a capital (--no-capitals)",
  acronyms: "it has up to six letters, all capitals (--no-acronyms)",
  minLength: "it is too short (--min-length)",
  hyphenOnly: "it is joined to a hyphen (--hyphen-only)",
  rightEdge: "an object follows it (--right-edge)",
  rightWords: "it ends a paragraph (--right-words)",
  tooLong: `a run of more than ${counted(LONGEST_WORD, "letter")} is no word`,
};

export function describeLanguage(it: {
  language: string;
  leftMin: number;
  rightMin: number;
}): string {
  return `${it.language}, minima ${it.leftMin} and ${it.rightMin}`;
}
