import { decodeHTMLAttribute } from "entities/decode";
import { Tokenizer, type TokenizerCallbacks } from "htmlparser2";
import { ZERO_WIDTH_SPACE } from "../../unicode.js";
import type { Element } from "../markup/element.js";
import type { Outline } from "../markup/outline.js";
import { HTML_REFERENCES, ReferenceSplitter, type TextOutput } from "../markup/references.js";
import { Skipper, type SkipState } from "../markup/skipper.js";
import { TextQueue } from "../text-queue.js";
import { END_TAG, PHP, SCRIPT } from "./detours.js";
import type { OpenElements } from "./open-elements.js";
import { isTemplatePart, restOfTemplatedTag } from "./templated-tag.js";

class Tag implements Element {
  /** Only those that a rule may ask for, which are too few to be worth a map. */
  readonly attributes: [name: string, value: string][] = [];
  /** The tokenizer's offset of the first template tag among the attributes. */
  templateStart: number | undefined;

  constructor(
    readonly name: string,
    readonly start: number,
  ) {}

  attribute(name: string): string | undefined {
    for (const attribute of this.attributes) if (attribute[0] === name) return attribute[1];
    return undefined;
  }
}

/** Drives htmlparser2's tokenizer: tags go to the open elements, and text to `output`. */
export class HtmlScanner implements TokenizerCallbacks {
  private readonly tokenizer = new Tokenizer({ decodeEntities: false }, this);
  private readonly source = new TextQueue();
  private readonly references: ReferenceSplitter;
  /** The tokenizer's offsets count from here, where it was last started. */
  private base = 0;
  /** The source before this offset is no longer needed. */
  private position = 0;
  private detour: { skipper: Skipper; closes: string | undefined } | undefined;

  private tag = new Tag("", 0);
  private attributeName: string | undefined;
  private attributeValue = "";

  constructor(
    private readonly outline: Outline,
    private readonly elements: OpenElements,
    private readonly output: TextOutput,
  ) {
    this.references = new ReferenceSplitter(HTML_REFERENCES, output);
  }

  get settled(): number {
    return Math.min(this.position, this.references.heldFrom);
  }

  write(chunk: string): void {
    const start = this.source.end;
    this.source.add(chunk);
    for (let index = 0; index < chunk.length;) {
      if (this.detour) {
        const end = this.detour.skipper.skip(chunk, index);
        index = end < 0 ? chunk.length : end;
        this.position = start + index;
        if (end >= 0) this.endDetour(this.detour.closes);
      } else {
        index = this.tokenize(chunk.slice(index)) - start;
      }
    }
    this.source.forgetBefore(this.position);
  }

  /** What the tokenizer still holds is unfinished markup, and no prose. */
  end(): void {
    this.references.flush();
  }

  ontext(start: number, end: number): void {
    this.position = this.base + end;
    this.elements.reopenFormatting();
    if (!this.outline.isVerbatim) this.references.write(this.slice(start, end), this.base + start);
  }

  onopentagname(start: number, end: number): void {
    this.references.flush();
    this.tag = new Tag(toLowerCase(this.slice(start, end)), this.base + start - 1);
  }

  onattribname(start: number, end: number): void {
    this.attributeName = undefined;
    this.attributeValue = "";
    const written = this.slice(start, end);
    for (const name of this.outline.rules.attributes) {
      if (name.length === written.length && name === toLowerCase(written))
        this.attributeName = name;
    }
    if (isTemplatePart(written)) this.tag.templateStart ??= start;
  }

  onattribdata(start: number, end: number): void {
    // A data URL need not be held. A wbr is reported as a whole, and so must be.
    if (this.tag.name !== "wbr" && this.tag.templateStart === undefined)
      this.position = this.base + end;
    if (this.attributeName !== undefined) this.attributeValue += this.slice(start, end);
  }

  onattribend(): void {
    if (this.attributeName === undefined) return;
    const value = this.attributeValue;
    if (this.tag.attribute(this.attributeName) !== undefined) return;
    this.tag.attributes.push([
      this.attributeName,
      value.includes("&") ? decodeHTMLAttribute(value) : value,
    ]);
  }

  onopentagend(end: number): void {
    this.finishStartTag(end, false);
  }

  onselfclosingtag(end: number): void {
    this.finishStartTag(end, true);
  }

  onclosetag(start: number, end: number): void {
    this.finishMarkup(end);
    this.elements.endTag(toLowerCase(this.slice(start, end)));
    if (this.slice(end, end + 1) !== ">") this.startDetour(END_TAG);
  }

  oncomment(start: number, end: number): void {
    const isPhp = /^<\?(?:php|=)/.test(this.slice(start - 1, Math.min(start + 4, end)));
    this.finishMarkup(end);
    if (isPhp && this.slice(end - 1, end) !== "?") this.startDetour(PHP);
  }

  oncdata(_start: number, end: number): void {
    this.finishMarkup(end);
  }

  ondeclaration(_start: number, end: number): void {
    this.finishMarkup(end);
  }

  isInForeignContext(): boolean {
    return this.elements.isForeign;
  }

  // The tokenizer calls these only when it reads XML, decodes references or is ended.
  readonly onprocessinginstruction = ignore;
  readonly onattribentity = ignore;
  readonly ontextentity = ignore;
  readonly onend = ignore;

  /** Returns the offset at which the tokenizer stopped. */
  private tokenize(text: string): number {
    this.tokenizer.write(text);
    return this.detour ? this.position : this.source.end;
  }

  private finishStartTag(end: number, isSelfClosing: boolean): void {
    const { tag, elements } = this;
    this.finishMarkup(end);
    if (tag.name === "wbr") {
      this.output.reference(ZERO_WIDTH_SPACE, tag.start, this.position);
      return;
    }
    const isScript = tag.name === "script" && !elements.isForeign;
    elements.startTag(tag, isSelfClosing);
    if (isScript) this.startDetour(SCRIPT, tag.name);
    else if (tag.templateStart !== undefined) {
      const rest = restOfTemplatedTag(this.slice(tag.templateStart, end + 1));
      if (rest) this.startDetour(rest);
    }
  }

  /** `end` is the tokenizer's offset of the markup's last character. */
  private finishMarkup(end: number): void {
    this.references.flush();
    this.position = this.base + end + 1;
  }

  private startDetour(state: SkipState, closes?: string): void {
    this.tokenizer.pause();
    this.detour = { skipper: new Skipper(state), closes };
  }

  private endDetour(closes: string | undefined): void {
    if (closes) this.elements.endTag(closes);
    this.detour = undefined;
    this.tokenizer.reset();
    this.base = this.position;
  }

  private slice(start: number, end: number): string {
    return this.source.slice(this.base + start, this.base + end);
  }
}

function ignore(): void {
  // See where it is used.
}

/** Most names are in lower case already, and the built-in is slow on a slice of a non-Latin page. */
function toLowerCase(name: string): string {
  for (let index = 0; index < name.length; index++) {
    const unit = name.charCodeAt(index);
    if (unit >= 0x41 && unit <= 0x5a) return name.toLowerCase();
  }
  return name;
}
