import { decodeHTMLAttribute } from "entities/decode";
import { checkLimit } from "../../limits.js";
import type { Element } from "../markup/element.js";
import { ROLE_ATTRIBUTES } from "./roles.js";

/** Gathers those attributes of one start tag after another that a rule may ask for. */
export class Attributes {
  private values: Map<string, string> | undefined;
  private current = "";

  /** `wanted` are the names of those that matter to the outline. */
  constructor(private readonly wanted: readonly string[]) {}

  /** Returns whether its value is wanted. Of two with one name, the first counts. */
  add(name: string): boolean {
    const isWanted = this.wanted.includes(name) || ROLE_ATTRIBUTES.includes(name);
    if (!isWanted || this.values?.has(name)) return false;
    (this.values ??= new Map()).set((this.current = name), "");
    return true;
  }

  /** Adds to the value of the last one. */
  extend(text: string): void {
    const value = this.values!.get(this.current)! + text;
    checkLimit("heldText", value.length);
    this.values!.set(this.current, value);
  }

  /** Makes an element of what was gathered, and starts anew. */
  take(name: string): Element {
    const { values } = this;
    this.values = undefined;
    for (const [key, value] of values ?? [])
      if (value.includes("&")) values!.set(key, decodeHTMLAttribute(value));
    return { name, attribute: (key) => values?.get(key) };
  }
}
