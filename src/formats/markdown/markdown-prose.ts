import { decodeHTMLStrict } from "entities/decode";
import { OBJECT, PARAGRAPH_END, WORD_END } from "../../unicode.js";
import { EmbeddedHtml } from "../html/embedded-html.js";
import { nameSet, type Role } from "../markup/element.js";
import type { Outline } from "../markup/outline.js";
import { constructElement, ELEMENTS, NO_PROSE } from "./constructs.js";
import { normaliseLabel } from "./dialects/blocks.js";
import { headingRoles } from "./dialects/headings.js";
import { ImpliedTags } from "./dialects/implied-tags.js";
import type { DialectSyntax } from "./dialects/scanner.js";
import type { Tree } from "./parser.js";
import { HTML_IN_MARKDOWN_NOTATION, MARKDOWN_NOTATION } from "./syntax.js";

type Node = Tree["topNode"];

const HOLDS_BLOCKS = nameSet(
  "Document Blockquote OrderedList BulletList ListItem Admonition Footnote",
);
const HTML_BLOCKS = nameSet("HTMLBlock CommentBlock ProcessingInstructionBlock");
const HTML_TAGS = nameSet("HTMLTag Comment ProcessingInstruction");

/** Finds the prose in Lezer's tree, which has no nodes for text: text is what lies between them. */
export class MarkdownProse {
  private readonly html: EmbeddedHtml;
  private readonly impliedTags: ImpliedTags;
  private readonly headingRole: ReturnType<typeof headingRoles>;
  /** Whether the spaces that come next are indentation. */
  private atLineStart = false;

  /** `text` is the source as it was parsed, with the same offsets. */
  constructor(
    private readonly outline: Outline,
    private readonly source: string,
    private readonly text: string,
    private readonly dialects: DialectSyntax,
  ) {
    this.html = new EmbeddedHtml(outline);
    this.impliedTags = new ImpliedTags(dialects.impliedTags, this.html.elements);
    this.headingRole = headingRoles(text);
  }

  read(tree: Tree): void {
    this.readContent(tree.topNode);
    this.html.end(false);
  }

  private readNode(node: Node): void {
    const { name, from, to } = node;
    this.impliedTags.enter(from, name === "Link");
    const marker = NO_PROSE.get(name);
    const element = ELEMENTS.get(name);
    if (name !== "QuoteMark") this.atLineStart = name === "HeaderMark";

    if (name.includes("Code")) this.outline.verbatim({ name: "code" }, from, to);
    if (marker !== undefined) this.outline.marker(marker);
    else if (element !== undefined) this.readElement(element, node);
    else if (name === "Link" || name === "Image") this.readLink(node);
    else if (name === "Escape" || name === "Entity") this.readReference(from, to);
    else if (HTML_TAGS.has(name) || HTML_BLOCKS.has(name)) this.readHtml(node);
    else if (name.includes("Heading")) this.readHeading(node);
    else this.readContent(node);
    if (name === "DialectLine") this.outline.marker(PARAGRAPH_END);
  }

  private readHeading(node: Node): void {
    const role = this.headingRole(this.text.slice(node.from, node.to));
    this.readElement(`h${node.name.at(-1)!}`, node, role);
  }

  private readElement(name: string, node: Node, role?: Role): void {
    this.open(name, role);
    if (name === "table") this.readTable(node);
    else this.readContent(node);
    this.html.elements.endTag(name);
  }

  private open(name: string, ownRole?: Role): void {
    const { element, role } = constructElement(name);
    this.html.elements.startTag(element, false, ownRole ?? role);
  }

  private readContent(node: Node): void {
    if (!HOLDS_BLOCKS.has(node.name)) this.readInline(node.firstChild, node.from, node.to);
    else for (let child = node.firstChild; child; child = child.nextSibling) this.readNode(child);
  }

