// What each element of HTML and XHTML means for the text in and around it.

import type { Reason } from "../../prose/guesses.js";
import {
  APART,
  BLOCK,
  type Element,
  LINE_BREAK,
  nameSet,
  OBJECT,
  Phrasing,
  type Role,
  roleTable,
  tableByName,
  VERBATIM_BLOCK,
} from "../markup/element.js";
import { type Watchlist, wordsOf } from "../markup/watchlist.js";
import { Watch } from "./constants.js";
import {
  asHydrated,
  frameworkOfRoot,
  ROOT_ATTRIBUTES,
  ROOT_ELEMENTS,
  ROOT_IDS,
} from "./hydration.js";

const ITEM: Role = { flow: "inline", phrasing: Phrasing.Item };

/** Any other element is an `ITEM`. */
const ROLES = roleTable(
  [
    BLOCK,
    `address article aside blockquote caption center col colgroup dd details dialog dir div dl dt
     fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu
     nav ol p search section summary table tbody td tfoot th thead tr ul`,
  ],
  [{ flow: "block", isRoot: true }, "body html"],
  [LINE_BREAK, "br"],
  [APART, "button q rp rt sub sup"],
  [
    { flow: "inline", phrasing: Phrasing.Style },
    "b big del dfn em font i ins mark nobr s small strike strong u",
  ],
  [{ flow: "inline", phrasing: Phrasing.Span }, "span"],
  [{ flow: "inline", content: "optOut", guess: "abbreviation" }, "abbr acronym"],
  [{ flow: "inline", content: "optOut", guess: "formula-class" }, "mjx-container"],
  [{ flow: "inline", content: "optOut", guess: "icon-class" }, "mat-icon md-icon"],
  // MJML. Its head becomes a style sheet, a title and attributes.
  [
    BLOCK,
    "mj-accordion-text mj-accordion-title mj-button mj-navbar-link mj-social-element mj-text",
  ],
  [VERBATIM_BLOCK, "mj-head mj-preview mj-style mj-title"],
  [VERBATIM_BLOCK, "head listing noframes optgroup option plaintext pre title xmp"],
  [
    OBJECT,
    `audio canvas code datalist embed iframe img input kbd math meter noembed noscript progress samp
     script select style svg template textarea tt var video`,
  ],
);

/** What the names in `class`, `role` and `epub:type` say. `div.fragment` applies to `div` alone. */
const CLASSES = tableByName<Reason | "apart">(
  ["opt-out", "donthyphenate"],
  // Diagrams and formulas, which a script reads
  ["code-class", "mermaid plantuml graphviz"],
  ["formula-class", "math arithmatex asciimath katex MathJax MathJax_Preview stemblock texhtml"],
  // Names that a font draws as icons
  [
    "icon-class",
    `material-icons material-icons-outlined material-icons-round material-icons-sharp google-symbols
     material-symbols-outlined material-symbols-rounded material-symbols-sharp`,
  ],
  // Code
  [
    "code-class",
    `pre literal code codehilite sourceCode programlisting hljs verbatim blob-code CodeMirror cm-editor
     monaco-editor monospaced codeph`,
  ],
  // Signatures and listings of Sphinx, Javadoc, Doxygen and DocBook
  [
    "code-class",
    `dt.sig type-signature member-signature div.fragment memproto memItemLeft memItemRight ttname
     ttdeci cmdsynopsis funcsynopsis span.command span.returnvalue span.structname parameter_name table.memname paramname
     paramtype memTemplItemLeft memTemplItemRight memTemplParams member-name-link type-name-link`,
  ],
  // Notes and their calls
  [
    "apart",
    `footnote footnote-ref footnote-reference footnoteRef footnote-call endnote sidenote marginnote
     note tooltip noteref fn fnref fnanchor doc-footnote doc-endnote doc-noteref`,
  ],
  // The parts of a teaser or a byline. A word in two styles has classes that name a look.
  ["apart", "title subtitle kicker name author byline date time meta category desc description"],
  // Labels, blocks by a utility class, and text for screen readers alone
  ["apart", "badge btn chip label pill price tag block d-block flex d-flex"],
  ["apart", "sr-only screen-reader-text visually-hidden visuallyhidden"],
);
const CLASS_ATTRIBUTES = ["class", "role", "epub:type"];

