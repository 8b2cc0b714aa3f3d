import { isAt, literally } from "../expressions.js";
import { LONGEST_ENCLOSURE } from "../limits.js";
import type { Reason } from "./guesses.js";
import {
  acrossParagraphs,
  type Openers,
  type Pair,
  type Span,
  type SpanRule,
  type Syntax,
} from "./spans.js";
import { SYNTAXES } from "./syntaxes.js";

/** How far the expression for a delimiter may look ahead, or behind. */
export const LONGEST_DELIMITER = 64;

const BLOCK_END = /\u2029/g;
const BLANK_LINE = /(?:\n|\r(?!\n))[^\S\r\n]*[\r\n]|\u2029/g;

const KEEP: SpanRule = { name: "keep", isAlwaysKept: true };

export function defineSyntax(paragraphs: "blankLines" | "blocks", format?: "markdown"): Syntax {
  const pairs = SYNTAXES.filter(({ onlyIn = format }) => onlyIn === format)
    .flatMap((rule) => (rule.pairs ?? []).map((pair) => ({ pair, rule })))
    .filter(({ pair }) => !format || pair.notIn !== format);
  const blankLineEndsParagraph = paragraphs === "blankLines";
  return { blankLineEndsParagraph, openers: [byOpener(pairs)], unprotected: [] };
}

/** A format's syntax with the user's delimiters, and without the guesses that are switched off. */
export function withOptions(
  syntax: Syntax,
  { keep = [], unprotect = [] }: { keep?: readonly string[]; unprotect?: readonly string[] },
): Syntax {
  if (keep.length + unprotect.length === 0) return syntax;
  const pairs = delimitersOf(keep).map(([opener, closer]) =>
    acrossParagraphs(literally(opener), literally(closer)),
  );
  const own = pairs.length > 0 ? [byOpener(pairs.map((pair) => ({ pair, rule: KEEP })))] : [];
  return { ...syntax, openers: [...syntax.openers, ...own], unprotected: unprotect };
}

/** The openers and closers of a `keep` option. Of `<<` and `<<<`, the longer is meant, and comes first. */
export function delimitersOf(keep: readonly string[]): [opener: string, closer: string][] {
  const pairs = keep.map((it) => it.trim().split(/ +/) as [string, string]);
  return pairs.sort(([a], [b]) => b.length - a.length);
}

let commonOpeners: Openers | undefined;

