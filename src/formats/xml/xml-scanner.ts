import { checkLimit, HELD_TEXT } from "../../limits.js";
import { BASE64_SAMPLE } from "../../prose/base64.js";
import { runStart } from "../../runs.js";
import { ReferenceSplitter, XML_REFERENCES } from "../markup/references.js";
import { quoted, Skipper, type SkipState, until } from "../markup/skipper.js";
import { OpenElements } from "./open-elements.js";
import type { XmlElement } from "./xml-element.js";

/** A piece of character data, and where it stands in the source. */
export interface Characters {
  readonly kind: "text" | "cdata" | "reference";
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** Takes a document's structure. Every `close` has its `open`, also in ill-formed input. */
export interface XmlHandler {
  doctype(declaration: string): void;
  open(element: XmlElement, start: number): void;
  close(element: XmlElement, end: number): void;
  characters(characters: Characters): void;
}

const DECLARATION: SkipState = until(/["'[>]/g, (match) => {
  if (match === ">") return undefined;
  return match === "[" ? INTERNAL_SUBSET : quoted(match, () => DECLARATION);
});

const INTERNAL_SUBSET: SkipState = until(/["'\]]|<!--|<\?/g, (match) => {
  if (match === "]") return DECLARATION;
  if (match.startsWith("<")) return until(match === "<?" ? /\?>/g : /-->/g, () => INTERNAL_SUBSET);
  return quoted(match, () => INTERNAL_SUBSET);
});

const COMMENT = until(/-->/g);
const INSTRUCTION = until(/\?>/g);
const CDATA_START = "<![CDATA[";
const CDATA_END = "]]>";
const TAG_START = /<[a-zA-Z_:/\u00c0-\uffff]/y;
/** The rest of a tag, up to its `>`, a quote that is not closed, or the end of the text. */
const IN_TAG = /[^"'>]*(?:(?:"[^"]*"|'[^']*')[^"'>]*){0,100}/y;
/** This much of a doctype is enough to know its vocabulary. */
const DOCTYPE_HEAD = 500;

/**
 * Finds the tags and character data of XML. It reads no DTD and never fails on ill-formed input.
 * The parsers on npm would not do: they give no offsets, refuse broken XML, or report markup as text.
 */
export class XmlScanner {
  private state: "text" | "cdata" | "tag" | "otherMarkup" = "text";
  /** The end of the last chunk, where it was too little to tell what it is. */
  private waiting = "";
  /** The offset of `waiting`, or of the next chunk. */
  private offset = 0;
  /** The tag or the doctype so far. */
  private markup = "";
  /** The quote that is open in the tag. */
  private quote = "";
  /** Finds the end of a comment, an instruction or a doctype. */
  private skipper = new Skipper(COMMENT);
  private readonly elements = new OpenElements();
  private readonly references: ReferenceSplitter;

  constructor(private readonly handler: XmlHandler) {
    this.references = new ReferenceSplitter(XML_REFERENCES, {
      text: (text, start) =>
        handler.characters({ kind: "text", text, start, end: start + text.length }),
      reference: (text, start, end) => handler.characters({ kind: "reference", text, start, end }),
    });
  }

  /** All characters before this offset have been reported. */
  get settled(): number {
    return Math.min(this.offset, this.references.heldFrom);
  }

  write(chunk: string): void {
    this.scan(this.waiting + chunk, false);
    checkLimit(HELD_TEXT, this.markup.length);
  }

  end(): void {
    this.scan(this.waiting, true);
    this.references.flush();
    while (this.elements.innermost) this.handler.close(this.elements.pop(), this.offset);
  }

  private scan(text: string, isFinal: boolean): void {
    let index = 0;
    while (index < text.length) {
      const next = this.read(text, index, isFinal);
      if (next === index) break;
      index = next;
    }
    this.waiting = text.slice(index);
    this.offset += index;
  }

  /** Reads on from `index`, and returns how far it came. */
  private read(text: string, index: number, isFinal: boolean): number {
    switch (this.state) {
      case "text":
        return text[index] === "<"
          ? this.startMarkup(text, index)
          : this.readText(text, index, isFinal);
      case "cdata":
        return this.readCdata(text, index, isFinal);
      case "tag":
        return this.readTag(text, index);
      case "otherMarkup":
        return this.readOtherMarkup(text, index);
    }
  }

