import type { Options, Rule } from "../../options/options.js";
import { compileSelectors, type MatchState } from "./selectors.js";
import type { Watchlist } from "./watchlist.js";

/** What is done to the elements that a selector matches. */
export type Effect = "skip" | "only" | Rule;

/** The options that concern elements, compiled. */
export interface MarkupRules {
  readonly rules: readonly Rule[];
  readonly hasOnly: boolean;
  readonly forceLang: boolean;
  /** The state at the root, or undefined when there are no selectors. */
  readonly selectors: MatchState<Effect> | undefined;
  /** What the selectors and the `Outline` look at. */
  readonly watchlist: Watchlist;
}

export function compileRules(options: Options): MarkupRules {
  const { skip = [], only = [], rules = [], forceLang = false } = options;
  const watchlist: Watchlist = {
    matchesAll: false,
    elements: [],
    attributes: ["lang", "xml:lang", "data-hyphenation"],
    searchedAttributes: [],
    words: [],
    companions: [],
  };
  const selected = [
    ...[skip].flat().map((selector): [string, Effect] => [selector, "skip"]),
    ...[only].flat().map((selector): [string, Effect] => [selector, "only"]),
    ...rules.map((rule): [string, Effect] => [rule.match, rule]),
  ];
  const steps = selected.flatMap(([selector, effect]) =>
    compileSelectors(selector, effect, watchlist),
  );
  return {
    rules: [...rules],
    hasOnly: selected.some(([, effect]) => effect === "only"),
    forceLang,
    selectors: steps.length > 0 ? { forChildren: [], forDescendants: steps } : undefined,
    watchlist,
  };
}
