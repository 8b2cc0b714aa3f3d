import { type OptionPath, usingOption } from "../../errors.js";
import { type Options, selectorsOf, type UserSelector } from "../../options/options.js";
import { HEADINGS_SET } from "../../options/scope.js";
import { Watch } from "../html/constants.js";
import { compileSelectors, type MatchState } from "./selectors.js";
import type { Watchlist } from "./watchlist.js";

/** The headings of HTML and Markdown, and the titles of feeds and of each kind of XML that we know. */
const HEADINGS = `h1, h2, h3, h4, h5, h6, [role=heading], title, subtitle, article-title, bridgehead, head, hd`;

const FOR_HEADINGS: Record<NonNullable<Options["headings"]>, UserSelector[]> = {
  all: [],
  compounds: [{ option: "rules", index: -1, match: HEADINGS, use: HEADINGS_SET }],
  none: [{ option: "skip", index: -1, match: HEADINGS }],
};

/** The options that concern elements, compiled. */
export interface MarkupRules {
  /** In the order in which they apply. */
  readonly rules: readonly UserSelector[];
  readonly hasOnly: boolean;
  readonly keep: readonly string[];
  readonly unprotect: readonly string[];
  /** The state at the root, or undefined when there are no selectors. */
  readonly selectors: MatchState<UserSelector> | undefined;
  /** What the selectors and the `Outline` look at. */
  readonly watchlist: Watchlist;
}

export function compileRules(options: Options): MarkupRules {
  return compileRulesWith(compileSelectors, options);
}

/** A live page has the browser match its selectors, and so needs no parser for them. */
export function compileRulesWith(
  compile: typeof compileSelectors<UserSelector>,
  options: Options,
): MarkupRules {
  const { headings = "all", keep = [], unprotect = [] } = options;
  // The selector for headings comes first, so that the user's own rules win over it.
  const selected = [...FOR_HEADINGS[headings], ...selectorsOf(options)];
  const attributes = ["lang", "xml:lang", "data-hyphenation"];
  const watchlist: Watchlist = { matchesAll: false, rows: [[Watch.Attribute, attributes]] };
  const steps = selected.flatMap((selector) =>
    usingOption(pathOf(selector, options), () => compile(selector.match, selector, watchlist)),
  );
  return {
    rules: selected.filter(({ option }) => option === "rules"),
    hasOnly: selected.some(({ option }) => option === "only"),
    keep,
    unprotect,
    selectors: steps.length > 0 ? { forChildren: [], forDescendants: steps } : undefined,
    watchlist,
  };
}

function pathOf({ option, index }: UserSelector, options: Options): OptionPath {
  if (option === "rules") return [option, index, "match"];
  return Array.isArray(options[option]) ? [option, index] : [option];
}
