import { decodeHTMLStrict } from "entities/decode";
import type { Token } from "micromark-util-types";
import { OBJECT, WORD_END } from "../../unicode.js";
import { EmbeddedHtml } from "../html/embedded-html.js";
import { bareElement } from "../markup/element.js";
import { HTML_NOTATION } from "../markup/notations.js";
import type { Outline } from "../markup/outline.js";
import { ELEMENTS, NO_PROSE } from "./constructs.js";
import type { Section } from "./sections.js";
import { HEADING, MARKDOWN_NOTATION, URL_TO_SPACE } from "./syntax.js";

/** Finds the prose among micromark's events. */
export class MarkdownProse {
  private readonly html: EmbeddedHtml;
  private section: Section = { start: 0, text: "", events: [] };
  private inHtml = false;
  /** Their offsets in the section, the last first. */
  private spacesAfterUrls: number[] = [];

  constructor(private readonly outline: Outline) {
    this.html = new EmbeddedHtml(outline);
  }

  read(section: Section): void {
    this.section = section;
    this.spacesAfterUrls = Array.from(
      section.text.matchAll(URL_TO_SPACE),
      (url) => url.index + url[0].length,
    ).reverse();
    let skipped: Token | undefined;
    for (const [index, [kind, token]] of section.events.entries()) {
      if (skipped) {
        if (token === skipped) skipped = undefined;
      } else if (kind === "exit") {
        this.exit(token);
      } else {
        const marker = this.isOwnLabel(token, index) ? OBJECT : NO_PROSE.get(token.type);
        if (marker === undefined) {
          this.enter(token);
        } else {
          this.outline.marker(marker);
          skipped = token;
        }
      }
    }
  }

  end(): void {
    this.html.end(false);
  }

  /** The text of `[this]` and `[this][]` is also the label that must match a definition. */
  private isOwnLabel(token: Token, index: number): boolean {
    if (token.type !== "link") return false;
    const label = this.section.events[index + 1]![1];
    return ["", "[]"].includes(this.section.text.slice(label.end.offset, token.end.offset));
  }

  private enter(token: Token): void {
    const { elements } = this.html;
    const name = ELEMENTS.get(token.type);
    if (name) elements.startTag(bareElement(name));
    else if (token.type === "listItemPrefix") elements.startTag(bareElement("li"));
    else if (isHeading(token))
      elements.startTag(bareElement(this.headingName(token)), false, HEADING);
    else if (token.type === "htmlFlow" || token.type === "htmlText") this.inHtml = true;
    else this.readText(token);
  }

  private exit(token: Token): void {
    const name = isHeading(token) ? this.headingName(token) : ELEMENTS.get(token.type);
    if (name) this.html.elements.endTag(name);
    if (token.type === "htmlFlow") this.html.endLine(this.section.start + token.end.offset);
    if (token.type === "htmlFlow" || token.type === "htmlText") this.inHtml = false;
  }

  private readText(token: Token): void {
    const { type } = token;
    if (!/^(?:data|lineEnding|character(?:Escape|Reference)|html(?:Flow|Text)Data)$/.test(type))
      return;
    const text = this.textOf(token);
    const start = this.section.start + token.start.offset;
    if (this.inHtml) {
      this.html.text(text, start, HTML_NOTATION);
      return;
    }
    this.html.elements.reopenFormatting();
    if (type === "lineEnding") this.outline.marker("\n");
    else if (type === "data") this.readData(token);
    else this.outline.reference(decode(text), start, start + text.length, MARKDOWN_NOTATION);
  }

  /** The space after a bare URL is reported as markup, since tying it would lengthen the link. */
  private readData({ start, end }: Token): void {
    const { outline, section } = this;
    let position = start.offset;
    const report = (to: number): void =>
      outline.text(section.text.slice(position, to), section.start + position, MARKDOWN_NOTATION);
    for (; (this.spacesAfterUrls.at(-1) ?? Infinity) < end.offset; this.spacesAfterUrls.pop()) {
      const space = this.spacesAfterUrls.at(-1)!;
      if (space < position) continue;
      report(space);
      outline.marker(" ");
      position = space + 1;
    }
    report(end.offset);
  }

  private headingName(token: Token): string {
    const text = this.textOf(token);
    if (token.type === "atxHeading") return `h${/#+/.exec(text)![0].length}`;
    return text.trimEnd().endsWith("=") ? "h1" : "h2";
  }

  private textOf({ start, end }: Token): string {
    return this.section.text.slice(start.offset, end.offset);
  }
}

function isHeading({ type }: Token): boolean {
  return type === "atxHeading" || type === "setextHeading";
}

/** What an escape or a character reference stands for in the prose. */
function decode(text: string): string {
  if (text.startsWith("&")) return decodeHTMLStrict(text);
  // An escaped dollar opens no formula, and to some renderers an escaped bracket does.
  if (text === "\\$") return WORD_END;
  return /[()[\]]/.test(text) ? text : text.slice(1);
}
