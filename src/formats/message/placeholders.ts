// Finds the parts of a message that a formatter reads.

import { isAt } from "../../expressions.js";
import { nameOfOpener } from "../../prose/enclosures.js";
import type { Reason } from "../../prose/guesses.js";
import { SYNTAXES } from "../../prose/syntaxes.js";

/** A part of a message that gets no breaks. */
export interface Placeholder {
  readonly start: number;
  readonly end: number;
  /**
   * - The name of a guess is for what is filled in or looked up: `{name}`, `%1$s`, `$t(key)`.
   * - `choice` is the syntax around the branches of an ICU argument: `{n, plural, one {`.
   * - `accessKey` is the `&` or `_` that marks a menu's key, and may stand within a word.
   */
  readonly kind: Reason | "choice" | "accessKey";
}

/** Each has one group in `NEXT`, in this order. */
const ARGUMENTS = SYNTAXES.filter(({ inMessages }) => inMessages);
const ACCESS_KEY = String.raw`&(?<=[\p{L}\xad;]&)(?=\p{Ll})(?![a-zA-Z\d]+;)`;
const NEXT = new RegExp(
  `[{}]|''|'(?=[{}<>#])|${ACCESS_KEY}|${ARGUMENTS.map(({ inMessages }) => `(${inMessages!})`).join("|")}`,
  "gu",
);

/** Most text has none of these, and this test is far quicker than a search for `NEXT`. */
const MAY_HAVE_ONE = /[{}%$@`[\]]|:[a-zA-Z]|__|&[^\s#]/;

const BRANCH_START = String.raw`\s*[^\s{}]+\s*\{`;
const CHOICE_START = new RegExp(
  String.raw`\{[^{},]+,\s*(?:plural|select|selectordinal)\s*,(?:\s*offset\s*:\s*\d+)?${BRANCH_START}`,
  "y",
);
const NEXT_BRANCH = new RegExp(String.raw`\}${BRANCH_START}`, "y");
const CHOICE_END = /\}\s*\}/y;
/** In ICU, an apostrophe before syntax starts literal text, in which two stand for one. */
const QUOTED = /'[^']*(?:''[^']*)*'?/y;
const UNPAIRED_BRACE = /.\w*/y;
/** Formatters differ in what they take as quoted, so this may be the end of a branch after all. */
const STRAY_BRACE = /\}(?:\s*[^\s{}]+(?=\s*\{))?/y;
/** MessageFormat 2 has keywords outside of any braces. Direction marks count as spaces there. */
const DECLARATION = /^[\s\u061c\u200e\u200f\u2066-\u2069]*\.(?:input|local|match)\b/;

/** The placeholders of a message, in order. What cannot be understood counts as one. */
export function findPlaceholders(message: string, unprotected: readonly string[]): Placeholder[] {
  if (!MAY_HAVE_ONE.test(message)) return [];
  if (DECLARATION.test(message)) return [{ start: 0, end: message.length, kind: "directive" }];

  const placeholders: Placeholder[] = [];
  let closingBraces: Map<number, number> | undefined;
  let openBranches = 0;
  let start = 0;
  const endOf = (syntax: RegExp): number | undefined =>
    isAt(syntax, message, start) ? syntax.lastIndex : undefined;
  const add = (kind: Placeholder["kind"], end: number): void => {
    if (unprotected.includes(kind)) return;
    placeholders.push({ start, end, kind });
    NEXT.lastIndex = end;
  };

  NEXT.lastIndex = 0;
  for (let match, end; (match = NEXT.exec(message));) {
    start = match.index;
    switch (match[0]) {
      case "{":
        if ((end = endOf(CHOICE_START))) {
          openBranches++;
          add("choice", end);
        } else {
          closingBraces ??= pairBraces(message);
          add(
            nameOfOpener(message, start) ?? "braces",
            closingBraces.get(start) ?? endOf(UNPAIRED_BRACE)!,
          );
        }
        break;
      case "}":
        if (openBranches === 0) {
          add("braces", endOf(STRAY_BRACE)!);
        } else {
          if ((end = endOf(CHOICE_END))) openBranches--;
          add("choice", end ?? endOf(NEXT_BRANCH) ?? message.length);
        }
        break;
      case "''":
        break;
      case "'":
        if (openBranches > 0) add("braces", endOf(QUOTED)!);
        break;
      default:
        add(ARGUMENTS[match.indexOf(match[0], 1) - 1]?.name ?? "accessKey", NEXT.lastIndex);
    }
  }
  return placeholders;
}

/** For each `{` that is closed with no ICU choice in between, the position after its `}`. */
function pairBraces(message: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: brace, index } of message.matchAll(/[{}]/g)) {
    if (isAt(CHOICE_START, message, index)) open.length = 0;
    else if (brace === "{") open.push(index);
    else if (open.length > 0) pairs.set(open.pop()!, index + 1);
  }
  return pairs;
}
