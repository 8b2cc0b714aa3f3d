// The facts of HTML's tree construction that decide where an element ends.

import { Category, Group } from "./constants.js";
import { bareElement, nameSet, tableByName } from "../markup/element.js";
import { markerOf } from "../markup/outline.js";
import { htmlRole } from "./roles.js";

/** All that the kernel needs to know of a name. `ElementType` in `kernel/names.ts` describes each. */
export type Nesting = [
  categories: number,
  groups: number,
  marker: number,
  phrasing: number,
  impliedEnds: Group,
  impliedEndScope: Group,
  endTagScope: Group,
];

const HEADINGS = "h1 h2 h3 h4 h5 h6";
const ENDS_PARAGRAPH = `article aside blockquote center dd details dialog dir dl dt fieldset figcaption
  figure footer form ${HEADINGS} header hgroup hr li listing main menu nav ol plaintext pre search
  section summary table ul xmp`;
/** These end a paragraph too, but do not end the scope of a list item. */
const LOOSE_BLOCKS = "address div p";
const TABLE_PARTS = "caption col colgroup tbody td tfoot th thead tr";
const SCOPE = "applet caption marquee noscript object select table td template th foreignobject";
const SPECIAL = `${SCOPE} button tbody tfoot thead tr ${ENDS_PARAGRAPH}`;

const CATEGORIES = flagsByName(
  [
    Category.Void,
    "area base basefont bgsound br col embed frame hr image img input keygen link meta param source track wbr",
  ],
  [Category.RawText, "iframe noembed noframes plaintext script style textarea title xmp"],
  [Category.Formatting, "a b big code em font i nobr s small strike strong tt u"],
  [Category.EndsFormatting, `${SCOPE} ${TABLE_PARTS}`],
  [Category.EndsParagraph, `${ENDS_PARAGRAPH} ${LOOSE_BLOCKS}`],
  [Category.NeverNested, "a"],
  [Category.ImpliedByEnd, "br p"],
  [Category.Root, "body html"],
  // What may be in a head is left alone for itself, and anything else would end the head.
  [Category.Ignored, "head"],
  [Category.StartsForeign, "math svg"],
  [
    Category.LeavesForeign,
    `b big blockquote body br center code dd div dl dt em embed ${HEADINGS} head hr i img li listing menu
     meta nobr ol p pre ruby s small span strike strong sub sup table tt u ul var`,
  ],
  [Category.IntegrationPoint, "annotation-xml desc foreignobject mi mn mo ms mtext title"],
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
  [Group.DefaultScope, SCOPE],
  [Group.Special, `${SPECIAL} ${LOOSE_BLOCKS}`],
  [Group.ListItemScope, SPECIAL],
  [Group.TableScope, "noscript table template"],
);

/** The open elements that a start tag ends, besides a paragraph, and the scope in which it looks for them. */
const IMPLIED_ENDS = tableByName<[groups: Group, scope: Group]>(
  [[Group.ListItem, Group.ListItemScope], "li"],
  [[Group.Definition, Group.ListItemScope], "dd dt"],
  [[Group.Option, Group.Special], "option"],
  [[Group.Option | Group.OptionGroup, Group.Special], "optgroup"],
  [[Group.Ruby, Group.Special], "rp rt"],
  [[Group.Button, Group.DefaultScope], "button"],
  [[Group.Cell, Group.TableScope], "td th"],
  [[Group.Cell | Group.Row, Group.TableScope], "tr"],
  [
    [Group.Cell | Group.Row | Group.Section, Group.TableScope],
    "caption colgroup tbody tfoot thead",
  ],
);

/** The scope in which an end tag looks. For other names it ends at any special element. Of two rows with a name, the later one counts. */
const END_TAG_SCOPES = tableByName<Group>(
  [Group.DefaultScope, `${SPECIAL} ${LOOSE_BLOCKS}`],
  [Group.TableScope, `table ${TABLE_PARTS}`],
  [Group.None, "noscript template"],
);

export function isVoid(name: string): boolean {
  return ((CATEGORIES.get(name) ?? 0) & Category.Void) !== 0;
}

export function nestingOf(name: string): Nesting {
  const role = htmlRole(bareElement(name));
  const isVerbatim = role.content === "verbatim";
  const block = role.flow === "block" ? Category.Block : 0;
  return [
    (CATEGORIES.get(name) ?? 0) | block | (isVerbatim ? Category.Verbatim : 0),
    GROUPS.get(name) ?? Group.None,
    markerOf(role.flow, isVerbatim).charCodeAt(0) || 0,
    role.phrasing ?? 0,
    ...(IMPLIED_ENDS.get(name) ?? [Group.None, Group.None]),
    END_TAG_SCOPES.get(name) ?? Group.Special,
  ];
}

/** Gives each name all the flags of the rows that it is in. */
function flagsByName(...rows: [number, string][]): ReadonlyMap<string, number> {
  const flags = new Map<string, number>();
  for (const [flag, names] of rows)
    for (const name of nameSet(names)) flags.set(name, (flags.get(name) ?? 0) | flag);
  return flags;
}
