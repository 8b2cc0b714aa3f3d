import type { Properties } from "hast";
import type { Heading, Link, LinkReference, List } from "mdast";
import { htmlRole } from "../../formats/html/roles.js";
import { ELEMENTS, NO_PROSE } from "../../formats/markdown/constructs.js";
import { containerHoldsProse } from "../../formats/markdown/dialects/bodies.js";
import { DialectSink } from "../../formats/markdown/dialects/dialect-sink.js";
import { headingRoles } from "../../formats/markdown/dialects/headings.js";
import { ImpliedTags } from "../../formats/markdown/dialects/implied-tags.js";
import { scanDialects } from "../../formats/markdown/dialects/scanner.js";
import { readFrontMatter } from "../../formats/markdown/front-matter.js";
import { HTML_IN_MARKDOWN_NOTATION } from "../../formats/markdown/syntax.js";
import { nameSet, type Role } from "../../formats/markup/element.js";
import { TEXT_NODE_NOTATION } from "../../formats/tree/tree-source.js";
import { OBJECT } from "../../unicode.js";
import { sketchSource } from "./mdast-sketch.js";
import { elementOfProperties, isJsxElement, type TreeNode } from "./nodes.js";
import { type TreeDocument, TreeProse } from "./tree-prose.js";

/** What extensions add to a node. `hName` and `hProperties` say which element it will become. */
interface ExtendedNode extends TreeNode {
  readonly name?: string;
  readonly attributes?: Properties | null;
  readonly data?: { hName?: string; hProperties?: Properties; directiveLabel?: boolean | null };
}

const HOLDS_BLOCKS = nameSet("root blockquote listItem footnoteDefinition containerDirective");
const CODE_CONTAINER: Role = { flow: "block", content: "optOut", guess: "code-container" };
const LINE_END = /[\r\n]+/g;

/** Finds the prose in a tree of Markdown. */
export class MdastProse extends TreeProse {
  private readonly offsets: ReadonlyMap<TreeNode, number>;
  private readonly headingRole: ReturnType<typeof headingRoles>;
  private readonly sink: DialectSink;
  private readonly impliedTags: ImpliedTags;

  constructor(document: TreeDocument) {
    const { text, offsets } = sketchSource(document.tree);
    const dialects = scanDialects(text, readFrontMatter(text).end, document.rules);
    const sink = new DialectSink(document.source.sink, dialects.kept);
    super(document, sink);
    this.headingRole = headingRoles(text);
    this.offsets = offsets;
    this.sink = sink;
    this.impliedTags = new ImpliedTags(dialects.impliedTags, this.html.elements);
  }

  protected readNode(node: ExtendedNode, parent: TreeNode): void {
    this.impliedTags.enter(this.offsets.get(node) ?? 0, node.type === "link");
    const marker = isKeptWhole(node) ? OBJECT : NO_PROSE.get(node.type);
    if (marker !== undefined) this.outline.marker(marker);
    else if (node.type === "text") this.readText(node, parent);
    else if (node.type === "break") this.outline.marker("\n");
    else if (node.type === "html")
      this.readRaw(node, parent, HOLDS_BLOCKS.has(parent.type), HTML_IN_MARKDOWN_NOTATION);
    else if (node.type === "table") this.readConstruct(withSections(node), parent);
    else this.readConstruct(node, parent);
  }

  protected override addValue(node: TreeNode, parent: TreeNode): number {
    const start = super.addValue(node, parent);
    this.sink.shift = this.offsets.get(node)! - start;
    return start;
  }

  /** A line end is reported as a marker, so that it is never tied. */
  private readText(node: TreeNode, parent: TreeNode): void {
    const { value = "" } = node;
    const start = this.addText(node, parent);
    const offset = this.offsets.get(node)!;
    const report = (from: number, to: number): void => {
      this.impliedTags.split(offset + from, offset + to, (pieceStart, pieceEnd) => {
        const text = value.slice(pieceStart - offset, pieceEnd - offset);
        this.html.outerText(text, start + pieceStart - offset, TEXT_NODE_NOTATION);
      });
    };
    let position = 0;
    for (const { 0: lineEnd, index } of value.matchAll(LINE_END)) {
      report(position, index);
      this.outline.marker("\n");
      position = index + lineEnd.length;
    }
    report(position, value.length);
  }

  private readConstruct(node: ExtendedNode, parent: TreeNode): void {
    const name = node.data?.hName ?? elementName(node);
    if (name === undefined || !node.children) {
      this.readUnknown(node);
    } else if (name === "p" && isJsxElement(parent) && parent.name === "p") {
      // MDX makes a paragraph of the lines in a <p>, and that must not end the <p>.
      this.readChildren(node);
    } else {
      const element = elementOfProperties(name, { ...node.attributes, ...node.data?.hProperties });
      const role = htmlRole(element);
      this.readElement(node, element, role.content ? role : (this.guessedRole(node) ?? role));
    }
  }

  private guessedRole(node: ExtendedNode): Role | undefined {
    if (node.type === "containerDirective")
      return containerHoldsProse(node.name ?? "") ? undefined : CODE_CONTAINER;
    if (node.type !== "heading") return undefined;
    const title = node.children!.map(({ value = OBJECT }) => value).join("");
    return this.headingRole(title);
  }
}

function elementName(node: ExtendedNode): string | undefined {
  if (node.type === "heading") return `h${(node as Heading).depth}`;
  if (node.type === "list")
    return ELEMENTS.get((node as List).ordered ? "OrderedList" : "BulletList");
  return node.type === "containerDirective" ? node.name : ELEMENTS.get(node.type);
}

/** Whether a node's text is more than prose: a label that must match, an address or an argument. */
function isKeptWhole(node: ExtendedNode): boolean {
  if (node.type === "linkReference") return (node as LinkReference).referenceType !== "full";
  if (node.type === "link") return isAutolink(node as Link);
  if (node.type === "textDirective" || node.type === "leafDirective") return true;
  return node.data?.directiveLabel === true;
}

function isAutolink({ url, children: [first, second] }: Link): boolean {
  if (first?.type !== "text" || second || !url.includes(":")) return false;
  return ["", "http://", "mailto:"].some((scheme) => url === scheme + first.value);
}

/** mdast has just rows and cells, where selectors expect a head and a body. */
function withSections(table: TreeNode): TreeNode {
  const [head, ...body] = table.children ?? [];
  const section = (type: string, cellType: string, rows: TreeNode[]): TreeNode => ({
    type,
    children: rows.map((row) => ({
      ...row,
      children: row.children?.map((cell) => ({ ...cell, type: cellType })),
    })),
  });
  return {
    ...table,
    children: [
      section("tableHead", "tableHeader", head ? [head] : []),
      section("tableBody", "tableData", body),
    ],
  };
}
