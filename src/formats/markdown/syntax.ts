import { defineSyntax } from "../../prose/enclosures.js";
import { hasLetter } from "../../unicode.js";
import type { Notation } from "../../outputs/writer.js";
import type { Role } from "../markup/element.js";
import { HTML_NOTATION } from "../markup/notations.js";

/** Formulas between dollars. The other syntax of dialects is found in the source, by `scanDialects`. */
export const MARKDOWN_SYNTAX = defineSyntax("blocks", [
  // Display math may hold blank lines, and lines that look like lists.
  { kind: "template", opener: /\$\$/g, closer: /\$\$/g, crossesParagraphs: true },
  // Inline math by Pandoc's rule, which keeps prices out.
  {
    kind: "template",
    opener: /\$(?![\s$])/g,
    closer: /(?<!\s)\$(?!\d)/g,
    crossesParagraphs: false,
  },
]);

const SYNTAX_CHARACTER = /[*_~`[\]<>\\|]/;

export const MARKDOWN_NOTATION: Notation = {
  entities: HTML_NOTATION.entities,
  isMarkup: true,
  escape: (text) => text.replace(/[*_~`[\]<>\\|&$]/g, "\\$&"),
  // Whether a delimiter opens or closes depends on its neighbours, and U+00AD counts as a letter.
  allows: (before, after, isInvisible) =>
    !SYNTAX_CHARACTER.test(before + after) || (isInvisible && hasLetter(before)),
};

/** Site generators make anchors from the text of headings. */
export const HEADING: Role = { flow: "block", content: "onRequest" };
