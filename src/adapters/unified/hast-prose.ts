import type { Element } from "hast";
import { ZERO_WIDTH_SPACE } from "../../unicode.js";
import type { Notation } from "../../outputs/writer.js";
import { elementOfProperties, type TreeNode } from "./nodes.js";
import { TEXT_NODE_NOTATION, TreeProse } from "./tree-prose.js";
import { WORD_BREAK } from "./tree-source.js";

const NOTATION: Notation = { ...TEXT_NODE_NOTATION, wordBreak: WORD_BREAK };

/** Finds the prose in a tree of HTML. */
export class HastProse extends TreeProse {
  protected readNode(node: TreeNode, parent: TreeNode): void {
    if (node.type === "text")
      this.outline.text(node.value ?? "", this.addText(node, parent), NOTATION);
    else if (node.type === "element") this.readHastElement(node as Element, parent);
    else if (node.type === "raw") this.readRaw(node, parent);
    else if (node.type !== "comment" && node.type !== "doctype") this.readUnknown(node);
  }

  private readHastElement(node: Element, parent: TreeNode): void {
    const name = node.tagName.toLowerCase();
    if (name === "wbr") {
      const start = this.addText(node, parent);
      this.outline.reference(ZERO_WIDTH_SPACE, start, start, NOTATION);
    } else {
      this.readElement(node, elementOfProperties(name, node.properties));
    }
  }
}
