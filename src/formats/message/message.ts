import { matchAt } from "../../expressions.js";
import type { Notation } from "../../outputs/writer.js";
import type { Reason } from "../../prose/guesses.js";
import { hasLetter, OBJECT } from "../../unicode.js";
import { HtmlScanner } from "../html/html-scanner.js";
import type { Element, Role } from "../markup/element.js";
import { escapeMarkup, nestedIn } from "../markup/notations.js";
import type { Outline } from "../markup/outline.js";
import { SourceMap } from "../source-map.js";
import { findPlaceholders, type Placeholder } from "./placeholders.js";

/** A tag, a comment or a character reference. */
const HTML = /<[a-zA-Z/!?]|&#?\w+;/;

/** How a format spells characters in its strings. */
export interface Escapes {
  /** Global. */
  readonly pattern: RegExp;
  decode(escape: string): string;
}

/** What a format knows of one of its messages. */
export interface MessageTraits {
  readonly escapes?: Escapes | undefined;
  /** Whether a tag in it is text, as in the title of a JSON Feed. */
  readonly isPlainText?: boolean;
  /** Tells from the decoded text that a program reads all of it. */
  readonly isSetting?: (text: string) => boolean | undefined;
  /** The positions of access keys that only this format knows. */
  readonly findAccessKeys?: (text: string) => number[];
}

/**
 * One string of a catalogue or a feed. Its format hands it over in pieces. At its end, its inline
 * elements and the prose between its placeholders and HTML tags go to the outline.
 */
export class Message {
  /** Text is joined before its escapes are decoded, since a chunk may end within one. */
  private pending: { text: string; start: number; notation: Notation } | undefined;
  private decoded = "";
  private readonly map = new SourceMap();
  private readonly events: [position: number, event: () => void][] = [];
  private placeholders: Placeholder[] = [];
  private nextPlaceholder = 0;
  private isHtml = false;

  constructor(
    private readonly outline: Outline,
    private readonly traits: MessageTraits,
  ) {}

  /** The offset in the source from which this message may yet report prose. */
  get heldFrom(): number {
    return this.decoded === "" ? (this.pending?.start ?? Infinity) : this.map.startOf(0);
  }

  /** A piece of the source, with its escapes. */
  text(text: string, start: number, notation: Notation): void {
    const { pending } = this;
    if (pending && pending.start + pending.text.length === start) {
      pending.text += text;
    } else if (text !== "") {
      this.decodePending();
      this.pending = { text, start, notation };
    }
  }

  /** Text that the source spells another way. */
  reference(text: string, start: number, end: number, notation: Notation): void {
    this.decodePending();
    if (text === "") return;
    this.map.addReference(text, start, end, notation);
    this.decoded += text;
  }

  open(element: Element, role: Role): void {
    this.defer(() => this.outline.open(element, role));
  }

  close(): void {
    this.defer(() => this.outline.close());
  }

  end(): void {
    this.decodePending();
    const { decoded } = this;
    const { isPlainText, isSetting, findAccessKeys } = this.traits;
    const { unprotect } = this.outline.rules;
    this.placeholders =
      isSetting?.(decoded) && !unprotect.includes("setting")
        ? [{ start: 0, end: decoded.length, kind: "setting" }]
        : withAccessKeys(findPlaceholders(decoded, unprotect), findAccessKeys?.(decoded));
    this.isHtml = !isPlainText && HTML.test(decoded);
    const html = this.isHtml ? this.createScanner() : undefined;
    let position = 0;
    const readTo = (end: number): void => {
      if (html) html.write(decoded.slice(position, end));
      else this.reportText(position, end);
      position = end;
    };
    for (const [eventPosition, event] of this.events) {
      readTo(eventPosition);
      event();
    }
    readTo(decoded.length);
    html?.end(true);
  }

  /** Calls `event` once the prose up to here is reported. */
  private defer(event: () => void): void {
    this.decodePending();
    this.events.push([this.decoded.length, event]);
  }

