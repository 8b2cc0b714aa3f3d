import {
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from "react";
import { cachedByOptions } from "../../api/options-cache.js";
import { Setup } from "../../engine/setup.js";
import { editsOfTree } from "../../engine/tree.js";
import type { Element } from "../../formats/markup/element.js";
import { Outline } from "../../formats/markup/outline.js";
import { compileRules } from "../../formats/markup/rules.js";
import type { ReadableFormat } from "../../formats/reader.js";
import { applyEdits } from "../../formats/tree/edits.js";
import { HtmlTree } from "../../formats/tree/html-tree.js";
import { TEXT_NODE_NOTATION } from "../../formats/tree/tree-source.js";
import type { Loaders } from "../../languages/library.js";
import type { Options } from "../../options/options.js";
import { isRecord } from "../../options/shapes.js";
import { checkTreeOptions, type TreeOptions } from "../../options/tree-options.js";
import { defineSyntax } from "../../prose/enclosures.js";
import { OBJECT, WORD_END } from "../../unicode.js";

/** The props of `Hyphenated`: its children, and the options. */
export interface HyphenatedProps extends TreeOptions {
  children?: ReactNode;
}

type Props = Record<string, unknown> & { children?: ReactNode };

/** A string among the children. Equal strings may get different breaks, so each has a box. */
interface Leaf {
  text: string;
}

/** Gives a node anew, once its leaves are hyphenated. What has not changed stays the same object. */
type Rebuild = () => ReactNode;

/** HTML with no parser. `editsOfTree` brings the reader. */
const ELEMENTS: ReadableFormat = {
  name: "html",
  notation: TEXT_NODE_NOTATION,
  syntax: defineSyntax("blocks"),
  prepare: () => () => ({ settled: 0, write: () => undefined, end: () => undefined }),
};

/** The component, with the languages that an entry point allows for the options. */
export function hyphenatedWith(
  loadersFor: (options: Options) => Loaders,
): (props: HyphenatedProps) => ReactElement {
  const compile = cachedByOptions((options) => {
    checkTreeOptions(options, "html");
    const platform = { ...loadersFor(options), formats: {} };
    const setup = new Setup({ ...options, from: ELEMENTS }, platform);
    return { setup, rules: compileRules(setup.options) };
  });
  return function Hyphenated({ children, ...options }) {
    const { setup, rules } = compile(options);
    let rebuild!: Rebuild;
    const edited = editsOfTree<Leaf>(setup, (source, context) => {
      const tree = new HtmlTree(source, new Outline(source.sink, context, rules));
      rebuild = read(children, tree, true);
    });
    for (const [leaf, edits] of edited) leaf.text = applyEdits(leaf.text, edits);
    return createElement(Fragment, null, ...asArguments(rebuild()));
  };
}

/** Without `takesStrings`, strings are some component's data, and only elements are read. */
function read(node: ReactNode, tree: HtmlTree<Leaf>, takesStrings: boolean): Rebuild {
  if (Array.isArray(node)) {
    const items = node as ReactNode[];
    const rebuilds = items.map((item) => read(item, tree, takesStrings));
    return () => {
      const rebuilt = rebuilds.map((rebuild) => rebuild());
      return rebuilt.every((item, at) => item === items[at]) ? items : rebuilt;
    };
  }
  if (isValidElement<Props>(node)) return readElement(node, tree, takesStrings);
  if (typeof node === "string" && takesStrings) {
    const leaf = { text: node };
    tree.text(leaf, node);
    return () => leaf.text;
  }
  if (typeof node === "number") tree.text(undefined, String(node));
  else if (typeof (node ?? false) !== "boolean") tree.outline.marker(OBJECT);
  return () => node;
}

function readElement(
  node: ReactElement<Props>,
  tree: HtmlTree<Leaf>,
  takesStrings: boolean,
): Rebuild {
  const { props } = node;
  const type: unknown = node.type;
  let rebuild: Rebuild;
  if (typeof type === "symbol") {
    // `Fragment`, `Suspense` and their like show their children as they are.
    rebuild = read(props.children, tree, takesStrings);
  } else {
    // A component's name cannot tell what it does: a bundler shortens it, for the browser alone.
    const isLink = (props.href ?? props.to) !== undefined;
    const name = typeof type === "string" ? type.toLowerCase() : isLink ? "a" : "";
    const isOpaque = name === "" || props.dangerouslySetInnerHTML !== undefined;
    if (isOpaque) tree.outline.marker(props.children ? WORD_END : OBJECT);
    tree.open(elementOf(name, props));
    rebuild = read(props.children, tree, name !== "");
    tree.close();
    if (isOpaque && props.children) tree.outline.marker(WORD_END);
  }
  return () => {
    const children = rebuild();
    if (children === props.children) return node;
    return cloneElement(node, undefined, ...asArguments(children));
  };
}

/** Children that are passed one by one need no keys, as in JSX. A list of one stays a list. */
function asArguments(children: ReactNode): ReactNode[] {
  return Array.isArray(children) && children.length > 1 ? (children as ReactNode[]) : [children];
}

/** The attributes whose props are more than another spelling, as `tabIndex` is of `tabindex`. */
const PROP_NAMES: Readonly<Record<string, string>> = { class: "className", for: "htmlFor" };

function elementOf(name: string, props: Props): Element {
  const keyOf = (attribute: string): string => attribute.replace(/[-:]/g, "").toLowerCase();
  const values = new Map(Object.entries(props).map(([prop, value]) => [keyOf(prop), value]));
  return {
    name,
    isHtml: true,
    attribute(attribute) {
      const value = props[PROP_NAMES[attribute] ?? attribute] ?? values.get(keyOf(attribute));
      if (attribute === "style" && isRecord(value)) return styleText(value);
      const isText = typeof value === "string" || typeof value === "number" || value === true;
      return isText ? String(value) : undefined;
    },
  };
}

/** `{ WebkitHyphens: "none" }` as `-webkit-hyphens:none` */
function styleText(style: Record<string, unknown>): string {
  return Object.entries(style)
    .map(([name, value]) => `${name.replace(/[A-Z]/g, "-$&").toLowerCase()}:${String(value)}`)
    .join(";");
}
