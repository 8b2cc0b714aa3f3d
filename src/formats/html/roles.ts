import {
  APART,
  BLOCK,
  type Element,
  INLINE,
  LINE_BREAK,
  OBJECT,
  type Role,
  roleTable,
  VERBATIM_BLOCK,
} from "../markup/element.js";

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
  [VERBATIM_BLOCK, "head listing noframes optgroup option plaintext pre title xmp"],
  [
    OBJECT,
    `audio canvas code datalist embed iframe img input kbd math meter noembed noscript progress samp
     script select style svg template textarea tt var video`,
  ],
);

/** These can change a role. The kernel reports them only if they may speak of hyphens. */
export const ROLE_ATTRIBUTES = ["class", "style"];

const OPT_OUT_CLASS = /(?:^|\s)donthyphenate(?:\s|$)/;
const HYPHENS_STYLE =
  /(?:^|[;\s])(?:-(?:webkit|moz|ms|epub)-)?hyphens\s*:\s*(none|manual|auto)\b/gi;

/** The role of an element of HTML or XHTML. */
export function htmlRole(element: Element): Role {
  const role = ROLES.get(element.name) ?? INLINE;
  if (role.content) return role;
  const classes = element.attribute("class");
  if (classes?.includes("donthyphenate") && OPT_OUT_CLASS.test(classes))
    return { ...role, content: "optOut" };
  const style = element.attribute("style");
  const hyphens = style && /hyphens/i.test(style) && [...style.matchAll(HYPHENS_STYLE)].at(-1)?.[1];
  return hyphens ? { ...role, content: hyphens.toLowerCase() === "auto" ? "on" : "off" } : role;
}