  private decodePending(): void {
    if (!this.pending) return;
    const { text, start, notation } = this.pending;
    this.pending = undefined;
    const { escapes } = this.traits;
    let position = 0;
    for (let match; escapes && (match = matchAt(escapes.pattern, text, position));) {
      this.addLiteral(text.slice(position, match.index), start + position, notation);
      position = match.index + match[0].length;
      this.reference(escapes.decode(match[0]), start + match.index, start + position, notation);
    }
    this.addLiteral(text.slice(position), start + position, notation);
  }

  private addLiteral(text: string, start: number, notation: Notation): void {
    if (text === "") return;
    this.map.add("literal", text.length, start, start + text.length, notation);
    this.decoded += text;
  }

  private createScanner(): HtmlScanner {
    return new HtmlScanner(
      this.outline,
      {
        text: (text, start) => this.reportText(start, start + text.length),
        reference: (text, start, end) => this.reportReference(text, start, end),
      },
      true,
    );
  }

  private reportText(from: number, to: number): void {
    while (from < to) {
      const placeholder = this.placeholderAfter(from);
      const isInside = placeholder !== undefined && placeholder.start <= from;
      const end = Math.min(to, (isInside ? placeholder.end : placeholder?.start) ?? to);
      if (!isInside) this.reportPieces(from, end);
      else if (placeholder.kind === "choice") this.outline.marker(OBJECT);
      // The prose scanner still sees an argument, which may be a part of a URL.
      else if (placeholder.kind !== "accessKey") this.reportPieces(from, end, placeholder.kind);
      from = end;
    }
  }

  private reportPieces(from: number, to: number, keptBy?: Reason): void {
    const { map, outline } = this;
    while (from < to) {
      const { kind, end, sourceStart, sourceEnd, notation } = map.at(from);
      const piece = this.decoded.slice(from, Math.min(end, to));
      const written = this.adapt(notation);
      if (kind === "literal") outline.text(piece, map.startOf(from), written, keptBy);
      else outline.reference(piece, sourceStart, sourceEnd, written, keptBy);
      from += piece.length;
    }
  }

  /** A character reference of the HTML, which the format may have cut in two, as at a line end. */
  private reportReference(text: string, start: number, end: number): void {
    const { map, outline } = this;
    const isWhole = map.isUnbroken(start, end);
    if (!isWhole && !hasLetter(text)) {
      outline.marker(OBJECT);
      return;
    }
    const isProse = isWhole && end <= (this.placeholderAfter(start)?.start ?? end);
    const notation = this.adapt(map.at(start).notation);
    const keptBy = isProse ? undefined : "reference";
    outline.reference(text, map.startOf(start), map.endBefore(end), notation, keptBy);
  }

  /** The first placeholder that ends after `position`. */
  private placeholderAfter(position: number): Placeholder | undefined {
    while ((this.placeholders[this.nextPlaceholder]?.end ?? Infinity) <= position)
      this.nextPlaceholder++;
    return this.placeholders[this.nextPlaceholder];
  }

  private adapt(notation: Notation): Notation {
    return this.isHtml ? forHtml(notation) : notation;
  }
}

/** Adds the keys that lie in no placeholder. */
function withAccessKeys(placeholders: Placeholder[], keys: number[] = []): Placeholder[] {
  if (keys.length === 0) return placeholders;
  const added = keys.map((start): Placeholder => ({ start, end: start + 1, kind: "accessKey" }));
  let end = 0;
  return [...placeholders, ...added]
    .sort((a, b) => a.start - b.start)
    .filter((it) => it.start >= end && (end = it.end));
}

const htmlNotations = new WeakMap<Notation, Notation>();

/** A user's mark is escaped for the HTML first, and then for the format that holds it. */
function forHtml(notation: Notation): Notation {
  let inner = htmlNotations.get(notation);
  if (!inner) htmlNotations.set(notation, (inner = nestedIn(notation, escapeMarkup)));
  return inner;
}
