// Markdown's constructs, by their names as micromark's tokens and as the nodes of an mdast tree.

import { OBJECT, PARAGRAPH_END, WORD_END } from "../../unicode.js";
import { tableByName } from "../markup/element.js";

/** The HTML elements that they stand for, so that selectors and embedded HTML see them. */
export const ELEMENTS = tableByName(
  ["p", "paragraph"],
  ["blockquote", "blockQuote blockquote"],
  ["ol", "listOrdered"],
  ["ul", "listUnordered"],
  ["li", "listItem"],
  ["table", "table"],
  ["thead", "tableHead"],
  ["tbody", "tableBody"],
  ["tr", "tableRow"],
  ["th", "tableHeader"],
  ["td", "tableData"],
  ["em", "emphasis"],
  ["strong", "strong"],
  ["del", "strikethrough delete"],
  ["a", "link linkReference"],
);

/** Those with no prose in them, and what stands for each in the prose. */
export const NO_PROSE = tableByName(
  [PARAGRAPH_END, "codeFenced codeIndented code"],
  [OBJECT, "autolink literalAutolink codeText inlineCode image imageReference"],
  [WORD_END, "gfmFootnoteCall footnoteReference"],
  ["", "definition gfmFootnoteDefinitionLabel tableDelimiterRow resource reference"],
);
