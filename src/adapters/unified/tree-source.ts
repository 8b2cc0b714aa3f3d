import type { ProseSink } from "../../formats/reader.js";
import type { Edit } from "./edits.js";
import type { TreeNode } from "./nodes.js";

/** Stands for `<wbr>` in an edit of a text node, which cannot hold an element. A noncharacter. */
export const WORD_BREAK = "\ufdd2";

interface Piece {
  readonly node: TreeNode;
  readonly parent: TreeNode;
  readonly start: number;
  /** The node's value before any edit. A plugin may have put one node in two places. */
  readonly value: string | undefined;
}

/** The values of a tree's nodes as one source, which the engine reads like any other. */
export class TreeSource {
  private readonly pieces: Piece[] = [];
  private length = 0;

  constructor(readonly sink: ProseSink) {}

  /** Passes a node's value on to the sink, and returns its offset. */
  add(node: TreeNode, parent: TreeNode): number {
    const start = this.length;
    // With a gap after each node, no offset belongs to two of them.
    const text = `${node.value ?? ""}\n`;
    this.pieces.push({ node, parent, start, value: node.value });
    this.length += text.length;
    this.sink.source(text);
    return start;
  }

  /** Applies the edits of the source, which must be in order, to the nodes. */
  apply(edits: readonly Edit[]): void {
    const splitNodes = new Map<TreeNode, TreeNode[]>();
    const parents = new Set<TreeNode>();
    let next = 0;
    for (const { node, parent, start, value } of this.pieces) {
      const first = next;
      while (next < edits.length && edits[next]!.start <= start + (value?.length ?? 0)) next++;
      if (next === first || value === undefined) continue;
      const parts = editValue(value, start, edits.slice(first, next));
      if (parts.length === 1) {
        node.value = parts[0];
      } else {
        splitNodes.set(node, joinWithWbr(parts));
        parents.add(parent);
      }
    }
    for (const parent of parents)
      parent.children = parent.children!.flatMap((child) => splitNodes.get(child) ?? child);
  }
}

/** The value after the edits, cut at each `WORD_BREAK` that they add. */
function editValue(value: string, offset: number, edits: readonly Edit[]): string[] {
  const parts: string[] = [];
  let part = "";
  let position = 0;
  for (const { start, end, text } of edits) {
    const [head = "", ...others] = text.split(WORD_BREAK);
    part += value.slice(position, start - offset) + head;
    for (const other of others) {
      parts.push(part);
      part = other;
    }
    position = end - offset;
  }
  return [...parts, part + value.slice(position)];
}

function joinWithWbr(parts: readonly string[]): TreeNode[] {
  return parts.flatMap((value, index) => [
    ...(index > 0 ? [{ type: "element", tagName: "wbr", properties: {}, children: [] }] : []),
    ...(value ? [{ type: "text", value }] : []),
  ]);
}
