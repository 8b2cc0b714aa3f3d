// Start tags with a template tag in them, whose `>` HTML would take for their end:
// `<a {% if a > b %}hidden{% endif %}>`, `<a href="<?= url("/") ?>" class="home">`,
// `<a on:click={() => count++}>`.

import { type SkipState, until } from "../markup/skipper.js";

const CLOSERS: Record<string, RegExp> = { "{{": /\}\}/g, "{%": /%\}/g, "<%": /%>/g, "<?": /\?>/g };
/** A whole template tag, or else the opener of one that is still open at the end. */
const TEMPLATE = /\{\{[^]*?\}\}|\{%[^]*?%\}|<%[^]*?%>|<\?[^]*?\?>|(\{[{%]|<[%?])[^]*/g;

const ATTRIBUTES: SkipState = skippingTemplates(`[>{]|=["']`, (match) => {
  if (match === ">") return undefined;
  if (match === "{") return inBraces(1);
  return match === '="' ? DOUBLE_QUOTED : SINGLE_QUOTED;
});
const DOUBLE_QUOTED = skippingTemplates('"', () => ATTRIBUTES);
const SINGLE_QUOTED = skippingTemplates("'", () => ATTRIBUTES);

function skippingTemplates(stop: string, next: SkipState["next"]): SkipState {
  const state: SkipState = until(new RegExp(String.raw`\{[{%]|<[%?]|${stop}`, "g"), (match) => {
    const closer = CLOSERS[match];
    return closer ? until(closer, () => state) : next(match);
  });
  return state;
}

function inBraces(depth: number): SkipState {
  if (depth === 0) return ATTRIBUTES;
  return until(/[{}]/g, (brace) => inBraces(brace === "{" ? depth + 1 : depth - 1));
}

/** How many braces are still open at the end, outside quoted values. */
function openBraces(attributes: string): number {
  let depth = 0;
  for (const [match] of attributes.matchAll(/[{}]|="[^"]*"|='[^']*'/g)) {
    if (match === "{") depth++;
    else if (match === "}" && depth > 0) depth--;
  }
  return depth;
}

/**
 * `attributes` reaches from what may be the start of a template tag to the `>` that HTML takes for the end.
 * If that belongs to a template tag, this is how to find the true end.
 */
export function restOfTemplatedTag(attributes: string): SkipState | undefined {
  if (/[\s;)"'-][%?]>$|^[%?]>$/.test(attributes)) return ATTRIBUTES;
  const last = [...attributes.matchAll(TEMPLATE)].at(-1);
  if (last && last.index + last[0].length === attributes.length)
    return last[1] === undefined ? ATTRIBUTES : until(CLOSERS[last[1]]!, () => ATTRIBUTES);
  const depth = openBraces(attributes);
  return depth > 0 ? inBraces(depth) : undefined;
}
