import { decodeHTMLAttribute } from "entities/decode";
import { checkLimit } from "../../limits.js";
import type { Element } from "../markup/element.js";
import type { SkipState } from "../markup/skipper.js";
import { ROLE_ATTRIBUTES } from "./roles.js";
import { isTemplatePart, restOfTemplatedTag } from "./templated-tag.js";

export class StartTag implements Element {
  readonly name: string;
  /** Names and values in turn, of those that a rule may ask for. They are too few to be worth a map. */
  private readonly attributes: string[] = [];
  /** The source from the first attribute on that looks like part of a template tag. */
  private template: string | undefined;

  /** `wanted` are the names of the attributes that matter to the outline. */
  constructor(
    name: string,
    readonly start: number,
    private readonly wanted: readonly string[],
  ) {
    this.name = toLowerCase(name);
  }

  attribute(name: string): string | undefined {
    const { attributes } = this;
    for (let at = 0; at < attributes.length; at += 2)
      if (attributes[at] === name) return attributes[at + 1];
    return undefined;
  }

  /** Whether `add` would make any use of an attribute. */
  needs(name: string): boolean {
    return this.template !== undefined || isTemplatePart(name) || this.isWanted(toLowerCase(name));
  }

  /** `value` is as written, quotes and all, and `source` is the whole attribute. */
  add(name: string, value: string, source: string): void {
    if (this.template !== undefined) checkLimit("heldText", (this.template += source).length);
    else if (isTemplatePart(name)) this.template = source.slice(source.indexOf(name));

    const known = toLowerCase(name);
    if (!this.isWanted(known) || this.attribute(known) !== undefined) return;
    const text = isQuoted(value) ? value.slice(1, -1) : value;
    this.attributes.push(known, text.includes("&") ? decodeHTMLAttribute(text) : text);
  }

  /** If the `>` of `ending` belongs to a template tag, this is how to find the true end. */
  restAfter(ending: string): SkipState | undefined {
    return this.template === undefined ? undefined : restOfTemplatedTag(this.template + ending);
  }

  private isWanted(name: string): boolean {
    return this.wanted.includes(name) || ROLE_ATTRIBUTES.includes(name);
  }
}

export function isQuoted(value: string): boolean {
  return value.startsWith('"') || value.startsWith("'");
}

/** Most names are in lower case already, and the built-in is slow on a slice of a non-Latin page. */
export function toLowerCase(name: string): string {
  return /[A-Z]/.test(name) ? name.toLowerCase() : name;
}
