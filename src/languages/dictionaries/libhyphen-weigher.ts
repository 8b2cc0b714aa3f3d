import type { Weigher } from "../../word/lexicon.js";
import type { Word } from "../../word/word.js";
import { Letter } from "../../word/constants.js";
import type { CompiledPatterns } from "../../word/patterns/compile.js";
import {
  applyMatch,
  findMatches,
  findRespellings,
  type Match,
} from "../../word/patterns/matches.js";
import { type Respelling, weightAt } from "../../word/patterns/pattern.js";
import { NO_NODE, PatternTrie, ROOT } from "../../word/patterns/trie.js";
import { fold } from "../../unicode.js";
import type { Minima } from "./contents.js";
import { type Hit, toMatches } from "./hit.js";

/** Both levels share one trie. No word has a space, so only we reach the keys that start so. */
export const COMPOUND_LEVEL = " ";

export interface LibhyphenRules {
  readonly word: Minima;
  /** How far breaks keep from where the parts of a compound meet. */
  readonly part: Minima;
  /** Hyphens and apostrophes that the compound level parts words at. For us they end a word. */
  readonly separators: string;
  /** No break falls directly before or after these. */
  readonly noHyphen: readonly string[];
}

type Span = Pick<Respelling, "start" | "length">;

/**
 * Applies patterns as libhyphen does: the compound level cuts a word into parts, again and again,
 * and the other level hyphenates each part like a word. A user's edits then act on the whole word.
 *
 * A part runs from character `from` up to character `to`, and owns the gaps between its characters.
 */
export class LibhyphenWeigher implements Weigher {
  private readonly stock: PatternTrie;
  private readonly compoundRoot: number;
  /** The word's letters, with an edge for each digit. */
  private letters: Int32Array = new Int32Array();
  /** Takes the patterns that are applied, while `matches` runs. */
  private log: Hit[] | undefined;
  private spans: Map<number, Span> | undefined;

  constructor(
    patterns: CompiledPatterns,
    private readonly edited: PatternTrie,
    private readonly rules: LibhyphenRules,
  ) {
    this.stock = new PatternTrie(patterns);
    this.compoundRoot = this.stock.child(ROOT, this.stock.letterOf(COMPOUND_LEVEL));
  }

  weigh(word: Word): void {
    this.applyDictionary(word);
    if (this.edited.hasEdits) applyEdits(word, this.editsIn(word));
    if (word.respellings) moveChangesInside(word, this.rules.word);
  }

  matches(word: Word): Match[] {
    const log: Hit[] = (this.log = []);
    this.applyDictionary(word);
    this.log = undefined;
    return [...log.flatMap((hit) => toMatches(hit, word)), ...this.editsIn(word)];
  }

  private editsIn(word: Word): Match[] {
    return findMatches(this.edited, word.letters, word.length + 2).filter(({ isEdit }) => isEdit);
  }

  private applyDictionary(word: Word): void {
    const { part, noHyphen } = this.rules;
    const { source, text, start, end } = word;
    const hasDigits = /\d/.test(source);
    this.letters = hasDigits ? digitsAsEdges(word) : word.letters;
    word.respellings = word.compoundGaps = undefined;
    word.weights.fill(0, 0, word.length + 3);

    this.weighPart(word, 1, word.length + 1, {
      leftMin: this.joins(text[start - 1], text[start - 2]) ? part.leftMin : 0,
      rightMin: this.joins(text[end], text[end + 1]) ? part.rightMin : 0,
    });
    // The minima that are applied later count digits, and libhyphen's do not.
    if (hasDigits) this.keepMinima(word, 1, word.length + 1, this.rules.word);
    const lowerCase = fold(source);
    for (const entry of noHyphen) if (lowerCase.includes(entry)) forbidAround(word, entry);
  }

  /** Whether the word is part of a longer one, as in "well-known". A quotation mark is no join. */
  private joins(neighbour: string | undefined, beyond = ""): boolean {
    if (neighbour === undefined || !this.rules.separators.includes(neighbour)) return false;
    return neighbour === "-" || /[\p{L}\p{M}\d]/u.test(beyond);
  }

  private weighPart(word: Word, from: number, to: number, minima: Minima): void {
    const { part } = this.rules;
    this.applyLevel(word, this.compoundRoot, from, to);
    let start = from;
    let { leftMin } = minima;
    for (let gap = from + 1; gap < to; gap++) {
      if (word.weights[gap]! % 2 === 0) continue;
      (word.compoundGaps ??= new Set()).add(gap);
      this.weighPart(word, start, gap, { leftMin, rightMin: part.rightMin });
      start = gap;
      leftMin = part.leftMin;
    }
    if (start > from) {
      this.weighPart(word, start, to, { leftMin, rightMin: minima.rightMin });
    } else {
      this.applyLevel(word, ROOT, from, to);
      this.keepMinima(word, from, to, minima);
    }
  }

