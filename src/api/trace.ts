import type { Setup } from "../engine/setup.js";
import { Marks, type Reason, type WordMark } from "../word/marks.js";
import type { WordBreaker } from "../word/word-breaker.js";
import type { Word } from "../word/word.js";
import { LONGEST_WORD } from "../limits.js";
import { applyMatch, type Match } from "../word/patterns/matches.js";
import { EDGE, weightAt } from "../word/patterns/pattern.js";
import { fold } from "../unicode.js";
import { breaksFrom, lettersOf, toHyphenated } from "../outputs/hyphenated.js";
import type { BoundaryToken, Discretionary, WordToken } from "../outputs/tokens.js";

/** How the breaks of a word came about. */
export interface Trace {
  word: string;
  /** The result, written like an exception: `lan-guage`. */
  hyphenated: string;
  /** Their indexes count from the start of `word`. */
  breaks: Discretionary[];
  /** What was hyphenated on its own: "well-known" has two parts, and "42" has none. */
  parts: TracedWord[];
}

/** One part of a trace. Its weights run from before the first character to after the last. */
export interface TracedWord {
  text: string;
  /** The result for this part, written like an exception. */
  hyphenated: string;
  /** What the patterns were matched against: composed, and in lower case. */
  characters: string[];
  /** By starting position, and then shortest first. */
  patterns: TracedPattern[];
  /** What the patterns add up to, or 1 at each break of a method. Odd weights allow a break. */
  weights: number[];
  /** Set if an exception took the place of the patterns. */
  exception?: "stock" | "user";
  /** Set if a method took the place of patterns and exceptions. */
  method?: true;
  /** The option or rule that left the word no breaks but its author's. */
  keptWhole?: Reason | "tooLong";
  /** The breaks that were found and then given up, each with its reason. */
  dropped: DroppedBreak[];
}

/** A pattern that was found in a word. */
export interface TracedPattern {
  /** With its zeros filled in: `0a2n0`. */
  pattern: string;
  /** The index of its first character in the word; -1 is the leading dot. */
  start: number;
  /** Whether it is the language's, one that `spelling` adds, or the user's. */
  source: "stock" | "spelling" | "user";
  /** How it changes the spelling: `a=t`. */
  change?: string;
  /** The word's weights once it has been applied. */
  weights: number[];
}

/** A break that the weights or an exception allow, but that the result lacks. */
export interface DroppedBreak {
  /** How many characters come before it. */
  position: number;
  /** A break may not lie in a grapheme `cluster`, nor in or just after a change of `spelling`. */
  reason: "leftMin" | "rightMin" | "compoundsOnly" | "cluster" | "spelling";
}

export function traceWord(setup: Setup, word: string): Trace {
  const marks = new Map<WordToken, WordMark>();
  const trace: Trace = { word, hyphenated: "", breaks: [], parts: [] };
  for (const token of setup.startTokens((it, mark) => marks.set(it, mark)).end(word)) {
    if (token.type === "word") {
      const part = tracePart(token, marks.get(token)!);
      trace.parts.push(part);
      trace.hyphenated += part.hyphenated;
      trace.breaks.push(...breaksFrom(0, token));
    } else {
      trace.parts.push(...protectedParts(token));
      trace.hyphenated += token.text;
    }
  }
  return trace;
}

function untraced(text: string, hyphenated = text): TracedWord {
  return { text, hyphenated, characters: [], patterns: [], weights: [], dropped: [] };
}

/** Letters between words were never given to the patterns. */
function protectedParts({ text }: BoundaryToken): TracedWord[] {
  return (text.match(/\S+/g) ?? [])
    .filter((run) => /\p{L}/u.test(run))
    .map((run) => ({
      ...untraced(run),
      keptWhole: run.length > LONGEST_WORD ? "tooLong" : "protect",
    }));
}

function tracePart(token: WordToken, { breaker, keptWhole }: WordMark): TracedWord {
  const part = untraced(token.text, toHyphenated(token, breaker));
  const { method, leftMin, rightMin } = breaker.rules;
  const word = breaker.wordFrom(lettersOf(token, breaker));
  if (keptWhole) part.keptWhole = keptWhole;
  if (method) part.method = true;
  // A plug-in is not asked about a word that it would not otherwise see.
  const isUnseen = keptWhole !== undefined || word.length < leftMin + rightMin;
  if (method ? isUnseen : word.length > LONGEST_WORD) return part;

  const dotted = [EDGE, ...word.characters.map(fold), EDGE];
  const running = dotted.map(() => 0);
  for (const match of method ? [] : breaker.lexicon.matches(word)) {
    const { start, offer, isEdit, isException } = match;
    if (isException) {
      part.exception = isEdit ? "user" : "stock";
      continue;
    }
    applyMatch(match, running);
    const [change] = offer.respellings ?? [];
    part.patterns.push({
      pattern: spell(match, dotted),
      start: start - 1,
      source: offer.isSpellingRule ? "spelling" : isEdit ? "user" : "stock",
      ...(change && { change: `${change.before}=${change.after}` }),
      weights: running.slice(1, dotted.length),
    });
  }
  const found = new Marks();
  breaker.addBreaks(word, found);
  part.characters = dotted.slice(1, -1);
  part.weights = Array.from((method ? word.weights : running).slice(1, dotted.length));
  if (!keptWhole) part.dropped = findDropped(word, breaker, found);
  return part;
}

function spell({ start, length, offer }: Match, dotted: string[]): string {
  let pattern = String(weightAt(offer.weights, length));
  for (let at = 0; at < length; at++)
    pattern += dotted[start + at]! + String(weightAt(offer.weights, length - at - 1));
  return pattern;
}

function findDropped(word: Word, { rules }: WordBreaker, found: Marks): DroppedBreak[] {
  const kept = found.takeAfter(-1);
  const reasonAt = (position: number, gap: number): DroppedBreak["reason"] | undefined => {
    if (position < rules.leftMin) return "leftMin";
    if (word.length - position < rules.rightMin) return "rightMin";
    if (rules.compoundsOnly && !word.compoundGaps?.has(gap)) return "compoundsOnly";
    const offset = word.offsetOf(Math.max(1, word.respellings?.get(gap)?.start ?? gap));
    if (offset < 0) return "cluster";
    const mark = kept.find(([at]) => at === offset)?.[1];
    const isKept = word.respellings?.has(gap) ? mark !== undefined : mark?.replace === "";
    return isKept ? undefined : "spelling";
  };
  const dropped: DroppedBreak[] = [];
  for (let position = 1; position < word.length; position++) {
    const reason = word.weights[position + 1]! % 2 === 1 && reasonAt(position, position + 1);
    if (reason) dropped.push({ position, reason });
  }
  return dropped;
}
