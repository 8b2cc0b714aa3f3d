/** What a known part costs when a word is split. The cheapest split wins. */
const COSTS = { common: 10, rare: 13, prefix: 5 };
/**
 * An unknown part costs this, plus `UNKNOWN_LETTER` for each letter. So a common part is split from
 * unknown letters if it has five letters or more, and a rare one if it has seven.
 */
const UNKNOWN_PART = 20;
const UNKNOWN_LETTER = 2.1;
const SHORTEST_UNKNOWN = 4;
/** Longer parts are not looked up, which keeps long words quick. */
const LONGEST_PART = 30;
/** The most letters that a model adds to a stem. */
export const LONGEST_ENDING = 3;

/** Stems that cost the same and take the same endings. */
interface Paradigm {
  readonly cost: number;
  /** The endings in front of a seam, such as the "s" of "Arbeits-zimmer". */
  readonly links: ReadonlySet<string>;
  /** The endings at the end of a word. */
  readonly inflections: ReadonlySet<string>;
}

/** The cheapest split of a word up to some break. */
interface Split {
  readonly end: number;
  readonly cost: number;
  /** What stands in front of `end`. */
  readonly last: "known" | "unknown" | "prefix";
  readonly previous?: Split;
}

/**
 * Finds the seams of German compounds, by splitting a word at its breaks into known parts.
 *
 * A model is a list of stems, one to a line, in lower case and with "ss" for "ß". A heading such as
 * `[common s- . en.]` gives the cost and the endings of the stems below it: an ending with a hyphen
 * stands in front of a seam, and one with a full stop ends the word. The heading `[prefix]` lists
 * prefixes, which no seam follows.
 */
export class SeamFinder {
  private readonly stems = new Map<string, Paradigm>();
  private readonly prefixes = new Set<string>();

  constructor(model: string) {
    for (const section of model.split("[").slice(1)) {
      const [heading = "", ...stems] = section.trimEnd().split(/\]?\r?\n/);
      if (heading === "prefix") {
        for (const prefix of stems) this.prefixes.add(prefix);
      } else {
        const paradigm = parseParadigm(heading);
        for (const stem of stems) this.stems.set(stem, paradigm);
      }
    }
  }

  /**
   * Picks the seams from the breaks of a composed, lower-case word. Each break is the number of
   * characters in front of it, in rising order.
   */
  seamsOf(word: string, breaks: readonly number[]): number[] {
    const splits: Split[] = [{ end: 0, cost: 0, last: "known" }];
    for (const end of [...breaks, word.length]) splits.push(this.cheapest(word, splits, end));

    const seams: number[] = [];
    for (let split = splits.at(-1)?.previous; split?.previous; split = split.previous) {
      if (split.last !== "prefix") seams.unshift(split.end);
    }
    return seams;
  }

  /** Tries each shorter split with one more part, which reaches up to `end`. */
  private cheapest(word: string, splits: readonly Split[], end: number): Split {
    const isLast = end === word.length;
    let best: Split = { end, cost: Infinity, last: "unknown" };
    for (const previous of splits) {
      const length = end - previous.end;
      let last: Split["last"] = "known";
      let cost = Infinity;
      if (length <= LONGEST_PART && previous.cost < best.cost) {
        const part = word.slice(previous.end, end).replaceAll("ß", "ss");
        if (!isLast && this.prefixes.has(part)) last = "prefix";
        cost = last === "prefix" ? COSTS.prefix : this.costOf(part, isLast);
      }
      if (cost === Infinity && length >= SHORTEST_UNKNOWN) {
        last = "unknown";
        cost = UNKNOWN_PART + UNKNOWN_LETTER * length;
      }
      cost += previous.cost;
      if (cost < best.cost) best = { end, cost, last, previous };
    }
    return best;
  }

  private costOf(part: string, isLast: boolean): number {
    let cost = Infinity;
    for (let cut = part.length; cut >= Math.max(2, part.length - LONGEST_ENDING); cut--) {
      const paradigm = this.stems.get(part.slice(0, cut));
      const endings = isLast ? paradigm?.inflections : paradigm?.links;
      if (paradigm && endings?.has(part.slice(cut))) cost = Math.min(cost, paradigm.cost);
    }
    return cost;
  }
}

function parseParadigm(heading: string): Paradigm {
  const [frequency, ...endings] = heading.split(" ");
  const marked = (mark: string): Set<string> =>
    new Set(endings.filter((it) => it.endsWith(mark)).map((it) => it.slice(0, -1)));
  const cost = frequency === "common" ? COSTS.common : COSTS.rare;
  return { cost, links: marked("-"), inflections: marked(".") };
}
