import {
  AttributeAction,
  type AttributeSelector,
  parse,
  type Selector,
  SelectorType,
  stringify,
} from "css-what";
import { messageOf, quote, ShyphenError } from "../../errors.js";
import type { Element } from "./element.js";

type Test = (element: Element) => boolean;

/** One compound of a selector, such as `p.note`, and what must follow it. */
export interface Step<Result> {
  readonly tests: Test[];
  readonly result: Result;
  next?: { step: Step<Result>; isChild: boolean };
}

/** The steps that an element's children may match. This is all that a stream has to remember. */
export interface Expectation<Result> {
  readonly ofChildren: readonly Step<Result>[];
  readonly ofDescendants: readonly Step<Result>[];
}

/** Compiles a selector list into the first step of each selector. `attributes` gains those it reads. */
export function compileSelectors<Result>(
  source: string,
  result: Result,
  attributes: Set<string>,
): Step<Result>[] {
  const refuse = (problem: string): ShyphenError =>
    new ShyphenError("BAD_SELECTOR", `the selector ${quote(source)} ${problem}`);

  const toTest = (part: Selector): Test => {
    if (part.type === SelectorType.Universal) return () => true;
    if (part.type === SelectorType.Tag) return nameTest(qualify(part));
    if (part.type === SelectorType.Attribute) {
      attributes.add(qualify(part).toLowerCase());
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
    for (const [index, part] of parts.entries()) {
      if (part.type === SelectorType.Child || part.type === SelectorType.Descendant) {
        if (step.tests.length === 0 || index === parts.length - 1)
          throw refuse("lacks an element beside a combinator");
        step.next = { step: { tests: [], result }, isChild: part.type === SelectorType.Child };
        step = step.next.step;
      } else {
        step.tests.push(toTest(part));
      }
    }
    return first;
  });
}

/** Adds the results of the selectors that `element` matches, and says what its children may match. */
export function match<Result>(
  element: Element,
  outer: Expectation<Result>,
  results: Set<Result>,
): Expectation<Result> {
  const ofChildren: Step<Result>[] = [];
  let { ofDescendants } = outer;
  for (const { tests, result, next } of [...outer.ofChildren, ...outer.ofDescendants]) {
    if (!tests.every((test) => test(element))) continue;
    if (!next) results.add(result);
    else if (next.isChild) ofChildren.push(next.step);
    else if (!ofDescendants.includes(next.step)) ofDescendants = [...ofDescendants, next.step];
  }
  return { ofChildren, ofDescendants };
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
  element: (value, wanted) => value.split(/\s+/).includes(wanted),
  hyphen: (value, wanted) => value === wanted || value.startsWith(`${wanted}-`),
  start: (value, wanted) => wanted !== "" && value.startsWith(wanted),
  end: (value, wanted) => wanted !== "" && value.endsWith(wanted),
  any: (value, wanted) => wanted !== "" && value.includes(wanted),
};