  /** Reads `first` and its siblings, and the text around them, from `start` to `end`. */
  private readInline(first: Node | null, start: number, end: number): void {
    for (let node = first; node && node.from < end; node = node.nextSibling) {
      this.readLines(start, node.from);
      // The brackets and the destination of what is not a link are text.
      if (node.name === "LinkMark" || node.name === "LinkLabel") this.readLines(node.from, node.to);
      else this.readNode(node);
      start = node.to;
    }
    this.readLines(start, end);
  }

  private readTable(table: Node): void {
    for (let row = table.firstChild; row; row = row.nextSibling) {
      const isHead = row.name === "TableHeader";
      if (isHead || row.name === "TableDelimiter") this.open(isHead ? "thead" : "tbody");
      if (!isHead && row.name !== "TableRow") continue;
      // As in HTML, the next row or section ends this one.
      this.open("tr");
      for (const cell of row.getChildren("TableCell")) this.readElement(isHead ? "th" : "td", cell);
    }
  }

  /** Lezer makes a link of any text in brackets, and leaves it to us to look for its definition. */
  private readLink(node: Node): void {
    const [opener, closer, destination] = node.getChildren("LinkMark") as [Node, Node, Node?];
    const hasLabel = !destination && node.to > closer.to + "[]".length;
    const label = hasLabel
      ? this.text.slice(closer.to + 1, node.to - 1)
      : this.text.slice(opener.to, closer.from);
    if (!destination && !this.dialects.labels.has(normaliseLabel(label))) {
      this.readContent(node);
    } else if (node.name === "Image" || !(destination ?? hasLabel)) {
      this.outline.marker(OBJECT);
    } else {
      this.open("a");
      this.readInline(opener.nextSibling, opener.to, closer.from);
      this.html.elements.endTag("a");
    }
  }

  /** The only children of HTML are the marks of the quotes around it. */
  private readHtml(node: Node): void {
    let start = node.from;
    for (let mark = node.firstChild; mark; mark = mark.nextSibling) {
      this.readText(start, mark.from, true);
      start = mark.to;
    }
    this.readText(start, node.to, true);
    if (HTML_BLOCKS.has(node.name)) this.html.endLine(node.to);
  }

  /** A line end and the spaces around it are reported as a marker, so that they are never tied. */
  private readLines(start: number, end: number): void {
    const { text } = this;
    const piece = text.slice(start, end);
    for (let position = start; position < end;) {
      if (this.atLineStart) while (position < end && isBlank(text[position])) position++;
      if (position === end) return;
      const lineEnd = start + piece.indexOf("\n", position - start);
      this.atLineStart = lineEnd >= start;
      let textEnd = this.atLineStart ? lineEnd : end;
      if (this.atLineStart) {
        while (textEnd > position && isBlank(text[textEnd - 1])) textEnd--;
        if (textEnd > position && text[textEnd - 1] === "\\") textEnd--;
      }
      this.html.elements.reopenFormatting();
      this.readText(position, textEnd, false);
      if (!this.atLineStart) return;
      this.outline.marker("\n");
      position = lineEnd + 1;
    }
  }

  private readText(start: number, end: number, isHtml: boolean): void {
    this.impliedTags.split(start, end, (from, to) => {
      const text = this.source.slice(from, to);
      if (isHtml) this.html.text(text, from, HTML_IN_MARKDOWN_NOTATION);
      else this.html.outerText(text, from, MARKDOWN_NOTATION);
    });
  }

  private readReference(start: number, end: number): void {
    this.html.elements.reopenFormatting();
    this.outline.reference(decode(this.text.slice(start, end)), start, end, MARKDOWN_NOTATION);
  }
}

function isBlank(character: string | undefined): boolean {
  return character === " " || character === "\t";
}

/** What an escape or a character reference stands for in the prose. */
function decode(text: string): string {
  if (text.startsWith("&")) return decodeHTMLStrict(text);
  // An escaped dollar opens no formula, and to some renderers an escaped bracket does.
  if (text === "\\$") return WORD_END;
  return /[()[\]]/.test(text) ? text : text.slice(1);
}
