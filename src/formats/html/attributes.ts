import { decodeHTMLAttribute } from "entities/decode";
import { bareElement, type Element } from "../markup/element.js";
import { HeldText } from "./held-text.js";
import { ROLE_ATTRIBUTES } from "./roles.js";

/** Gathers those attributes of one start tag after another that a rule may ask for. */
export class Attributes {
  private readonly gathered = new Map<string, HeldText>();
  /** That of the last one that was wanted, as it is written. */
  value = new HeldText();

  /** `wanted` are the names of those that matter to the outline. */
  constructor(private readonly wanted: readonly string[]) {}

  /** Returns whether its value is wanted. Of two with one name, the first counts. */
  add(name: string): boolean {
    const isWanted = this.wanted.includes(name) || ROLE_ATTRIBUTES.includes(name);
    if (!isWanted || this.gathered.has(name)) return false;
    this.gathered.set(name, (this.value = new HeldText()));
    return true;
  }

  /** Makes an element of what was gathered, and starts anew. */
  take(name: string): Element {
    if (this.gathered.size === 0) return bareElement(name);
    const values = new Map<string, string>();
    for (const [key, value] of this.gathered)
      values.set(key, decodeHTMLAttribute(value.toString()));
    this.gathered.clear();
    return { name, isHtml: true, attribute: (key) => values.get(key) };
  }
}
