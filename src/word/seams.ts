/** What a part of each kind costs when a word is split. The cheapest split wins. */
const COSTS = { sure: 10, likely: 15, doubtful: 19, prefix: 5, suffix: 5 };
/**
 * A part that the model lacks costs `UNKNOWN_PART`, and `UNKNOWN_LETTER` for each letter. So a sure
 * part is split from unknown letters if it has four letters, a likely one six, a doubtful one eight.
 */
const UNKNOWN_PART = 20;
const UNKNOWN_LETTER = 2.7;
const SHORTEST_UNKNOWN = 4;
/** Fewer unknown letters at the end of a word are mostly suffixes and endings. */
const SHORTEST_UNKNOWN_END = 6;
/** No part is longer, which saves looking up most pieces of a very long word. */
const LONGEST_PART = 40;
/** The most letters that a model adds to a stem. */
export const LONGEST_ENDING = 3;

export type PartKind = keyof typeof COSTS;

/** What the stems under one heading share. */
interface Paradigm {
  readonly kind: PartKind;
  /** The endings inside a word, such as the "s" of "Arbeits-zimmer". */
  readonly links: ReadonlySet<string>;
  /** The endings at the end of a word. */
  readonly inflections: ReadonlySet<string>;
}

/** The cheapest split of the letters up to `end`, as its last part and the split before that. */
interface Split {
  readonly end: number;
  readonly cost: number;
  /** Of the last part; absent if the model does not know it. */
  readonly kind?: PartKind | undefined;
  readonly previous?: Split;
}

/**
 * Finds the seams of German compounds, by splitting a word at its breaks into known parts.
 *
 * A model lists stems, one to a line, in lower case and with "ss" for "ß". A heading such as
 * `[sure . en. s-]` gives the kind and the endings of the stems below it: an ending with a hyphen
 * stands inside a word, and one with a full stop at its end.
 */
export class SeamFinder {
  private readonly stems = new Map<string, Paradigm>();

  constructor(model: string) {
    for (const section of model.split("[").slice(1)) {
      const [heading = "", ...stems] = section.trimEnd().split(/\]?\r?\n/);
      const paradigm = parseParadigm(heading);
      for (const stem of stems) this.stems.set(stem, paradigm);
    }
  }

  /**
   * Picks the seams from the breaks of a composed, lower-case word. Each break is the number of
   * characters in front of it, in rising order.
   */
  seamsOf(word: string, breaks: readonly number[]): number[] {
    // No split is cheaper than one known part, and most words of a text are one.
    if (breaks.length === 0 || this.kindOf(word, true)) return [];
    const splits: Split[] = [{ end: 0, cost: 0 }];
    for (const end of [...breaks, word.length]) splits.push(this.cheapestSplit(word, splits, end));

    const seams: number[] = [];
    for (let split = splits.at(-1)!; split.previous?.previous; split = split.previous) {
      const isAffix = split.previous.kind === "prefix" || split.kind === "suffix";
      if (!isAffix) seams.unshift(split.previous.end);
    }
    return seams;
  }

  /** Tries each shorter split with one more part, which reaches up to `end`. */
  private cheapestSplit(word: string, splits: readonly Split[], end: number): Split {
    const isLast = end === word.length;
    const shortestUnknown = isLast ? SHORTEST_UNKNOWN_END : SHORTEST_UNKNOWN;
    let best: Split = { end, cost: Infinity };
    for (const previous of splits) {
      if (previous.cost >= best.cost) continue;
      const part = word.slice(previous.end, end);
      let kind = this.kindOf(part, isLast);
      if (!kind && part.length < shortestUnknown) continue;
      // With no stem in front of it, a suffix is a word: the "Lein" of "Lein-tuch".
      if (kind === "suffix" && (previous.end === 0 || previous.kind === "prefix"))
        kind = "doubtful";
      const partCost = kind ? COSTS[kind] : UNKNOWN_PART + UNKNOWN_LETTER * part.length;
      const cost = previous.cost + partCost;
      if (cost < best.cost) best = { end, cost, kind, previous };
    }
    return best;
  }

  private kindOf(part: string, isLast: boolean): PartKind | undefined {
    if (part.length > LONGEST_PART) return undefined;
    const form = withoutSharpS(part);
    for (let cut = Math.max(2, form.length - LONGEST_ENDING); cut <= form.length; cut++) {
      if (cut < form.length && !startsEnding(form[cut]!)) continue;
      const paradigm = this.stems.get(form.slice(0, cut));
      const endings = isLast ? paradigm?.inflections : paradigm?.links;
      if (endings?.has(form.slice(cut))) return paradigm?.kind;
    }
    return undefined;
  }
}

/** Every ending in a model starts with one of these, which saves most look-ups. */
function startsEnding(letter: string): boolean {
  return letter === "e" || letter === "n" || letter === "s";
}

/** Makes the German, the Swiss and the old spelling of a part the same. */
export function withoutSharpS(letters: string): string {
  return letters.includes("ß") ? letters.replaceAll("ß", "ss") : letters;
}

function parseParadigm(heading: string): Paradigm {
  const [kind, ...endings] = heading.split(" ");
  const marked = (mark: string): Set<string> =>
    new Set(endings.filter((it) => it.endsWith(mark)).map((it) => it.slice(0, -1)));
  return { kind: kind as PartKind, links: marked("-"), inflections: marked(".") };
}
