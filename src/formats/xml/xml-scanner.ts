import { checkLimit } from "../../limits.js";
import { ReferenceSplitter, XML_REFERENCES } from "../markup/references.js";
import { quoted, Skipper, type SkipState, until } from "../markup/skipper.js";
import { XmlElement } from "./xml-element.js";

/** A piece of character data, and where it stands in the source. */
export interface Characters {
  readonly kind: "text" | "cdata" | "reference";
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** Hears of a document's structure. Every `close` has its `open`, also in ill-formed input. */
export interface XmlHandler {
  doctype(declaration: string): void;
  open(element: XmlElement, start: number): void;
  close(element: XmlElement, end: number): void;
  characters(characters: Characters): void;
}

const TAG: SkipState = until(/["'>]/g, (match) =>
  match === ">" ? undefined : quoted(match, () => TAG),
);

const DECLARATION: SkipState = until(/["'[>]/g, (match) => {
  if (match === ">") return undefined;
  return match === "[" ? INTERNAL_SUBSET : quoted(match, () => DECLARATION);
});

const INTERNAL_SUBSET: SkipState = until(/["'\]]|<!--|<\?/g, (match) => {
  if (match === "]") return DECLARATION;
  if (match.startsWith("<")) return until(match === "<?" ? /\?>/g : /-->/g, () => INTERNAL_SUBSET);
  return quoted(match, () => INTERNAL_SUBSET);
});

const CDATA_START = "<![CDATA[";
const CDATA_END = "]]>";
const NAME_START = /[a-zA-Z_:/\u00c0-\uffff]/;

/**
 * Finds the tags and character data of XML. It reads no DTD and never fails on ill-formed input.
 * The parsers on npm would not do: they give no offsets, refuse broken XML, or report markup as text.
 */
export class XmlScanner {
  /** The offset of `waiting`, or of the next chunk. */
  private offset = 0;
  /** Too little to tell what it is. */
  private waiting = "";
  private inCdata = false;
  /** The markup being read. Its text is collected only if it is a tag or a declaration. */
  private markup: { skipper: Skipper; start: number; text: string | undefined } | undefined;
  private element: XmlElement | undefined;
  private readonly openNames = new Map<string, number>();
  private readonly references: ReferenceSplitter;

  constructor(private readonly handler: XmlHandler) {
    this.references = new ReferenceSplitter(XML_REFERENCES, {
      text: (text, start) =>
        handler.characters({ kind: "text", text, start, end: start + text.length }),
      reference: (text, start, end) => handler.characters({ kind: "reference", text, start, end }),
    });
  }

  get settled(): number {
    return Math.min(this.offset, this.references.heldFrom);
  }

  write(chunk: string): void {
    const text = this.waiting + chunk;
    let index = 0;
    while (index < text.length) {
      const next = this.read(text, index);
      if (next === index) break;
      index = next;
    }
    this.waiting = text.slice(index);
    this.offset += index;
  }

  end(): void {
    this.references.flush();
    while (this.element) this.closeElement(this.offset);
  }

  /** Reads on from `index`, and returns how far it came. */
  private read(text: string, index: number): number {
    if (this.markup) return this.readMarkup(text, index, this.markup);
    if (this.inCdata) return this.readCdata(text, index);
    if (text[index] === "<") return this.startMarkup(text, index);
    const next = text.indexOf("<", index);
    const end = next < 0 ? text.length : next;
    this.references.write(text.slice(index, end), this.offset + index);
    return end;
  }

  private startMarkup(text: string, index: number): number {
    this.references.flush();
    const head = text.slice(index, index + CDATA_START.length);
    const begin = (state: SkipState, opener: string, isKept: boolean): number => {
      this.markup = {
        skipper: new Skipper(state),
        start: this.offset + index,
        text: isKept ? opener : undefined,
      };
      return index + opener.length;
    };
    if (head === CDATA_START) {
      this.inCdata = true;
      return index + head.length;
    }
    if (head.startsWith("<!--")) return begin(until(/-->/g), "<!--", false);
    if (CDATA_START.startsWith(head) || head === "<!-") return index;
    if (head.startsWith("<?")) return begin(until(/\?>/g), "<?", false);
    if (head.startsWith("<!")) return begin(DECLARATION, "<!", true);
    if (NAME_START.test(head[1]!)) return begin(TAG, "<", true);
    this.references.write("<", this.offset + index);
    return index + 1;
  }

  private readMarkup(
    text: string,
    index: number,
    markup: NonNullable<XmlScanner["markup"]>,
  ): number {
    const found = markup.skipper.skip(text, index);
    const end = found < 0 ? text.length : found;
    if (markup.text !== undefined) {
      markup.text += text.slice(index, end);
      checkLimit("heldText", markup.text.length);
    }
    if (found >= 0) {
      this.markup = undefined;
      if (markup.text !== undefined) this.report(markup.text, markup.start);
    }
    return end;
  }

  private readCdata(text: string, index: number): number {
    const found = text.indexOf(CDATA_END, index);
    const end =
      found < 0 ? Math.max(index, text.length - /\]*$/.exec(text.slice(-2))![0].length) : found;
    if (end > index) {
      this.handler.characters({
        kind: "cdata",
        text: text.slice(index, end),
        start: this.offset + index,
        end: this.offset + end,
      });
    }
    this.inCdata = found < 0;
    return found < 0 ? end : found + CDATA_END.length;
  }

  private report(markup: string, start: number): void {
    const end = start + markup.length;
    if (markup.startsWith("<!")) {
      this.handler.doctype(markup.slice(0, 500));
    } else if (markup.startsWith("</")) {
      const name = markup.slice(2, -1).trim();
      if (this.openNames.has(name)) while (this.closeElement(end) !== name);
    } else {
      this.element = new XmlElement(markup, this.element);
      this.count(this.element.qualifiedName, 1);
      this.handler.open(this.element, start);
      if (markup.endsWith("/>")) this.closeElement(end);
    }
  }

  /** Closes the innermost element, and returns its name. */
  private closeElement(end: number): string {
    const element = this.element!;
    this.element = element.parent;
    this.count(element.qualifiedName, -1);
    this.handler.close(element, end);
    return element.qualifiedName;
  }

  private count(name: string, change: number): void {
    const count = (this.openNames.get(name) ?? 0) + change;
    if (count > 0) this.openNames.set(name, count);
    else this.openNames.delete(name);
  }
}
