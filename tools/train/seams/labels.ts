import { ADJECTIVE_ENDINGS, type Kind, type Lexeme, type Sources } from "./sources.js";
import {
  FALSE_FIRST_PARTS,
  FALSE_LAST_PARTS,
  PREFIXES,
  SHORT_FIRST_PARTS,
  SHORT_LAST_PARTS,
} from "./word-lists.js";

export type BreaksOf = (word: string) => readonly number[];

/** A reading of some letters as one part or as several. */
interface Reading {
  readonly seams: readonly number[];
  /** The reliability of the parts beside the main seam, added up. */
  readonly score: number;
}

/** A split whose score is lower is taken for chance, as in "Direk-tor". */
const LEAST_SCORE = 0.9;
/** A part of this reliability is split even from letters that are no word, as in "Him-beere". */
const SURE = 0.85;
const SHORT = 3;
const ENDS_IN_PREFIX = RegExp(`(?:${[...PREFIXES].filter((it) => it.length > 2).join("|")})$`);
const ONLY_PREFIXES = RegExp(`^(?:${[...PREFIXES].join("|")})+$`);

/**
 * Finds the seams of every lemma with the help of all the others. A word is a compound if it splits
 * at a break into two words that are reliable parts: "Hof" is one, since most words that end in
 * "-hof" start with another word, and "Tor" is less so.
 */
export class Labeller {
  /** For each form that could be a part, the shortest lexeme that has it. */
  private readonly firstParts = new Map<string, Lexeme | undefined>();
  private readonly lastParts: Record<Kind, Map<string, Lexeme>> = {
    noun: new Map(),
    adjective: new Map(),
    verb: new Map(),
    other: new Map(),
  };
  private readonly asFirst = new Reliability();
  private readonly asLast = new Reliability();
  private readonly labels = new Map<Lexeme, readonly number[]>();

  constructor(
    sources: Sources,
    private readonly breaksOf: BreaksOf,
  ) {
    for (const lexeme of sources.lexemes) this.addParts(lexeme);
    for (const part of [...sources.firstParts, ...SHORT_FIRST_PARTS]) {
      if (canBeFirst(part) && !this.firstParts.has(part)) this.firstParts.set(part, undefined);
    }
    for (const lexeme of sources.lexemes) this.countParts(lexeme);
  }

  seamsOf(lexeme: Lexeme): readonly number[] {
    let seams = this.labels.get(lexeme);
    if (seams) return seams;
    // A stem leads back to its own word: "schul" to "Schule".
    this.labels.set(lexeme, []);
    seams = this.split(lexeme.lemma, lexeme.kind, true)?.seams ?? [];
    this.labels.set(lexeme, seams);
    return seams;
  }

  private addParts(lexeme: Lexeme): void {
    for (const form of linkedForms(lexeme)) {
      if (canBeFirst(form) && !this.firstParts.has(form)) this.firstParts.set(form, lexeme);
    }
    if (!canBeLast(lexeme.lemma)) return;
    const add = (kind: Kind, form: string): void => {
      if (!this.lastParts[kind].has(form)) this.lastParts[kind].set(form, lexeme);
    };
    for (const form of lexeme.forms) if (canBeLast(form)) add(lexeme.kind, form);
    for (const [kind, form] of derivedForms(lexeme)) if (canBeLast(form)) add(kind, form);
  }

  private countParts({ lemma, kind }: Lexeme): void {
    for (const at of this.breaksOf(lemma)) {
      const [first, last] = [lemma.slice(0, at), lemma.slice(at)];
      const isFirst = this.firstParts.has(first);
      const isLast = this.lastParts[kind].has(last);
      if (isFirst) this.asFirst.count(first, isLast);
      if (isLast && (isFirst || !followsPrefix(first))) this.asLast.count(last, isFirst);
    }
  }

  /** The best split of a word that is of `kind`, or that stands in front of a seam. */
  private split(word: string, kind: Kind | "first", isLemma = false): Reading | undefined {
    let best: Reading | undefined;
    for (const at of this.breaksOf(word)) {
      const [first, last] = [word.slice(0, at), word.slice(at)];
      if (ONLY_PREFIXES.test(first)) continue;
      const right = this.read(last, kind);
      if (!right && !isLemma) continue;
      const left = this.read(first, "first");
      let score = (left?.score ?? 0) + (right?.score ?? 0);
      if (!left || !right) {
        const isSure = left ? this.isSureFirst(first, last) : this.isSureLast(first, last);
        score = isLemma && isSure ? LEAST_SCORE : 0;
      }
      if (score < LEAST_SCORE || (best && score <= best.score)) continue;
      const seams = [...(left?.seams ?? []), at, ...(right?.seams ?? []).map((it) => at + it)];
      best = { seams, score };
    }
    return best;
  }

