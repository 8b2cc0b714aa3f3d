import { ZERO_WIDTH_SPACE } from "../../unicode.js";
import { liveRole } from "../html/roles.js";
import type { Element, Role } from "../markup/element.js";
import type { Outline } from "../markup/outline.js";
import { TEXT_NODE_NOTATION, type TreeSource } from "./tree-source.js";

/** Reads HTML that is a tree already, with no raw markup in it, and so needs no parser. */
export class HtmlTree<Node> {
  constructor(
    private readonly source: TreeSource<Node>,
    readonly outline: Outline,
  ) {}

  /** Text with no node counts as a part of its words, but cannot change. */
  text(node: Node | undefined, text: string): void {
    const start = this.source.add(node, this.outline.isVerbatim ? "" : text);
    this.outline.text(text, start, TEXT_NODE_NOTATION);
  }

  open(element: Element): Role {
    const role = liveRole(element);
    if (element.name === "wbr") this.text(undefined, ZERO_WIDTH_SPACE);
    this.outline.open(element, role);
    return role;
  }

  close(): void {
    this.outline.close();
  }
}
