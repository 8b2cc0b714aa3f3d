import {
  AttributeAction,
  type AttributeSelector,
  parse,
  type Selector,
  SelectorType,
  stringify,
} from "css-what";
import { messageOf, quote, ShyphenError } from "../../errors.js";
import { Watch } from "../html/constants.js";
import type { Element } from "./element.js";
import { type Watchlist, wordsOf } from "./watchlist.js";

type Test = (element: Element) => boolean;

/** One compound of a selector, such as `p.note`, and what must follow it. */
export interface Step<Result> {
  readonly tests: Test[];
  readonly result: Result;
  next?: { step: Step<Result>; isChild: boolean };
}

/** The steps that an element's children may match. This is all that a stream has to remember. */
export interface MatchState<Result> {
  readonly forChildren: readonly Step<Result>[];
  readonly forDescendants: readonly Step<Result>[];
}

/** Compiles a selector list into the first step of each selector. `watchlist` gains what they look at. */
export function compileSelectors<Result>(
  source: string,
  result: Result,
  watchlist: Watchlist,
): Step<Result>[] {
  const refuse = (problem: string): ShyphenError =>
    new ShyphenError("BAD_SELECTOR", `the selector ${quote(source)} ${problem}`);

  const toTest = (part: Selector): Test => {
    if (part.type === SelectorType.Universal)
      return ({ prefix }) => !part.namespace || part.namespace === "*" || part.namespace === prefix;
    if (part.type === SelectorType.Tag) return nameTest(qualify(part));
    if (part.type === SelectorType.Attribute) {
      watchAttribute(part, watchlist);
      return attributeTest(part);
    }
    if (part.type === SelectorType.Pseudo && part.name === "not" && Array.isArray(part.data)) {
      const choices = part.data.map((compound) => compound.map(toTest));
      return (element) => !choices.some((tests) => tests.every((test) => test(element)));
    }
    throw refuse(
      `cannot be decided in a stream because of ${quote(stringify([[part]]).trim())}; ` +
        "use type, class, id, attribute, :not(), descendant and child selectors",
    );
  };

  let selectors: Selector[][];
  try {
    selectors = parse(source);
  } catch (error) {
    throw refuse(`is not valid: ${messageOf(error)}`);
  }
  if (selectors.length === 0) throw refuse("is empty");

  return selectors.map((parts) => {
    const first: Step<Result> = { tests: [], result };
    let step = first;
    let compound: Selector[] = [];
    for (const [index, part] of parts.entries()) {
      if (part.type === SelectorType.Child || part.type === SelectorType.Descendant) {
        if (step.tests.length === 0 || index === parts.length - 1)
          throw refuse("lacks an element beside a combinator");
        step.next = { step: { tests: [], result }, isChild: part.type === SelectorType.Child };
        step = step.next.step;
        watchCompound(compound, watchlist);
        compound = [];
      } else {
        step.tests.push(toTest(part));
        compound.push(part);
      }
    }
    watchCompound(compound, watchlist);
    return first;
  });
}

function watchAttribute(selector: AttributeSelector, watchlist: Watchlist): void {
  const name = qualify(selector).toLowerCase();
  const { action, value } = selector;
  const needsWord = action === AttributeAction.Element || action === AttributeAction.Equals;
  // The kernel ignores case in ASCII alone.
  const word = wordsOf(value).findLast((it) => /^[\w-]+$/.test(it));
  if (needsWord && word)
    watchlist.rows.push([Watch.SearchedAttribute, [name]], [Watch.Word, [word]]);
  else watchlist.rows.push([Watch.Attribute, [name]]);
}

/** An element that needs an attribute to match is on the list through that. Others need their name. */
function watchCompound(compound: Selector[], watchlist: Watchlist): void {
  if (
    compound.some((it) => it.type === SelectorType.Attribute && it.action !== AttributeAction.Not)
  )
    return;
  const tag = compound.find((it) => it.type === SelectorType.Tag);
  if (tag) watchlist.rows.push([Watch.Element, [qualify(tag), qualify(tag).toLowerCase()]]);
  else watchlist.matchesAll = true;
}

/**
 * Adds the results of the selectors that `element` matches, and returns the state inside it. `outer`
 * is the state inside its parent or, unless it `isChild`, inside an element further out.
 */
export function match<Result>(
  element: Element,
  outer: MatchState<Result>,
  isChild: boolean,
  results: Result[],
): MatchState<Result> {
  const forChildren: Step<Result>[] = [];
  let { forDescendants } = outer;
  const isWaiting = outer.forChildren.length > 0;
  const steps = isChild && isWaiting ? [...outer.forChildren, ...forDescendants] : forDescendants;
  for (const { tests, result, next } of steps) {
    if (!tests.every((test) => test(element))) continue;
    if (!next) results.push(result);
    else if (next.isChild) forChildren.push(next.step);
    else if (!forDescendants.includes(next.step)) forDescendants = [...forDescendants, next.step];
  }
  const isSame = !isWaiting && forChildren.length === 0 && forDescendants === outer.forDescendants;
  return isSame ? outer : { forChildren, forDescendants };
}

function qualify({ name, namespace }: { name: string; namespace: string | null }): string {
  return namespace && namespace !== "*" ? `${namespace}:${name}` : name;
}

/** HTML's names arrive in lower case, and XML's as they are written. */
function nameTest(wanted: string): Test {
  const lowerCase = wanted.toLowerCase();
  return ({ name, prefix }) =>
    name === wanted ||
    name === lowerCase ||
    (prefix !== undefined && `${prefix}:${name}` === wanted);
}

function attributeTest(selector: AttributeSelector): Test {
  const name = qualify(selector);
  const foldCase = (text: string): string =>
    selector.ignoreCase === true ? text.toLowerCase() : text;
  const wanted = foldCase(selector.value);
  return (element) => {
    const value = element.attribute(name) ?? element.attribute(name.toLowerCase());
    return value === undefined
      ? selector.action === AttributeAction.Not
      : COMPARISONS[selector.action](foldCase(value), wanted);
  };
}

const COMPARISONS: Record<AttributeAction, (value: string, wanted: string) => boolean> = {
  exists: () => true,
  equals: (value, wanted) => value === wanted,
  not: (value, wanted) => value !== wanted,
  element: (value, wanted) => value.split(/[ \t\n\f\r]+/).includes(wanted),
  hyphen: (value, wanted) => value === wanted || value.startsWith(`${wanted}-`),
  start: (value, wanted) => wanted !== "" && value.startsWith(wanted),
  end: (value, wanted) => wanted !== "" && value.endsWith(wanted),
  any: (value, wanted) => wanted !== "" && value.includes(wanted),
};
