import type { Notation } from "../../outputs/writer.js";
import type { Role } from "../markup/element.js";
import type { Escapes } from "../message/message.js";
import type { XmlElement } from "./xml-element.js";

/**
 * How to read the character data of an element.
 * - `html` is escaped, or in CDATA. `htmlOrText` is read the same way, but programs may show it as text.
 * - `message` is a string of an app, with placeholders.
 */
export type Content = "text" | "html" | "htmlOrText" | "message";

/** What we know of one kind of XML. */
export interface Vocabulary {
  readonly name: string;
  /** Matches its namespaces. */
  readonly namespace?: RegExp;
  /** What its documents hold, if not pages, articles or feeds. */
  readonly holds?: "book" | "strings" | "nothing";
  /** For a vocabulary that is all data, in any namespace, except for some fields. */
  readonly fields?: ProseFields;
  /** Knows a document of its kind without a namespace. It is shown the root and the root's children. */
  recognises?(element: XmlElement, doctype: string): boolean;
  /** Undefined for an unknown element, which is inline if it has text around it. */
  roleOf(element: XmlElement): Role | undefined;
}

/** The elements that hold the prose of a feed or a catalogue. */
export interface ProseFields {
  /** Undefined for an element that is not a prose field. */
  contentOf(element: XmlElement): Content | undefined;
  /** The vocabulary of the elements inside a field. */
  readonly markup: Vocabulary;
  /** The escapes in a message, beyond those of XML. */
  readonly escapes?: Escapes;
  /** How to write in a message that has such escapes. */
  readonly notations?: { readonly escaped: Notation; readonly cdata: Notation };
  /** Whether a message with this decoded text is for a program to read. */
  readonly isData?: (element: XmlElement, text: string) => boolean;
}
