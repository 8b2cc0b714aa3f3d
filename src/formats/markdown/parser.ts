// Lezer's CommonMark parser, with the containers that dialects add and with limits on its work.

import {
  type BlockContext,
  type BlockParser,
  type InlineContext,
  type InlineParser,
  type Line,
  type MarkdownParser,
  parser as commonMark,
  Strikethrough,
  Table,
} from "@lezer/markdown";
import { matchAt, matchEnd } from "../../expressions.js";
import {
  checkLimit,
  MARKDOWN_BLOCKS,
  MARKDOWN_DELIMITERS,
  MARKDOWN_NESTING,
  MARKDOWN_PIECES,
} from "../../limits.js";
import { ADMONITION, CONTAINER_FENCE } from "./dialects/blocks.js";

export type Tree = ReturnType<MarkdownParser["parse"]>;

const CODE_INDENT = 4;
const FOOTNOTE_LABEL = /\[\^[^\s[\]]+\]:[ \t]*/y;
const PLAIN_TEXT = /[^\\&`<*_~![\]]+|!(?!\[)/y;
const EMPHASIS_MARKS = /\*+|_+/y;
const TAG_IN_TEXT = /<\/?(?!pre|script|style|textarea)[a-z]/iy;
const RAW_TEXT_COMPONENT = /<(?:Pre|Script|Style|Textarea)\b(?![^>]*(?<!\/)>)/y;
const MOST_DEFINITION_LINES = 20;
const MOST_QUOTE_MARKS = 2000;

/** A block that starts with a match of `opener`, even right below a paragraph. */
function dialectBlock(
  name: string,
  opener: RegExp,
  parse: (context: BlockContext, line: Line, opening: string) => true | null,
): BlockParser {
  return {
    name,
    before: "LinkReference",
    endLeaf: (_context, line) => startOf(opener, line) !== undefined,
    parse(context, line) {
      const isCode = line.indent >= line.baseIndent + CODE_INDENT;
      const opening = isCode ? undefined : startOf(opener, line);
      return opening !== undefined && parse(context, line, opening);
    },
  };
}

/** `!!! note` or `=== "Tab"`, and the indented blocks below, which CommonMark takes for code. */
const admonition = dialectBlock("Admonition", ADMONITION, (context, line) => {
  context.startComposite("Admonition", line.pos, line.indent - line.baseIndent + CODE_INDENT);
  addDialectLine(context, line);
  line.moveBase(line.text.length);
  return null;
});

/** `::: note` and `:::` are blocks of their own, so an indented line after them is code. */
const containerFence = dialectBlock("ContainerFence", CONTAINER_FENCE, (context, line) => {
  addDialectLine(context, line);
  context.nextLine();
  return true;
});

/** `[^label]: text`, and the indented blocks below. */
const footnote = dialectBlock("Footnote", FOOTNOTE_LABEL, (context, line, label) => {
  context.startComposite("Footnote", line.pos, CODE_INDENT);
  line.moveBase(line.pos + label.length);
  return null;
});

/**
 * Hides a `<` from Lezer's parser for blocks of HTML, so that the tag becomes part of a paragraph.
 * In a quote, that parser misses the blank line that ends a block, and would take code for text.
 * After a component such as `<Script />`, it would look for an end tag through the whole page.
 */
const inlineHtml: BlockParser = {
  name: "InlineHtml",
  before: "HTMLBlock",
  parse(_context, line) {
    const isQuoted = startOf(TAG_IN_TEXT, line) && line.text.lastIndexOf(">", line.pos) >= 0;
    if (isQuoted || startOf(RAW_TEXT_COMPONENT, line)) line.next = 0;
    return false;
  },
};

/** Lezer needs about a kilobyte for each block, so the size of a document says little of its cost. */
const counts = { blocks: 0, pieces: 0 };

/** Adds no syntax. Each level of nesting costs time on every line, and deepens the call stack. */
const nestingLimit: BlockParser = {
  name: "NestingLimit",
  before: "Admonition",
  parse(context) {
    let levels = 0;
    for (let depth = 1; depth < context.depth; depth++)
      if (!context.parentType(depth).name.endsWith("List")) levels++;
    checkLimit(MARKDOWN_NESTING, levels, context.lineStart);
    checkLimit(MARKDOWN_BLOCKS, ++counts.blocks, context.lineStart);
    return false;
  },
};

/** Adds no syntax. Keeps Lezer from taking quadratic time on a paragraph of very many lines. */
const longParagraph: BlockParser = {
  name: "LongParagraph",
  before: "LinkReference",
  leaf(context, { content }) {
    countCells(content, context);
    let lines = 0;
    let quoteMarks = 0;
    return {
      nextLine(_context, { text, markers }, { parsers }) {
        countCells(text, context);
        // The parser for definitions, which follows this one, reads an open definition again at each line.
        if (++lines === MOST_DEFINITION_LINES && content.startsWith("[")) parsers.splice(1, 1);
        // Lezer copies a paragraph's nodes for each `>` that it adds. One that is dropped stays text.
        if ((quoteMarks += markers.length) > MOST_QUOTE_MARKS) markers.length = 0;
        return false;
      },
      finish: () => false,
    };
  },
};

/** How many delimiters each paragraph has had. Lezer may search the paragraph for each of them. */
const delimiterCounts = new WeakMap<InlineContext, number>();

/** Adds no syntax. Skips plain text, where Lezer would try every parser at every character. */
const plainText: InlineParser = {
  name: "PlainText",
  before: "Escape",
  parse(context, _next, position) {
    const { text, offset } = context;
    checkLimit(MARKDOWN_PIECES, ++counts.pieces, position);
    const index = position - offset;
    const end = matchEnd(PLAIN_TEXT, text, index);
    if (end >= 0) return offset + end;
    if (text[index] === "\\" || text[index] === "&") return -1;
    const length = matchAt(EMPHASIS_MARKS, text, index)?.[0].length ?? 1;
    const count = (delimiterCounts.get(context) ?? 0) + length;
    delimiterCounts.set(context, count);
    checkLimit(MARKDOWN_DELIMITERS, count, position);
    return -1;
  },
};

let parser: MarkdownParser | undefined;

/** Every line of `text` must end in a line feed alone. */
export function parseMarkdown(text: string): Tree {
  parser ??= commonMark.configure([
    Table,
    Strikethrough,
    {
      defineNodes: [
        { name: "Admonition", block: true, composite: continuesIndented },
        { name: "Footnote", block: true, composite: continuesIndented },
        { name: "DialectLine", block: true },
      ],
      parseBlock: [admonition, containerFence, footnote, inlineHtml, nestingLimit, longParagraph],
      parseInline: [plainText],
      remove: ["HardBreak"],
    },
  ]);
  counts.blocks = counts.pieces = 0;
  return parser.parse(text);
}

function countCells(line: string, { lineStart }: BlockContext): void {
  for (let at = line.indexOf("|"); at >= 0; at = line.indexOf("|", at + 1)) counts.pieces++;
  checkLimit(MARKDOWN_PIECES, counts.pieces, lineStart);
}

function continuesIndented(_context: BlockContext, line: Line, indent: number): boolean {
  if (line.next >= 0 && line.indent < line.baseIndent + indent) return false;
  line.moveBaseColumn(line.baseIndent + indent);
  return true;
}

function addDialectLine(context: BlockContext, { pos, text }: Line): void {
  const { lineStart } = context;
  context.addElement(context.elt("DialectLine", lineStart + pos, lineStart + text.length));
}

/** What the content of a line starts with, if `expression` matches there. */
function startOf(expression: RegExp, line: Line): string | undefined {
  return matchAt(expression, line.text, line.pos)?.[0];
}
