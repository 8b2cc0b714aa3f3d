// The facts of HTML's tree construction that decide where an element ends.

import type { Nesting } from "./html-kernel.js";
import { Group, Tag } from "./constants.js";
import { bareElement, nameSet, tableByName } from "../markup/element.js";
import { markerOf } from "../markup/outline.js";
import { htmlRole } from "./roles.js";

const HEADINGS = "h1 h2 h3 h4 h5 h6";
const ENDS_PARAGRAPH = `article aside blockquote center dd details dialog dir dl dt fieldset figcaption
  figure footer form ${HEADINGS} header hgroup hr li listing main menu nav ol plaintext pre search
  section summary table ul xmp`;
/** They end a paragraph too, but a list item reaches through them. */
const LOOSE_BLOCKS = "address div p";
const TABLE_PARTS = "caption col colgroup tbody td tfoot th thead tr";
const SCOPE = "applet caption marquee noscript object select table td template th foreignobject";
const SPECIAL = `${SCOPE} button tbody tfoot thead tr ${ENDS_PARAGRAPH}`;

const TRAITS = flagsByName(
  [
    Tag.Void,
    "area base basefont bgsound br col embed frame hr image img input keygen link meta param source track wbr",
  ],
  [Tag.RawText, "iframe noembed noframes plaintext script style textarea title xmp"],
  [Tag.Formatting, "a b big code em font i nobr s small strike strong tt u"],
  [Tag.EndsFormatting, `${SCOPE} ${TABLE_PARTS}`],
  [Tag.EndsParagraph, `${ENDS_PARAGRAPH} ${LOOSE_BLOCKS}`],
  [Tag.NeverNested, "a"],
  [Tag.ImpliedByEnd, "br p"],
  [Tag.Root, "body html"],
  // What may be in a head is left alone for itself, and anything else would end the head.
  [Tag.Ignored, "head"],
  [Tag.StartsForeign, "math svg"],
  [
    Tag.LeavesForeign,
    `b big blockquote body br center code dd div dl dt em embed ${HEADINGS} head hr i img li listing menu
     meta nobr ol p pre ruby s small span strike strong sub sup table tt u ul var`,
  ],
  [Tag.HtmlIsland, "annotation-xml desc foreignobject mi mn mo ms mtext title"],
);

const GROUPS = flagsByName(
  [Group.Paragraph, "p"],
  [Group.Heading, HEADINGS],
  [Group.ListItem, "li"],
  [Group.Definition, "dd dt"],
  [Group.Option, "option"],
  [Group.OptionGroup, "optgroup"],
  [Group.Ruby, "rp rt"],
  [Group.Button, "button"],
  [Group.Cell, "caption colgroup td th"],
  [Group.Row, "tr"],
  [Group.Section, "tbody tfoot thead"],
  [Group.Table, "table"],
  [Group.BlockBarrier, SCOPE],
  [Group.InlineBarrier, `${SPECIAL} ${LOOSE_BLOCKS}`],
  [Group.ListItemBarrier, SPECIAL],
  [Group.TableBarrier, "noscript table template"],
);

/** The open elements that a start tag ends, besides a paragraph, and what bars its way. */
const IMPLIED_ENDS = tableByName<Nesting["impliedEnds"]>(
  [[Group.ListItem, Group.ListItemBarrier], "li"],
  [[Group.Definition, Group.ListItemBarrier], "dd dt"],
  [[Group.Option, Group.InlineBarrier], "option"],
  [[Group.Option | Group.OptionGroup, Group.InlineBarrier], "optgroup"],
  [[Group.Ruby, Group.InlineBarrier], "rp rt"],
  [[Group.Button, Group.BlockBarrier], "button"],
  [[Group.Cell, Group.TableBarrier], "td th"],
  [[Group.Cell | Group.Row, Group.TableBarrier], "tr"],
  [
    [Group.Cell | Group.Row | Group.Section, Group.TableBarrier],
    "caption colgroup tbody tfoot thead",
  ],
);

/** For other names it is the inline barrier. Of two rows with a name, the later one counts. */
const END_TAG_BARRIERS = tableByName<Group>(
  [Group.BlockBarrier, `${SPECIAL} ${LOOSE_BLOCKS}`],
  [Group.TableBarrier, `table ${TABLE_PARTS}`],
  [Group.None, "noscript template"],
);

export function isVoid(name: string): boolean {
  return ((TRAITS.get(name) ?? 0) & Tag.Void) !== 0;
}

export function nestingOf(name: string): Nesting {
  const role = htmlRole(bareElement(name));
  return {
    traits:
      (TRAITS.get(name) ?? 0) |
      (role.flow === "block" ? Tag.Block : 0) |
      (role.content === "verbatim" ? Tag.Verbatim : 0),
    groups: GROUPS.get(name) ?? Group.None,
    marker: markerOf(role.flow, role.content === "verbatim"),
    impliedEnds: IMPLIED_ENDS.get(name) ?? [Group.None, Group.None],
    endTagBarrier: END_TAG_BARRIERS.get(name) ?? Group.InlineBarrier,
  };
}

/** Gives each name all the flags of the rows that it is in. */
function flagsByName(...rows: [number, string][]): ReadonlyMap<string, number> {
  const flags = new Map<string, number>();
  for (const [flag, names] of rows)
    for (const name of nameSet(names)) flags.set(name, (flags.get(name) ?? 0) | flag);
  return flags;
}
