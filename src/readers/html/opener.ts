import type { MarkupRules } from "../markup/rules.js";
import { ROLE_ATTRIBUTES, ROLE_HINT } from "./roles.js";

/** HTML's white space, to go in a character class. */
export const SPACES = " \t\n\f\r";
const SIMPLE_NAME = "[a-z][a-z\\d:_-]*";

export const LONGEST_OPENER = "<![CDATA[".length;

const openers = new WeakMap<MarkupRules, RegExp>();

/**
 * A global expression for how markup begins. Of a tag it captures the slash and the name, and then
 * the rest as well if no attribute there can matter. That holds for most tags.
 */
export function openerFor(rules: MarkupRules): RegExp {
  let opener = openers.get(rules);
  if (!opener) {
    const named = rules.attributes.filter((name) => new RegExp(`^${SIMPLE_NAME}$`).test(name));
    const matters = `(?:${named.join("|")})=|(?:${ROLE_ATTRIBUTES.join("|")})="[^"]*?(?:${ROLE_HINT}|&)`;
    const idleAttribute = `[${SPACES}]+(?!${matters})${SIMPLE_NAME}="[^"]*"`;
    const tag = `(/?)([a-zA-Z][^${SPACES}/>]*)(?:(?:${idleAttribute}){0,32}[${SPACES}]*(/?>))?`;
    opener = new RegExp(String.raw`<(?:${tag}|!--(?:-?>)?|!\[CDATA\[|\?php|\?=|[!?/]|$)`, "g");
    openers.set(rules, opener);
  }
  return opener;
}
