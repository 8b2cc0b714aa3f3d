import type { Options, Rule } from "../../options/options.js";
import { compileSelectors, type Expectation } from "./selectors.js";

/** What a selector asks for. */
export type Demand = "skip" | "only" | Rule;

/** The options that pick out elements, compiled. */
export interface MarkupRules {
  readonly rules: readonly Rule[];
  readonly hasOnly: boolean;
  readonly forceLang: boolean;
  /** Undefined when there are no selectors. */
  readonly expectation: Expectation<Demand> | undefined;
  /** The names of the attributes that settings depend on, in lower case. */
  readonly attributes: readonly string[];
}

export function compileRules(options: Options): MarkupRules {
  const { skip = [], only = [], rules = [], forceLang = false } = options;
  // `kernel/assembly/html/attributes.ts` looks for these three as well.
  const attributes = new Set(["lang", "xml:lang", "data-hyphenation"]);
  const demands = [
    ...[skip].flat().map((selector): [string, Demand] => [selector, "skip"]),
    ...[only].flat().map((selector): [string, Demand] => [selector, "only"]),
    ...rules.map((rule): [string, Demand] => [rule.match, rule]),
  ];
  const steps = demands.flatMap(([selector, demand]) =>
    compileSelectors(selector, demand, attributes),
  );
  return {
    rules: [...rules],
    hasOnly: demands.some(([, demand]) => demand === "only"),
    forceLang,
    expectation: steps.length > 0 ? { ofChildren: [], ofDescendants: steps } : undefined,
    attributes: [...attributes],
  };
}
