import type { Role } from "../markup/element.js";
import type { XmlElement } from "./xml-element.js";

/** What we know of one kind of XML. */
export interface Vocabulary {
  readonly name: string;
  /** Matches its namespaces. */
  readonly namespace?: RegExp;
  /** Knows a document of its kind by other signs. It is shown the root and the root's children. */
  recognises?(element: XmlElement, doctype: string): boolean;
  /** Undefined leaves it to the text around the element whether it is inline. */
  roleOf(element: XmlElement): Role | undefined;
}
