import type { Properties } from "hast";
import type { Root } from "mdast";
import { find, html } from "property-information";
import type { Element } from "../../formats/markup/element.js";

/** A node of hast, mdast or an extension of them, with the fields that any of them may have. */
export interface TreeNode {
  readonly type: string;
  value?: string;
  children?: TreeNode[];
  readonly position?: Root["position"];
}

/** `<Name attribute="value">` in MDX, in either kind of tree. A fragment has no name. */
export interface JsxElement extends TreeNode {
  readonly name: string | null;
  readonly attributes: readonly {
    readonly name?: string;
    readonly value?: string | { readonly value: string } | null;
  }[];
}

export function isJsxElement(node: TreeNode): node is JsxElement {
  return node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement";
}

/** hast knows attributes by their names in the DOM, and holds lists and numbers as such. */
export function elementOfProperties(name: string, properties: Properties = {}): Element {
  return {
    name,
    isHtml: true,
    attribute(attribute) {
      const { property, commaSeparated } = find(html, attribute);
      const value = properties[property] ?? properties[attribute] ?? false;
      if (typeof value === "boolean") return value ? "" : undefined;
      return Array.isArray(value) ? value.join(commaSeparated ? ", " : " ") : String(value);
    },
  };
}

export function elementOfJsx({ name, attributes }: JsxElement): Element {
  return {
    name: name ?? "",
    isHtml: true,
    attribute(attribute) {
      const { property } = find(html, attribute);
      const found = attributes.findLast((it) => it.name === attribute || it.name === property);
      if (!found) return undefined;
      const value = found.value ?? "";
      return typeof value === "string" ? value : readExpression(attribute, value.value);
    },
  };
}

/** Expressions are not run. A string or a style object shows its value, and any other stays in braces. */
function readExpression(attribute: string, code: string): string {
  if (attribute === "style") return code.replace(/["'`{},]/g, " ");
  return /^\s*(["'`])([^"'`$\\]*)\1\s*$/.exec(code)?.[2] ?? "{}";
}
