import { EmbeddedHtml } from "../../formats/html/embedded-html.js";
import { isVoid } from "../../formats/html/nesting.js";
import { htmlRole } from "../../formats/html/roles.js";
import { componentHoldsProse } from "../../formats/markdown/dialects/bodies.js";
import { applySettings, type PageSettings } from "../../formats/markdown/front-matter.js";
import type { Element } from "../../formats/markup/element.js";
import { HTML_NOTATION } from "../../formats/markup/notations.js";
import { Outline, type OutlineSink } from "../../formats/markup/outline.js";
import type { MarkupRules } from "../../formats/markup/rules.js";
import type { ReaderContext } from "../../formats/reader.js";
import type { TreeSource } from "../../formats/tree/tree-source.js";
import { OBJECT, WORD_END } from "../../unicode.js";
import { elementOfJsx, isJsxElement, type JsxElement, type TreeNode } from "./nodes.js";
import type { NodeValue } from "./values.js";

/** A tree that is about to be read. */
export interface TreeDocument {
  readonly tree: TreeNode;
  /** The text of the file that the tree was made from, or "". */
  readonly fileText: string;
  readonly page: PageSettings;
  readonly source: TreeSource<NodeValue>;
  readonly context: ReaderContext;
  readonly rules: MarkupRules;
}

/**
 * Finds the prose in a tree. Its elements go where the streaming readers put their tags, so that
 * they nest with the tags in raw nodes, and the same rules hold.
 */
export abstract class TreeProse {
  /** The node that is being read, for the place of a warning. */
  current: TreeNode | undefined;
  protected readonly html: EmbeddedHtml;
  protected readonly outline: Outline;

  constructor(
    private readonly document: TreeDocument,
    sink: OutlineSink = document.source.sink,
  ) {
    this.outline = new Outline(sink, document.context, document.rules);
    applySettings(document.page, this.outline);
    this.html = new EmbeddedHtml(this.outline);
  }

  read(): void {
    this.readChildren({ type: "root", children: [this.document.tree] });
    this.html.end(false);
  }

  protected readChildren(parent: TreeNode): void {
    for (const node of parent.children ?? []) {
      this.current = node;
      if (isJsxElement(node)) this.readJsx(node);
      else this.readNode(node, parent);
    }
  }

  protected abstract readNode(node: TreeNode, parent: TreeNode): void;

  protected readElement(node: TreeNode, element: Element, role = htmlRole(element)): void {
    const isEmpty = isVoid(element.name);
    this.html.elements.startTag(element, isEmpty, role);
    // A head has no prose, but may state the page's language.
    if (role.content !== "verbatim" || element.name === "head") this.readChildren(node);
    if (!isEmpty) this.html.elements.endTag(element.name);
  }

  /** Adds a node's value to the source, and returns its offset. */
  protected addValue(node: TreeNode, parent: TreeNode): number {
    return this.document.source.add({ node, parent, value: node.value }, node.value ?? "");
  }

  /** Adds a node that stands for text, which unclosed formatting still applies to. */
  protected addText(node: TreeNode, parent: TreeNode): number {
    this.html.elements.reopenFormatting();
    return this.addValue(node, parent);
  }

  /** Reads a node whose value is HTML: a block of it, or a single tag. */
  protected readRaw(
    node: TreeNode,
    parent: TreeNode,
    isBlock = false,
    notation = HTML_NOTATION,
  ): void {
    const { value = "" } = node;
    const start = this.addValue(node, parent);
    this.html.text(value, start, notation);
    if (isBlock || this.html.heldFrom < Infinity) this.html.endLine(start + value.length);
  }

  /** Only a node of type `text` is sure to be prose, so the value of any other stays. */
  protected readUnknown(node: TreeNode): void {
    const marker = node.children ? WORD_END : OBJECT;
    this.outline.marker(marker);
    this.readChildren(node);
    this.outline.marker(marker);
  }

  /** A component such as `<Code>` is taken to do what its namesake in HTML does. */
  private readJsx(node: JsxElement): void {
    const element = elementOfJsx(node);
    const role = htmlRole({ ...element, name: element.name.toLowerCase() });
    const isCode = !role.content && !componentHoldsProse(element.name);
    this.readElement(
      node,
      element,
      isCode ? { ...role, content: "optOut", guess: "code-container" } : role,
    );
  }
}
