import { ZERO_WIDTH_SPACE } from "../../unicode.js";
import type { Outline } from "../markup/outline.js";
import { HTML_REFERENCES, ReferenceSplitter, type TextOutput } from "../markup/references.js";
import { quoted, Skipper, type SkipState } from "../markup/skipper.js";
import type { OpenElements } from "./open-elements.js";
import { LONGEST_OPENER, openerFor, SPACES } from "./opener.js";
import { AFTER_OPENER, END_TAG, RAW_TEXT } from "./skipped.js";
import { isQuoted, StartTag, toLowerCase } from "./start-tag.js";

const NAME = `[^${SPACES}/>][^${SPACES}/>=]*`;
const VALUE = `"[^"]*"?|'[^']*'?|[^${SPACES}>]*`;
const ATTRIBUTE = `(${NAME})[${SPACES}]*(?:=[${SPACES}]*(${VALUE}))?`;
/** The end of a tag, or an attribute: its name, and its value with the quotes. It never fails. */
const IN_TAG = new RegExp(`[${SPACES}/]*(?:(>)|${ATTRIBUTE})?`, "y");

/**
 * Splits HTML as a browser does: tags go to the open elements, and text to `output`. It goes by
 * regular expressions, which run at full speed from the first page on.
 */
export class HtmlScanner {
  private readonly opener: RegExp;
  private readonly references: ReferenceSplitter;
  /** What is not yet decided, and its offset. */
  private text = "";
  private start = 0;
  /** The text is read again when this comes, or else at twice its length, which keeps time linear. */
  private awaited = "";
  private awaitedLength = 0;
  private tag: StartTag | undefined;
  private skipping: { skipper: Skipper; closes: string | undefined } | undefined;

  constructor(
    private readonly outline: Outline,
    private readonly elements: OpenElements,
    private readonly output: TextOutput,
  ) {
    this.opener = openerFor(outline.rules);
    this.references = new ReferenceSplitter(HTML_REFERENCES, output);
  }

  get settled(): number {
    // A wbr is reported as a whole.
    const position = this.tag?.name === "wbr" ? this.tag.start : this.start;
    return Math.min(position, this.references.heldFrom);
  }

  write(chunk: string): void {
    const text = (this.text += chunk);
    if (text.length < this.awaitedLength && !chunk.includes(this.awaited)) return;
    this.awaitedLength = 0;
    let index = 0;
    for (let before = -1; before < index && index < text.length;) {
      before = index;
      if (this.skipping) index = this.skip(this.skipping, index);
      else index = this.tag ? this.readInTag(this.tag, index) : this.readText(index);
    }
    this.text = text.slice(index);
    this.start += index;
  }

  /** What is still held is unfinished markup, and no prose. */
  end(): void {
    this.references.flush();
  }

  // Each of these returns where it has read to, which is `from` if it must wait for more.

  /** Reads text, and the opener after it. */
  private readText(from: number): number {
    const { text, opener } = this;
    opener.lastIndex = from;
    const match = opener.exec(text);
    const start = match ? match.index : text.length;
    const end = opener.lastIndex;
    if (start > from) {
      this.elements.reopenFormatting();
      if (!this.outline.isVerbatim)
        this.references.write(text.slice(from, start), this.start + from);
    }
    if (!match) return start;

    const name = match[2];
    if (name === undefined) return this.readOtherOpener(match[0], start);
    const ending = match[3];
    if (end === text.length && ending === undefined) return this.waitFor(">", start);
    this.references.flush();
    if (match[1] === "") {
      this.tag = new StartTag(name, this.start + start, this.outline.rules.attributes);
      if (ending !== undefined) this.finishTag(this.tag, ending, end);
    } else {
      this.elements.endTag(toLowerCase(name));
      if (ending === undefined) this.startSkipping(END_TAG);
    }
    return end;
  }

  /** A comment, a declaration or PHP, once enough is there to tell which. */
  private readOtherOpener(opener: string, start: number): number {
    const seen = this.text.slice(start, start + LONGEST_OPENER);
    if (seen.length < LONGEST_OPENER && !seen.includes(">")) return start;
    this.references.flush();
    const state = AFTER_OPENER[opener];
    if (state) this.startSkipping(state);
    return start + opener.length;
  }

  private readInTag(tag: StartTag, from: number): number {
    IN_TAG.lastIndex = from;
    const match = IN_TAG.exec(this.text)!;
    const end = IN_TAG.lastIndex;
    const name = match[2] ?? "";
    const value = match[3] ?? "";
    if (match[1] !== undefined) this.finishTag(tag, match[0], end);
    else if (end < this.text.length) tag.add(name, value, match[0]);
    else return this.readCutAttribute(tag, name, value, from);
    return end;
  }

  /** The text ends in or right after an attribute, which may yet go on. */
  private readCutAttribute(tag: StartTag, name: string, value: string, from: number): number {
    const quote = value.charAt(0);
    if (!isQuoted(value) || value.includes(quote, 1)) return this.waitFor(">", from);
    if (tag.needs(name)) return this.waitFor(quote, from);
    // So a data URL is never held.
    this.startSkipping(quoted(quote));
    return this.text.length;
  }

  private skip({ skipper, closes }: NonNullable<HtmlScanner["skipping"]>, from: number): number {
    const end = skipper.skip(this.text, from);
    if (end < 0) return this.text.length;
    this.skipping = undefined;
    if (closes) this.elements.endTag(closes);
    return end;
  }

  private waitFor(character: string, from: number): number {
    this.awaited = character;
    this.awaitedLength = 2 * (this.text.length - from);
    return from;
  }

  private finishTag(tag: StartTag, ending: string, end: number): void {
    const { elements } = this;
    this.tag = undefined;
    if (tag.name === "wbr") {
      this.output.reference(ZERO_WIDTH_SPACE, tag.start, this.start + end);
      return;
    }
    const rawText = elements.isForeign ? undefined : RAW_TEXT.get(tag.name);
    elements.startTag(tag, ending.endsWith("/>"));
    if (rawText) this.startSkipping(rawText, tag.name);
    else {
      const rest = tag.restAfter(ending);
      if (rest) this.startSkipping(rest);
    }
  }

  private startSkipping(state: SkipState, closes?: string): void {
    this.skipping = { skipper: new Skipper(state), closes };
  }
}
