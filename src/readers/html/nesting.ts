// The facts of HTML's tree construction that decide where an element ends.

import { nameSet } from "../markup/element.js";

export const VOID = nameSet(
  "area base basefont bgsound br col embed frame hr image img input keygen link meta param source track wbr",
);

const HEADINGS = [...nameSet("h1 h2 h3 h4 h5 h6")];

/** Their start tag ends an open paragraph. */
const CLOSES_PARAGRAPH = nameSet(
  `address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure
   footer form h1 h2 h3 h4 h5 h6 header hgroup hr li listing main menu nav ol p plaintext pre search
   section summary table ul xmp`,
);

/** They are opened again if another element's end closes them. */
const FORMATTING = nameSet("a b big code em font i nobr s small strike strong tt u");

const TABLE_PARTS = nameSet("caption col colgroup tbody td tfoot th thead tr");

/** Inside SVG and MathML, their content is HTML again. */
const HTML_ISLANDS = nameSet("annotation-xml desc foreignobject mi mn mo ms mtext title");

/** Their start tag ends SVG or MathML that was left open. */
const LEAVES_FOREIGN = nameSet(
  `b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li listing
   menu meta nobr ol p pre ruby s small span strike strong sub sup table tt u ul var`,
);

const SCOPE = "applet caption marquee noscript object select table td template th foreignobject";
const SPECIAL = `${SCOPE} button tbody tfoot thead tr ${[...CLOSES_PARAGRAPH].join(" ")}`;

/** A tag cannot close an element that lies beyond a barrier. Which ones count depends on the tag. */
const BARRIERS = {
  block: nameSet(SCOPE),
  inline: nameSet(SPECIAL),
  listItem: new Set(
    [...nameSet(SPECIAL)].filter((name) => !["address", "div", "p"].includes(name)),
  ),
  tablePart: nameSet("noscript table template"),
};

export type Barrier = keyof typeof BARRIERS | "none";

const CELLS = ["td", "th", "caption", "colgroup"];
const SECTIONS = [...CELLS, "tr", "tbody", "thead", "tfoot"];

/** The open elements that a start tag ends, besides a paragraph. */
const IMPLIED_ENDS = new Map<string, readonly [Barrier, readonly string[]]>([
  ["li", ["listItem", ["li"]]],
  ["dd", ["listItem", ["dd", "dt"]]],
  ["dt", ["listItem", ["dd", "dt"]]],
  ["option", ["inline", ["option"]]],
  ["optgroup", ["inline", ["option", "optgroup"]]],
  ["rp", ["inline", ["rp", "rt"]]],
  ["rt", ["inline", ["rp", "rt"]]],
  ["button", ["block", ["button"]]],
  ["td", ["tablePart", CELLS]],
  ["th", ["tablePart", CELLS]],
  ["tr", ["tablePart", [...CELLS, "tr"]]],
  ...["caption", "colgroup", "tbody", "tfoot", "thead"].map(
    (name) => [name, ["tablePart", SECTIONS]] as const,
  ),
]);

function barrierOfEndTag(name: string): Barrier {
  if (name === "template" || name === "noscript") return "none";
  if (name === "table" || TABLE_PARTS.has(name)) return "tablePart";
  return BARRIERS.inline.has(name) || FORMATTING.has(name) ? "block" : "inline";
}

/** All that the tables above say of one name. */
export interface Nesting {
  readonly isVoid: boolean;
  readonly isHeading: boolean;
  readonly isFormatting: boolean;
  readonly isHtmlIsland: boolean;
  readonly leavesForeign: boolean;
  readonly closesParagraph: boolean;
  /** Whether formatting that is open inside it ends with it for good. */
  readonly endsFormatting: boolean;
  /** The kinds of barrier that it is. Every barrier is also one for inline elements. */
  readonly barrierFor: Readonly<Record<Barrier, boolean>>;
  readonly impliedEnds: readonly [Barrier, readonly string[]] | undefined;
  /** What its end tag can close. */
  readonly ends: readonly [Barrier, readonly string[]];
}

export function nestingOf(name: string): Nesting {
  const isHeading = HEADINGS.includes(name);
  const { block, inline, listItem, tablePart } = BARRIERS;
  return {
    isVoid: VOID.has(name),
    isHeading,
    isFormatting: FORMATTING.has(name),
    isHtmlIsland: HTML_ISLANDS.has(name),
    leavesForeign: LEAVES_FOREIGN.has(name),
    closesParagraph: CLOSES_PARAGRAPH.has(name),
    endsFormatting: block.has(name) || TABLE_PARTS.has(name),
    barrierFor: {
      block: block.has(name),
      inline: inline.has(name),
      listItem: listItem.has(name),
      tablePart: tablePart.has(name),
      none: false,
    },
    impliedEnds: IMPLIED_ENDS.get(name),
    ends: [barrierOfEndTag(name), isHeading ? HEADINGS : [name]],
  };
}
