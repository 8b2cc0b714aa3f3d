import { PARAGRAPH_END } from "../../unicode.js";
import { EmbeddedHtml } from "../html/embedded-html.js";
import { BLOCK, INLINE } from "../markup/element.js";
import {
  CDATA_NOTATION,
  ESCAPED_HTML_NOTATION,
  HTML_IN_CDATA_NOTATION,
  XML_NOTATION,
} from "../markup/notations.js";
import type { Outline } from "../markup/outline.js";
import { contentOf, FEED } from "./feed.js";
import { vocabularyOf, XHTML } from "./vocabularies.js";
import type { Vocabulary } from "./vocabulary.js";
import type { XmlElement } from "./xml-element.js";
import type { Characters, XmlHandler } from "./xml-scanner.js";

interface Level {
  /** That of its children, unless their namespace says otherwise. */
  vocabulary: Vocabulary | undefined;
  /** How to read its character data; undefined where that is no prose. */
  readonly content: "text" | "html" | undefined;
  /** Whether it has had text of its own, which makes the unknown elements in it inline. */
  hasText: boolean;
  /** Whether it is an unknown element that may yet turn out to be a block. */
  readonly isUndecided: boolean;
}

/** Finds the prose among the elements and character data of XML, by what their vocabulary says. */
export class XmlProse implements XmlHandler {
  private readonly levels: Level[] = [
    { vocabulary: undefined, content: "text", hasText: false, isUndecided: false },
  ];
  private declaration = "";
  private html: EmbeddedHtml | undefined;
  /** An undecided element has ended. It was a block, unless text comes next. */
  private afterUndecided = false;

  constructor(private readonly outline: Outline) {}

  get heldFrom(): number {
    return this.html?.heldFrom ?? Infinity;
  }

  doctype(declaration: string): void {
    this.declaration ||= declaration;
  }

  open(element: XmlElement): void {
    this.finishText();
    const outer = this.levels.at(-1)!;
    // What a feed does not define is data, even if we know its namespace.
    const vocabulary =
      outer.vocabulary === FEED ? FEED : vocabularyOf(element, outer.vocabulary, this.declaration);
    if (element.parent?.namespace === element.namespace || vocabulary === FEED)
      outer.vocabulary ??= vocabulary;

    const role = vocabulary?.roleOf(element);
    const isUndecided = !role && !outer.hasText;
    if (isUndecided) this.outline.marker(PARAGRAPH_END);
    const language = element.declaredLanguage;
    this.outline.open(element, role ?? (language ? { ...BLOCK, language } : INLINE));

    const content = vocabulary === FEED ? contentOf(element) : "text";
    this.levels.push({
      vocabulary: vocabulary === FEED && content ? XHTML : vocabulary,
      content,
      hasText: false,
      isUndecided,
    });
  }

  close(): void {
    this.finishText();
    this.outline.close();
    this.afterUndecided = this.levels.pop()!.isUndecided;
  }

  characters({ kind, text, start, end }: Characters): void {
    const level = this.levels.at(-1)!;
    // Embedded HTML must be read even inside its own `<code>`, or the end tag would be missed.
    if (!level.content || (this.outline.isVerbatim && !this.html)) return;
    if (!level.hasText && /\S/.test(text)) {
      level.hasText = true;
      this.afterUndecided = false;
    }
    const isHtml = level.content === "html";
    const output = isHtml ? (this.html ??= new EmbeddedHtml(this.outline)) : this.outline;
    const [escaped, raw] = isHtml
      ? [ESCAPED_HTML_NOTATION, HTML_IN_CDATA_NOTATION]
      : [XML_NOTATION, CDATA_NOTATION];
    if (kind === "reference") output.reference(text, start, end, escaped);
    else output.text(text, start, kind === "cdata" ? raw : escaped);
  }

  private finishText(): void {
    this.html?.end(true);
    this.html = undefined;
    if (this.afterUndecided) this.outline.marker(PARAGRAPH_END);
    this.afterUndecided = false;
  }
}