  private readText(text: string, index: number, isFinal: boolean): number {
    let end = text.indexOf("<", index);
    if (end < 0) end = isFinal ? text.length : cutBeforeShortRun(text, index, text.length);
    if (end > index) this.references.write(text.slice(index, end), this.offset + index);
    return end;
  }

  private readCdata(text: string, index: number, isFinal: boolean): number {
    const found = text.indexOf(CDATA_END, index);
    let end = found < 0 ? text.length : found;
    if (found < 0 && !isFinal)
      end = cutBeforeShortRun(
        text,
        index,
        Math.max(index, end - /\]*$/.exec(text.slice(-2))![0].length),
      );
    if (end > index) {
      this.handler.characters({
        kind: "cdata",
        text: text.slice(index, end),
        start: this.offset + index,
        end: this.offset + end,
      });
    }
    if (found < 0) return end;
    this.state = "text";
    return found + CDATA_END.length;
  }

  private startMarkup(text: string, index: number): number {
    this.references.flush();
    TAG_START.lastIndex = index;
    if (TAG_START.test(text)) {
      this.state = "tag";
      return this.readTag(text, index);
    }
    const head = text.slice(index, index + CDATA_START.length);
    if (head === CDATA_START) {
      this.state = "cdata";
      return index + head.length;
    }
    if (CDATA_START.startsWith(head) || head === "<!-") return index;
    if (head.startsWith("<!--")) return this.skip(COMMENT, index + "<!--".length);
    if (head.startsWith("<?")) return this.skip(INSTRUCTION, index + "<?".length);
    if (head.startsWith("<!")) return this.skip(DECLARATION, index + (this.markup = "<!").length);
    this.references.write("<", this.offset + index);
    return index + 1;
  }

  private skip(state: SkipState, from: number): number {
    this.state = "otherMarkup";
    this.skipper = new Skipper(state);
    return from;
  }

  private readOtherMarkup(text: string, index: number): number {
    const found = this.skipper.skip(text, index);
    const end = found < 0 ? text.length : found;
    if (this.markup) this.markup = (this.markup + text.slice(index, end)).slice(0, DOCTYPE_HEAD);
    if (found >= 0) {
      const doctype = this.takeMarkup();
      if (doctype) this.handler.doctype(doctype);
    }
    return end;
  }

  private readTag(text: string, index: number): number {
    const found = this.findTagEnd(text, index);
    const end = found < 0 ? text.length : found;
    this.markup += text.slice(index, end);
    if (found >= 0) this.reportTag(this.takeMarkup(), this.offset + end);
    return end;
  }

  /** The position after the tag's `>`, or -1 if the tag goes on in the next chunk. */
  private findTagEnd(text: string, index: number): number {
    for (;;) {
      if (this.quote) {
        index = text.indexOf(this.quote, index) + 1;
        if (index === 0) return -1;
        this.quote = "";
      }
      IN_TAG.lastIndex = index;
      IN_TAG.test(text);
      index = IN_TAG.lastIndex;
      if (index === text.length) return -1;
      if (text[index] === ">") return index + 1;
      this.quote = text[index++]!;
    }
  }

  private takeMarkup(): string {
    const { markup } = this;
    this.markup = "";
    this.state = "text";
    return markup;
  }

  private reportTag(tag: string, end: number): void {
    const { elements, handler } = this;
    if (tag[1] !== "/") {
      const start = end - tag.length;
      handler.open(elements.push(tag, start), start);
      if (tag.at(-2) === "/") handler.close(elements.pop(), end);
      return;
    }
    // An end tag closes all that was left open inside its element. A stray one closes nothing.
    const name = tag.slice(2, -1).trim();
    if (!elements.has(name)) return;
    for (let element; element?.qualifiedName !== name;)
      handler.close((element = elements.pop()), end);
  }
}

/** Where to end text that goes on in the next chunk, so that enough of a line of base64 comes at once. */
function cutBeforeShortRun(text: string, from: number, to: number): number {
  const start = runStart(text, to, Math.max(from, to - BASE64_SAMPLE - 1));
  return to - start <= BASE64_SAMPLE ? start : to;
}
