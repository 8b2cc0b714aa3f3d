import { decodeHTMLAttribute } from "entities/decode";
import type { Element } from "../markup/element.js";
import { HeldText } from "./held-text.js";

/** Gathers the attributes of one start tag after another, as far as they may matter. */
export class Attributes {
  private gathered = new Map<string, HeldText>();
  /** The value of the last attribute that was wanted, as it is written. */
  value = new HeldText();

  constructor(private readonly wanted: ReadonlySet<string>) {}

  /** Returns whether the attribute's value is wanted. Of two with one name, the first counts. */
  add(name: string, isFirst: boolean): boolean {
    if (isFirst) this.gathered = new Map();
    if (!this.wanted.has(name) || this.gathered.has(name)) return false;
    this.gathered.set(name, (this.value = new HeldText()));
    return true;
  }

  /** Makes an element of what was gathered. */
  toElement(name: string, look: number): Element {
    const { gathered } = this;
    const attribute = (key: string): string | undefined => {
      const value = gathered.get(key)?.toString();
      return value?.includes("&") ? decodeHTMLAttribute(value) : value;
    };
    return { name, isHtml: true, look, attribute };
  }
}
