// The elements of a page as the rules for markup see them.

import { quote, ShyphenError } from "../../errors.js";
import { liveRole } from "../../formats/html/roles.js";
import type { Element as MarkupElement } from "../../formats/markup/element.js";
import type { Step } from "../../formats/markup/selectors.js";
import { isElement } from "./flat-tree.js";

export class LiveElement implements MarkupElement {
  readonly name: string;
  readonly isHtml = true;
  /** The rules ask for a dozen attributes, and most elements have none. */
  private readonly hasAttributes: boolean;

  constructor(readonly node: Element) {
    this.name = node.localName;
    this.hasAttributes = node.hasAttributes();
  }

  attribute(name: string): string | undefined {
    return this.hasAttributes ? (this.node.getAttribute(name) ?? undefined) : undefined;
  }
}

export function isBlock(node: Node): boolean {
  return isElement(node) && liveRole(new LiveElement(node)).flow === "block";
}

/** The browser matches a whole selector in one step, so no parser for selectors is needed. */
export function selectorsIn(page: Document) {
  return <Result>(source: string, result: Result): Step<Result>[] => {
    try {
      page.createDocumentFragment().querySelector(source);
    } catch (error) {
      const message = `the selector ${quote(source)} is not valid`;
      throw new ShyphenError("BAD_SELECTOR", message, { cause: error });
    }
    const matches = (element: MarkupElement): boolean =>
      element instanceof LiveElement && element.node.matches(source);
    return [{ tests: [matches], result }];
  };
}

/** Refuses what is not a part of a page, such as the `null` of a query that found nothing. */
export function checkRoot(root: unknown, caller: string): asserts root is Node {
  if (typeof (root as Partial<Node> | null)?.nodeType === "number") return;
  const given = typeof root === "string" ? `the string ${quote(root)}` : String(root);
  const advice = "check that the selector matches, and that the page has the element by now";
  throw new ShyphenError("BAD_INPUT", `${caller} needs an element, not ${given}: ${advice}`);
}

export function pageOf(node: Node): Document {
  return node.ownerDocument ?? (node as Document);
}
