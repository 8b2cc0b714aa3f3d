import { checkLimit, ELEMENT_DEPTH } from "../../limits.js";
import { XmlElement } from "./xml-element.js";

/** The stack of open elements. */
export class OpenElements {
  private readonly stack: XmlElement[] = [];
  /**
   * How often each name is among the outer `counted` elements, so that a stray end tag need not
   * search them. Well-formed XML has no such tag, and so nothing is counted.
   */
  private readonly counts = new Map<string, number>();
  private counted = 0;

  get innermost(): XmlElement | undefined {
    return this.stack.at(-1);
  }

  push(startTag: string, offset: number): XmlElement {
    const element = new XmlElement(startTag, this.innermost);
    checkLimit(ELEMENT_DEPTH, this.stack.push(element), offset);
    return element;
  }

  pop(): XmlElement {
    if (this.counted === this.stack.length) this.count(--this.counted, -1);
    return this.stack.pop()!;
  }

  has(qualifiedName: string): boolean {
    if (this.innermost?.qualifiedName === qualifiedName) return true;
    while (this.counted < this.stack.length) this.count(this.counted++, 1);
    return this.counts.has(qualifiedName);
  }

  private count(depth: number, change: number): void {
    const name = this.stack[depth]!.qualifiedName;
    const count = (this.counts.get(name) ?? 0) + change;
    if (count > 0) this.counts.set(name, count);
    else this.counts.delete(name);
  }
}
