import type { Notation } from "../../outputs/writer.js";
import { startsWithBase64 } from "../../prose/base64.js";
import { PARAGRAPH_END } from "../../unicode.js";
import { EmbeddedHtml } from "../html/embedded-html.js";
import { APART, BLOCK, INLINE, Phrasing, type Role } from "../markup/element.js";
import { CDATA_NOTATION, escapeMarkup, nestedIn, XML_NOTATION } from "../markup/notations.js";
import type { Outline } from "../markup/outline.js";
import { Message } from "../message/message.js";
import { vocabularyOf } from "./vocabularies.js";
import type { Content, ProseFields, Vocabulary } from "./vocabulary.js";
import type { XmlElement } from "./xml-element.js";
import type { Characters, XmlHandler } from "./xml-scanner.js";

/** What applies inside an open element. */
interface Level {
  /** The vocabulary of the children, unless their namespace says otherwise. */
  vocabulary: Vocabulary | undefined;
  /** Undefined where character data is not prose. */
  readonly content: Content | undefined;
  /** Whether the element has had text of its own, which makes the unknown elements in it inline. */
  hasText: boolean;
  /** Whether the element is unknown, and may yet turn out to be a block. */
  readonly isUndecided: boolean;
}

/** Where unknown elements touch, the rules for `span` say whether they hold one word or two. */
const UNKNOWN: Role = { flow: "inline", phrasing: Phrasing.Span };
/** The names that most vocabularies have for notes and their calls. */
const NOTE = /note|^(?:fn|sup)$/i;

const ESCAPED_HTML = nestedIn(XML_NOTATION, escapeMarkup);
const NOTATIONS: Record<Content, { escaped: Notation; cdata: Notation }> = {
  text: { escaped: XML_NOTATION, cdata: CDATA_NOTATION },
  message: { escaped: XML_NOTATION, cdata: CDATA_NOTATION },
  // HTML in a CDATA section has its own references, so it is written just as XML is.
  html: { escaped: ESCAPED_HTML, cdata: XML_NOTATION },
  // A program that takes it for text would show a reference in CDATA as it stands.
  htmlOrText: { escaped: ESCAPED_HTML, cdata: { ...XML_NOTATION, entities: undefined } },
};

/** Finds the prose among the elements and character data of XML, by what their vocabulary says. */
export class XmlProse implements XmlHandler {
  private readonly levels: Level[] = [
    { vocabulary: undefined, content: "text", hasText: false, isUndecided: false },
  ];
  private declaration = "";
  private html: EmbeddedHtml | undefined;
  /** The open string of a catalogue, and the element that holds it. */
  private message: Message | undefined;
  private field: { element: XmlElement; notations: ProseFields["notations"] } | undefined;
  /** What the text since the last tag has shown itself to be. */
  private textSoFar: "spaces" | "prose" | "base64" = "spaces";
  /** An undecided element has ended. It was a block, unless text comes next. */
  private afterUndecided = false;

  constructor(private readonly outline: Outline) {}

  get heldFrom(): number {
    return (this.html ?? this.message)?.heldFrom ?? Infinity;
  }

  /** To be called at the end of a chunk, so that its output need not wait for the next. */
  flush(): void {
    this.html?.flush();
  }

  doctype(declaration: string): void {
    this.declaration ||= declaration;
  }

  open(element: XmlElement): void {
    this.finishText();
    const outer = this.levels.at(-1)!;
    const vocabulary = vocabularyOf(element, outer.vocabulary, this.declaration);
    const fields = vocabulary?.fields;
    // A child that shows the vocabulary of the root shows it for its siblings too.
    if (element.parent?.namespace === element.namespace || fields) outer.vocabulary ??= vocabulary;

    const known = vocabulary?.roleOf(element);
    const isUndecided = !known && !outer.hasText && !this.message;
    if (isUndecided) this.outline.marker(PARAGRAPH_END);
    const role = completeRole(element, known);
    (this.message ?? this.outline).open(element, role);

    let content = fields ? fields.contentOf(element) : "text";
    if (this.message) {
      content = role.content === "verbatim" ? undefined : outer.content;
    } else if (fields && content === "message") {
      const { escapes, notations, isData } = fields;
      this.message = new Message(this.outline, {
        escapes,
        isSetting: (it) => isData?.(element, it),
      });
      this.field = { element, notations };
    }
    const inner = fields && content ? fields.markup : vocabulary;
    this.levels.push({ vocabulary: inner, content, hasText: false, isUndecided });
  }

  close(element: XmlElement): void {
    this.finishText();
    if (element === this.field?.element) {
      this.message!.end();
      this.message = this.field = undefined;
    }
    (this.message ?? this.outline).close();
    this.afterUndecided = this.levels.pop()!.isUndecided;
  }

  characters({ kind, text, start, end }: Characters): void {
    const level = this.levels.at(-1)!;
    const { content } = level;
    // Embedded HTML must be read even inside its own `<code>`, or the end tag would be missed.
    if (!content || (this.outline.isVerbatim && !this.html)) return;
    if (this.textSoFar === "spaces" && /\S/.test(text)) {
      const isData = startsWithBase64(text) && !this.outline.rules.unprotect.includes("base64");
      this.textSoFar = isData ? "base64" : "prose";
      level.hasText = true;
      this.afterUndecided = false;
    }
    if (this.textSoFar === "base64") return;

    const isHtml = content === "html" || content === "htmlOrText";
    if (isHtml) this.html ??= new EmbeddedHtml(this.outline, true);
    const output = this.html ?? this.message ?? this.outline;
    const { escaped, cdata } = this.field?.notations ?? NOTATIONS[content];
    if (kind === "reference") output.reference(text, start, end, escaped);
    else output.text(text, start, kind === "cdata" ? cdata : escaped);
  }

  private finishText(): void {
    this.html?.end(true);
    this.html = undefined;
    if (this.afterUndecided) this.outline.marker(PARAGRAPH_END);
    this.afterUndecided = false;
    this.textSoFar = "spaces";
  }
}

/** Adds what does not depend on the vocabulary: being the root, and a language given inside. */
function completeRole(element: XmlElement, known: Role | undefined): Role {
  const { name, parent, declaredLanguage } = element;
  if (parent && declaredLanguage === undefined) return known ?? (NOTE.test(name) ? APART : UNKNOWN);
  const role = known ?? (declaredLanguage === undefined ? INLINE : BLOCK);
  return { ...role, language: declaredLanguage ?? role.language, isRoot: !parent };
}
