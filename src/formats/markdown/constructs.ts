// Markdown's constructs, by their names in Lezer's tree (with a capital) and in mdast.

import { OBJECT, PARAGRAPH_END, WORD_END } from "../../unicode.js";
import { tableByName } from "../markup/element.js";

/** The HTML element that each construct stands for, so that selectors and embedded HTML see it. */
export const ELEMENTS = tableByName(
  ["p", "Paragraph paragraph"],
  ["blockquote", "Blockquote blockquote"],
  ["ol", "OrderedList"],
  ["ul", "BulletList"],
  ["li", "ListItem listItem"],
  ["div", "Admonition"],
  ["table", "Table table"],
  ["thead", "tableHead"],
  ["tbody", "tableBody"],
  ["tr", "tableRow"],
  ["th", "tableHeader"],
  ["td", "tableData"],
  ["em", "Emphasis emphasis"],
  ["strong", "StrongEmphasis strong"],
  ["del", "Strikethrough delete"],
  ["a", "link linkReference"],
);

/** The constructs with no prose in them, and the marker that stands for each in the prose. */
export const NO_PROSE = tableByName(
  [PARAGRAPH_END, "FencedCode CodeBlock HorizontalRule code"],
  [OBJECT, "Autolink InlineCode inlineCode image imageReference"],
  [WORD_END, "footnoteReference"],
  ["", "LinkReference definition"],
  ["", "EmphasisMark HeaderMark ListMark QuoteMark StrikethroughMark TableDelimiter"],
);