  private isSureFirst(first: string, rest: string): boolean {
    return first.length > 4 && rest.length > 5 && this.asFirst.of(first) > SURE - 0.1;
  }

  private isSureLast(rest: string, last: string): boolean {
    if (followsPrefix(rest) || FALSE_FIRST_PARTS.has(rest)) return false;
    return last.length > SHORT && rest.length > SHORT && this.asLast.of(last) > SURE;
  }

  /** Reads one side of a split as a word, as a prefix and a word, or as a compound. */
  private read(side: string, kind: Kind | "first"): Reading | undefined {
    const parts = kind === "first" ? this.firstParts : this.lastParts[kind];
    if (parts.has(side)) {
      const lexeme = parts.get(side);
      const seams = lexeme ? this.seamsOf(lexeme) : this.split(side, kind)?.seams;
      const score = (kind === "first" ? this.asFirst : this.asLast).of(side);
      return { seams: seams?.filter((at) => at < side.length - 1) ?? [], score };
    }
    if (side.length < 6) return undefined;
    for (const prefix of PREFIXES) {
      if (!side.startsWith(prefix) || side.length - prefix.length <= SHORT) continue;
      if (!parts.has(side.slice(prefix.length))) continue;
      const seams = this.read(side.slice(prefix.length), kind)?.seams ?? [];
      return { seams: seams.map((at) => prefix.length + at), score: 0.4 };
    }
    const seams = this.split(side, kind)?.seams;
    return seams && { seams, score: 0.45 };
  }
}

/** How often the rest of a word is a word too, when a part is taken off. */
class Reliability {
  private readonly counts = new Map<string, [hits: number, tries: number]>();

  count(part: string, isHit: boolean): void {
    const [hits, tries] = this.counts.get(part) ?? [0, 0];
    this.counts.set(part, [hits + Number(isHit), tries + 1]);
  }

  /**
   * The word in question is one of the hits, and is no evidence. With no other, length decides:
   * a long word is seldom inside another by chance.
   */
  of(part: string): number {
    const [hits, tries] = this.counts.get(part) ?? [1, 1];
    const prior = Math.min(0.8, 0.13 * (part.length - 2));
    return (Math.max(0, hits - 1) + 2 * prior) / (tries + 1);
  }
}

function followsPrefix(letters: string): boolean {
  return ENDS_IN_PREFIX.test(letters) || /(?:be|ge|zu|ab|an|um)$/.test(letters);
}

export function canBeFirst(form: string): boolean {
  if (form.length <= SHORT) return SHORT_FIRST_PARTS.has(form);
  return !ONLY_PREFIXES.test(form) && !FALSE_FIRST_PARTS.has(form);
}

export function canBeLast(form: string): boolean {
  return form.length <= SHORT ? SHORT_LAST_PARTS.has(form) : !FALSE_LAST_PARTS.has(form);
}

/** The forms that a word may have in front of a seam. */
function linkedForms({ lemma, kind, forms }: Lexeme): string[] {
  if (kind === "verb") {
    const stem = lemma.replace(/e?n$/, "");
    return [stem, `${stem}e`, `${lemma}s`, stem.replace(/([^aeiouäöühr])n$/, "$1en")];
  }
  if (kind !== "noun") return [lemma];
  if (!canBeFirst(lemma)) return [];
  const stem = lemma.replace(/(?:e|en|um|a)$/, "");
  return [...forms, `${lemma}s`, `${stem}en`, ...(stem.length > SHORT ? [stem, `${stem}s`] : [])];
}

/** Last parts that no dictionary lists, such as those of "Geld-geber" and "zwei-stufig". */
function derivedForms({ lemma, kind }: Lexeme): [Kind, string][] {
  const stem = lemma.replace(kind === "verb" ? /e?n$/ : /e$/, "");
  if (stem.length < SHORT) return [];
  const as = (derived: Kind, endings: readonly string[]): [Kind, string][] =>
    endings.map((ending) => [derived, stem + ending]);
  if (kind === "verb") return [["noun", lemma], ...as("noun", ["er", "erin", "ung"])];
  if (kind === "adjective")
    return [["other", lemma], ...as("noun", [...ADJECTIVE_ENDINGS.slice(1), "keit", "heit"])];
  if (kind === "other") return [];
  return [...as("adjective", ["ig", "lich", "isch", "los"]), ...as("noun", ["igkeit", "ler"])];
}