  /**
   * At each character libhyphen looks only at the longest text that ends there and starts a
   * pattern. A file that substrings.pl prepared has the shorter patterns merged into that one;
   * in any other file they are hidden, and the German compound level counts on it.
   */
  private applyLevel(word: Word, root: number, from: number, to: number): void {
    const { stock, letters } = this;
    word.weights.fill(0, from + 1, to);
    this.spans = undefined;
    if (root === NO_NODE) return;
    let reached = from - 2;
    for (let start = from - 1; start <= to && reached < to; start++) {
      for (let node = root, at = start; at <= to; at++) {
        node = stock.child(node, at < from || at === to ? Letter.Edge : letters[at]!);
        if (node === NO_NODE) break;
        if (at <= reached) continue;
        reached = at;
        const offer = stock.offerAt(node);
        if (!offer || this.edited.isEdited(node)) continue;
        const hit = { offer, start, end: at + 1, from, to };
        this.raise(word, hit);
        this.log?.push(hit);
      }
    }
  }

  private raise(word: Word, { offer, start, end, from, to }: Hit): void {
    for (let gap = Math.max(start, from + 1); gap <= end && gap < to; gap++) {
      const weight = weightAt(offer.weights, end - gap);
      if (weight <= word.weights[gap]!) continue;
      word.weights[gap] = weight;
      // Unlike in ConTeXt, a heavier pattern takes the place of a spelling change.
      word.respellings?.delete(gap);
      const change = offer.respellings?.[0];
      if (change?.gap !== gap - start) continue;
      // Of the changes that a gap has had, the last gives the text and the leftmost the span.
      let span = (this.spans ??= new Map<number, Span>()).get(gap);
      if (!span || span.start >= start + change.start) {
        this.spans.set(gap, (span = { start: start + change.start, length: change.length }));
      }
      (word.respellings ??= new Map()).set(gap, { ...change, ...span });
    }
  }

  private keepMinima(word: Word, from: number, to: number, minima: Minima): void {
    let first = from;
    let last = to;
    while (first < to && this.letters[first] === Letter.Edge) first++;
    while (last > first && this.letters[last - 1] === Letter.Edge) last--;
    for (let gap = from + 1; gap < to; gap++) {
      const [left, right] = changedLengths(word, gap, from, to);
      const isTooNear =
        Math.max(gap - first, left) < minima.leftMin ||
        Math.max(last - gap, right) < minima.rightMin;
      if (isTooNear) word.weights[gap] = 0;
    }
  }
}

/** How many characters of a part lie on each side of a break once it has changed the spelling. */
function changedLengths(word: Word, gap: number, from: number, to: number): [number, number] {
  const change = word.respellings?.get(gap);
  if (!change) return [0, 0];
  const { start, length, before, after } = change;
  return [start - from + before.length, after.length + to - (start + length)];
}

/**
 * For libhyphen, the minima count the changed spelling too: "maﬃa" may break as "maf-ﬁa". Ours
 * look only at the gap, so such a break moves to a gap that they allow.
 */
function moveChangesInside(word: Word, { leftMin, rightMin }: Minima): void {
  const { weights, respellings, length } = word;
  for (const [gap, change] of [...(respellings ?? [])]) {
    const [left, right] = changedLengths(word, gap, 1, length + 1);
    const inside = Math.min(Math.max(gap, leftMin + 1), length + 1 - rightMin);
    if (left < leftMin || right < rightMin || inside < 1 || weights[inside]! % 2 === 1) continue;
    if (weights[gap]! % 2 === 0) continue;
    [weights[inside], weights[gap]] = [weights[gap]!, 0];
    respellings?.set(inside, change);
    if (word.compoundGaps?.has(gap)) word.compoundGaps.add(inside);
  }
}

function digitsAsEdges(word: Word): Int32Array {
  const { characters } = word;
  return word.letters.map((letter, at) =>
    /\d/.test(characters[at - 1] ?? "") ? Letter.Edge : letter,
  );
}

function forbidAround(word: Word, entry: string): void {
  const characters = word.characters.map(fold);
  const { length } = Array.from(entry);
  for (let at = 0; at + length <= characters.length; at++) {
    if (characters.slice(at, at + length).join("") !== entry) continue;
    word.weights[at + 1] = word.weights[at + 1 + length] = 0;
  }
}

/** The user's patterns compete with the dictionary's result by weight, and win a tie. */
function applyEdits(word: Word, edits: Match[]): void {
  const weights: number[] = [];
  for (const edit of edits) applyMatch(edit, weights);
  const changes = findRespellings(edits);
  if (edits.at(-1)?.isException) word.respellings = undefined;
  weights.forEach((weight, gap) => {
    if (weight < word.weights[gap]!) return;
    word.weights[gap] = weight;
    const change = changes?.get(gap);
    if (change) (word.respellings ??= new Map()).set(gap, change);
  });
}
