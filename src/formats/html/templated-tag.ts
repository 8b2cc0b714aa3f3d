// Start tags with a template tag in them, whose `>` HTML would take for their end:
// `<a {% if a > b %}hidden{% endif %}>`, `<a href="<?= url("/") ?>" class="home">`,
// `<a on:click={() => count++}>`.

import { delimitersOf, literally } from "../../prose/enclosures.js";
import { SYNTAXES } from "../../prose/syntaxes.js";
import { type SkipState, until } from "../markup/skipper.js";

export class TemplatedTags {
  /** The first character of each opener, at which the kernel is to report a tag. */
  readonly initials: string[];
  private readonly closers: Map<string, RegExp>;
  /** A whole template tag, or else the opener of one that is still open at the end. */
  private readonly template: RegExp;
  private readonly inAttributes: SkipState;

  constructor(keep: readonly string[]) {
    const pairs = delimitersOf([...SYNTAXES.flatMap(({ inTags = [] }) => inTags), ...keep]);
    const openers = pairs.map(([opener]) => literally(opener)).join("|");
    const whole = pairs.map((pair) => pair.map(literally).join("[^]*?")).join("|");
    this.initials = pairs.map(([opener]) => opener[0]!);
    this.closers = new Map(pairs.map(([opener, it]) => [opener, new RegExp(literally(it), "g")]));
    this.template = new RegExp(`${whole}|(${openers})[^]*`, "g");

    const skippingTemplates = (stop: string, next: SkipState["next"]): SkipState => {
      const state: SkipState = until(new RegExp(`${openers}|${stop}`, "g"), (match) => {
        const closer = this.closers.get(match);
        return closer ? until(closer, () => state) : next(match);
      });
      return state;
    };
    this.inAttributes = skippingTemplates(`[>{]|=["']`, (match) => {
      if (match === ">") return undefined;
      return match === "{"
        ? this.inBraces(1)
        : skippingTemplates(match[1]!, () => this.inAttributes);
    });
  }

  /**
   * `attributes` reaches from what may be the start of a template tag to the `>` that HTML takes for
   * the end. If that belongs to a template tag, this is how to find the true end.
   */
  restOf(attributes: string): SkipState | undefined {
    const { inAttributes } = this;
    if (/[\s;)"'-][%?]>$|^[%?]>$/.test(attributes)) return inAttributes;
    const last = [...attributes.matchAll(this.template)].at(-1);
    if (last && last.index + last[0].length === attributes.length)
      return last[1] === undefined
        ? inAttributes
        : until(this.closers.get(last[1])!, () => inAttributes);
    const depth = openBraces(attributes);
    return depth > 0 ? this.inBraces(depth) : undefined;
  }

  private inBraces(depth: number): SkipState {
    if (depth === 0) return this.inAttributes;
    return until(/[{}]/g, (brace) => this.inBraces(brace === "{" ? depth + 1 : depth - 1));
  }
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