/** On these elements, a class such as "math" or "code" names the subject of a page or a link. */
const NEVER_SOURCE = nameSet("a article aside body html li main nav ol section ul");
/** Javadoc's links to a name. */
const NAME_LINK = /-name-link$/;

const HYPHENS_PROPERTIES = ["", "-webkit-", "-moz-", "-ms-", "-epub-"].map((it) => `${it}hyphens`);
const HYPHENS_STYLE = new RegExp(
  String.raw`(?:^|[;\s])(?:${HYPHENS_PROPERTIES.join("|")})\s*:\s*(none|manual|auto)\b`,
  "gi",
);

/** `block` and `flex` are on the watchlist as classes. A drop capital floats, and stays in its word. */
const BLOCK_STYLE = /^(?![^]*float)(?:[^]*[;\s])?display\s*:\s*(?:block|flex)\s*(?:$|[;!])/i;

const LANGUAGE_METAS = nameSet("content-language dc.language dcterms.language");
/** One tag. A list says who the readers are, and not which language the text is in. */
const META_LANGUAGE = /^\s*[a-z]{2}(?:[-_][a-z\d]+)*\s*$/i;

/** All that `htmlRole` looks at, beyond the name of an element. */
export function watchedForRoles(): Watchlist["rows"] {
  const guessed = [...ROLES.keys()].filter((name) => ROLES.get(name)!.guess);
  const words = [...CLASSES.keys(), ...HYPHENS_PROPERTIES, ...ROOT_IDS.keys(), ...LANGUAGE_METAS];
  return [
    [Watch.Element, [...guessed, ...ROOT_ELEMENTS.keys()]],
    [Watch.Attribute, ["contenteditable", ...ROOT_ATTRIBUTES.keys()]],
    [Watch.SearchedAttribute, [...CLASS_ATTRIBUTES, "style", "id", "http-equiv", "name"]],
    [Watch.Word, words.map((it) => wordsOf(it).at(-1)!)],
    [Watch.Companion, ["content"]],
  ];
}

/** The role of an element of HTML or XHTML in a file, which a framework may yet hydrate. */
export function htmlRole(element: Element): Role {
  const role = liveRole(element);
  const framework = role.content !== "verbatim" && frameworkOfRoot(element);
  return framework ? asHydrated(role, framework) : role;
}

/** The role of an element that a browser or a framework holds. */
export function liveRole(element: Element): Role {
  const named = ROLES.get(element.name) ?? ITEM;
  if (named.content) return named;
  if (element.name === "meta") return { ...named, documentLanguage: languageInMeta(element) };
  const role = withClasses(named, element);
  if (role.content) return role;
  const editable = element.attribute("contenteditable")?.toLowerCase();
  if (editable !== undefined && editable !== "false" && editable !== "inherit")
    return { ...role, content: "optOut", guess: "editable" };
  const style = element.attribute("style");
  return style ? withStyle(role, style) : role;
}

function withStyle(role: Role, style: string): Role {
  if (role.flow === "inline" && BLOCK_STYLE.test(style)) role = APART;
  const hyphens = /hyphens/i.test(style) && [...style.matchAll(HYPHENS_STYLE)].at(-1)?.[1];
  return hyphens ? { ...role, content: hyphens.toLowerCase() === "auto" ? "on" : "off" } : role;
}

function withClasses(role: Role, element: Element): Role {
  for (const attribute of CLASS_ATTRIBUTES) {
    for (const name of element.attribute(attribute)?.split(/[ \t\n\f\r]+/) ?? []) {
      const meaning = CLASSES.get(name) ?? CLASSES.get(`${element.name}.${name}`);
      if (meaning === undefined) continue;
      if (meaning === "opt-out") return { ...role, content: "optOut", guess: undefined };
      if (meaning === "apart") role = role.flow === "inline" && !role.content ? APART : role;
      // Code is opted out, and not verbatim, so that `strip` can still clean it.
      else if (meaning === "icon-class" || !NEVER_SOURCE.has(element.name) || NAME_LINK.test(name))
        role = { ...role, content: "optOut", guess: role.guess ?? meaning };
    }
  }
  return role;
}

function languageInMeta(meta: Element): string | undefined {
  const name = meta.attribute("http-equiv") ?? meta.attribute("name") ?? "";
  const content = LANGUAGE_METAS.has(name.trim().toLowerCase())
    ? (meta.attribute("content") ?? "")
    : "";
  return META_LANGUAGE.test(content) ? content.trim() : undefined;
}
