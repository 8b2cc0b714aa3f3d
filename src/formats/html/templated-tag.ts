// Start tags with a template tag in them, whose `>` HTML would take for their end:
// `<a {% if a > b %}hidden{% endif %}>`, `<a href="<?= url("/") ?>" class="home">`,
// `<a on:click={() => count++}>`.

import { literally } from "../../expressions.js";
import { delimitersOf } from "../../prose/enclosures.js";
import { SYNTAXES } from "../../prose/syntaxes.js";
import { Skipper, type SkipState, until } from "../markup/skipper.js";

const USUAL = delimitersOf(SYNTAXES.flatMap(({ inTags = [] }) => inTags));

type Pairs = typeof USUAL;

/**
 * The user's delimiters may be any signs, which a page can have by chance. So they do not count in a
 * quoted value, and the search for a closer ends at the next end tag.
 */
export class TemplatedTags {
  /** The first character of each opener, at which the kernel is to report a tag. */
  readonly initials: string[];
  private readonly closers = new Map<string, RegExp>();
  private readonly usual = templateTags(USUAL);
  private readonly own: RegExp | undefined;
  private readonly inAttributes: SkipState;

  constructor(keep: readonly string[]) {
    const own = delimitersOf(keep).filter(([opener]) => !USUAL.some(([it]) => it === opener));
    const all = [...USUAL, ...own].sort(([a], [b]) => b.length - a.length);
    for (const [opener, closer] of USUAL)
      this.closers.set(opener, new RegExp(literally(closer), "g"));
    for (const [opener, closer] of own)
      this.closers.set(opener, new RegExp(`${literally(closer)}|</`, "g"));
    this.initials = all.map(([opener]) => opener[0]!);
    this.own = own.length > 0 ? templateTags(own) : undefined;
    this.inAttributes = this.skipping(all, `[>{]|=["']`, (match) => {
      if (match === ">") return undefined;
      return match === "{"
        ? this.inBraces(1)
        : this.skipping(USUAL, match[1]!, () => this.inAttributes);
    });
  }

  /**
   * `attributes` reaches from what may be the start of a template tag to the `>` that HTML takes for
   * the end. If that belongs to a template tag, this is how to find the true end.
   */
  restOf(attributes: string): Skipper | undefined {
    const { inAttributes, own, usual } = this;
    if (/[\s;)"'-][%?]>$|^[%?]>$/.test(attributes)) return new Skipper(inAttributes);
    const unquoted = attributes.replace(/="[^"]*"|='[^']*'/g, "");
    const last = (own && lastTag(unquoted, own)) ?? lastTag(attributes, usual);
    if (last) {
      const [, opener, code] = last;
      if (!opener) return new Skipper(inAttributes);
      const toCloser = until(this.closers.get(opener)!, () => inAttributes);
      // The `>` may be a part of the closer, so the search starts in front of it.
      return new Skipper(toCloser, code);
    }
    const depth = openBraces(unquoted);
    return depth > 0 ? new Skipper(this.inBraces(depth)) : undefined;
  }

  private skipping(pairs: Pairs, stop: string, next: SkipState["next"]): SkipState {
    // At the end of a chunk, `<<` has to wait if it may be the start of `<<<`.
    const openers = pairs.map(([opener]) => {
      const [longest] = pairs.find(([it]) => it.startsWith(opener))!;
      return `${literally(opener)}(?=[^]{${longest.length - opener.length}})`;
    });
    const state: SkipState = until(new RegExp([...openers, stop].join("|"), "g"), (match) => {
      const closer = this.closers.get(match);
      return closer ? until(closer, () => state) : next(match);
    });
    return state;
  }

  private inBraces(depth: number): SkipState {
    if (depth === 0) return this.inAttributes;
    return until(/[{}]/g, (brace) => this.inBraces(brace === "{" ? depth + 1 : depth - 1));
  }
}

/** Matches a whole template tag, or else the opener and the code of one that is still open at the end. */
function templateTags(pairs: Pairs): RegExp {
  const whole = pairs.map((pair) => pair.map(literally).join("[^]*?"));
  const openers = pairs.map(([opener]) => literally(opener));
  return new RegExp(`${whole.join("|")}|(${openers.join("|")})([^]*)`, "g");
}

/** The template tag that reaches to the end of a text, if one does. */
function lastTag(text: string, tags: RegExp): RegExpExecArray | undefined {
  const last = [...text.matchAll(tags)].at(-1);
  return last && last.index + last[0].length === text.length ? last : undefined;
}

/** How many braces are still open at the end. The first must start an attribute or a value. */
function openBraces(attributes: string): number {
  const [text = ""] = /(?<![^\s=])\{[^]*/.exec(attributes) ?? [];
  let depth = 0;
  for (const [brace] of text.matchAll(/[{}]/g))
    depth = Math.max(0, depth + (brace === "{" ? 1 : -1));
  return depth;
}