/** The row that the bracket or brace at `position` opens, for the readers that pair those up. */
export function nameOfOpener(text: string, position: number, isBody = false): Reason | undefined {
  commonOpeners ??= defineSyntax("blocks").openers[0]!;
  const isSecond = /\{\{|\$\{|\[\[/.test(text.charAt(position - 1) + text.charAt(position));
  const start = isSecond ? position - 1 : position;
  return commonOpeners
    .get(text[start]!)
    ?.find(({ pair, rule }) => !rule.isBody === !isBody && isAt(pair.opener, text, start))?.rule
    .name;
}

function byOpener(pairs: readonly { pair: Pair; rule: SpanRule }[]): Openers {
  const openers = new Map<string, (typeof pairs)[number][]>();
  for (const entry of pairs) {
    const { source } = entry.pair.opener;
    const first = source[source.startsWith("\\") ? 1 : 0]!;
    openers.set(first, [...(openers.get(first) ?? []), entry]);
  }
  return openers;
}

/**
 * Adds the enclosures from `from` on to `spans`. Returns how far the text is decided: an opener
 * waits for its closer, the end of its paragraph or the limit.
 */
export function findEnclosures(
  text: string,
  from: number,
  isFinal: boolean,
  syntax: Syntax,
  openers: Openers,
  spans: Span[],
): number {
  const starts = indexesOf(text, openers.keys(), from);
  if (starts.length === 0) return text.length;
  const visible = isFinal ? Infinity : visibleLength(text);
  const paragraphEnds = new Search(text, syntax.blankLineEndsParagraph ? BLANK_LINE : BLOCK_END);
  const closers = new Closers(text);

  let position = from;
  for (const start of starts) {
    if (start < position) continue;
    if (start >= visible) return start;
    for (const { pair, rule } of openers.get(text[start]!)!) {
      const { opener, crossesParagraphs } = pair;
      if (!isAt(opener, text, start)) continue;
      if (syntax.unprotected.includes(rule.name)) {
        if (rule.isBody) continue;
        // No other row may take a part of the opener, as `braces` would take the rest of `{{`.
        position = opener.lastIndex + Number(text[opener.lastIndex] === text[start]);
        break;
      }
      const paragraphEnd = crossesParagraphs ? Infinity : paragraphEnds.from(start).start;
      const deadline = Math.min(paragraphEnd, start + LONGEST_ENCLOSURE);
      const closer = closers.of(pair, start, opener.lastIndex);
      if (closer.start < Math.min(deadline, visible)) {
        spans.push({ start, end: (position = closer.end), rule });
        break;
      }
      if (deadline >= visible) return start;
    }
  }
  return text.length;
}

/** Where any of some characters stand, in order. `indexOf` is several times as fast as an expression. */
function indexesOf(text: string, characters: Iterable<string>, from: number): number[] {
  const indexes: number[] = [];
  for (const character of characters) {
    for (let at = text.indexOf(character, from); at >= 0; at = text.indexOf(character, at + 1))
      indexes.push(at);
  }
  return indexes.sort((a, b) => a - b);
}

/** A delimiter that starts before this position cannot be cut off by the end of the text. */
function visibleLength(text: string): number {
  let length = text.length;
  const least = Math.max(0, length - LONGEST_DELIMITER);
  while (length > least && !"\n\r\u2029".includes(text[length - 1]!)) length--;
  return length;
}

interface Match {
  readonly start: number;
  readonly end: number;
}

const NO_MATCH: Match = { start: Infinity, end: Infinity };

/** Finds the closers for ever later openers, and reads the text once for each kind. */
class Closers {
  private readonly searches = new Map<Pair, Search>();
  private readonly pairs = new Map<RegExp, Map<number, Match>>();

  constructor(private readonly text: string) {}

  /** The closer for the opener from `start` to `end`. */
  of(pair: Pair, start: number, end: number): Match {
    const { closer, nested } = pair;
    if (nested) {
      if (!this.pairs.has(nested)) this.pairs.set(nested, this.pairUp(nested, closer, start));
      return this.pairs.get(nested)!.get(end) ?? NO_MATCH;
    }
    if (!this.searches.has(pair)) this.searches.set(pair, new Search(this.text, closer));
    return this.searches.get(pair)!.from(end);
  }

  /** The closers of nested pairs, by where their openers end. */
  private pairUp(opener: RegExp, closer: RegExp, from: number): Map<number, Match> {
    const openers = new Search(this.text, opener);
    const closers = new Search(this.text, closer);
    const pairs = new Map<number, Match>();
    const open: number[] = [];
    for (let position = from, close; (close = closers.from(position)) !== NO_MATCH;) {
      const next = openers.from(position);
      if (next.start < close.start) open.push(next.end);
      else if (open.length > 0) pairs.set(open.pop()!, close);
      position = Math.min(next.end, close.end);
    }
    return pairs;
  }
}

/** Looks for an expression from ever later positions, and never reads the same text twice. */
class Search {
  private match: Match = { start: -1, end: -1 };

  constructor(
    private readonly text: string,
    private readonly expression: RegExp,
  ) {}

  from(position: number): Match {
    if (this.match.start < position) {
      this.expression.lastIndex = position;
      const found = this.expression.exec(this.text);
      this.match = found ? { start: found.index, end: this.expression.lastIndex } : NO_MATCH;
    }
    return this.match;
  }
}
