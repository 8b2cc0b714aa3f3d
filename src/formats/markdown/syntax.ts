import { LONGEST_ENCLOSURE } from "../../limits.js";
import { defineSyntax, TEMPLATE_TAGS, TEX_FORMULAS } from "../../prose/enclosures.js";
import { hasLetter } from "../../unicode.js";
import type { Notation } from "../../outputs/writer.js";
import type { Role } from "../markup/element.js";
import { HTML_NOTATION } from "../markup/notations.js";

/** Jekyll's `{% highlight %}` and Hugo's `{{< highlight >}}` have code up to this tag. */
const HIGHLIGHT_END = /(?:end|\/)highlight *[->]?[%}]\}/g;
const HIGHLIGHT = new RegExp(
  String.raw`\{[{%](?=[-<]? *highlight\b[^]{0,${LONGEST_ENCLOSURE - 50}}?${HIGHLIGHT_END.source})`,
  "g",
);

/** Besides formulas and template tags, the extensions whose text a site generator reads. */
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
  ...TEX_FORMULAS,
  { kind: "template", opener: HIGHLIGHT, closer: HIGHLIGHT_END, crossesParagraphs: true },
  ...TEMPLATE_TAGS,
  // [[wiki link]], [!NOTE], {#anchor .class}, {key=value}, ::: warning, !!! note, ??? note
  { kind: "template", opener: /\[\[/g, closer: /\]\]/g, crossesParagraphs: false },
  { kind: "template", opener: /\[[!^]/g, closer: /\]/g, crossesParagraphs: false },
  {
    kind: "template",
    opener: /\{(?:[#.:]|(?=[a-z-]+=))/g,
    closer: /\}/g,
    crossesParagraphs: false,
  },
  { kind: "template", opener: /::: ?/g, closer: /(?<=\S)(?=\s)/g, crossesParagraphs: true },
  { kind: "template", opener: /!(?<!\S.)!! /g, closer: /(?<=\S)(?=\s)/g, crossesParagraphs: true },
  {
    kind: "template",
    opener: /\?(?<!\S.)\?\?\+? /g,
    closer: /(?<=\S)(?=\s)/g,
    crossesParagraphs: true,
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

/** What GitHub makes a link of reaches to the next space. */
export const URL_TO_SPACE = /(?:(?<![\p{L}\u00ad]|&shy;)www\.|:\u200b?\/\u200b?\/)\S*/giu;
