import { withLineFeeds } from "../../formats/markdown/dialects/lines.js";
import { tableByName } from "../../formats/markup/element.js";
import { OBJECT } from "../../unicode.js";
import type { TreeNode } from "./nodes.js";

/** What stands before and after the content of a node. */
const DELIMITERS = tableByName<readonly [string, string]>(
  [["", ""], "root text html paragraph list listItem blockquote"],
  [["", "\n"], "break"],
  [["[", "]()"], "link linkReference"],
);
const OTHER_DELIMITERS = [OBJECT, OBJECT] as const;
/** The nodes whose children lie within a line. Any other has blank lines around its children. */
const HOLDS_INLINE = /^(?:paragraph|heading|tableCell|link|emphasis|strong|delete|mdxJsxText)/;

/**
 * Writes a tree out as rough Markdown, in which the rules for dialects can look for their syntax.
 * The text of each node stands in it as it is, at the node's offset.
 */
export function sketchSource(tree: TreeNode): { text: string; offsets: Map<TreeNode, number> } {
  const offsets = new Map<TreeNode, number>();
  let text = "";
  const write = (node: TreeNode, parentType: string): void => {
    const { type, value = "", children = [] } = node;
    const [before, after] = DELIMITERS.get(type) ?? OTHER_DELIMITERS;
    offsets.set(node, text.length);
    text += before;
    if (type === "text" || type === "html") text += value;
    if (text !== "" && children.length > 0 && !HOLDS_INLINE.test(type)) text += "\n\n";
    for (const child of children) write(child, type);
    text += after;
    if (!HOLDS_INLINE.test(parentType)) text += "\n\n";
  };
  write(tree, "");
  return { text: withLineFeeds(text), offsets };
}
