import { quote, theOption } from "../../errors.js";
import { lengthWithoutMarks } from "../../limits.js";
import type { Notation } from "../../outputs/writer.js";
import { PARAGRAPH_END } from "../../unicode.js";
import { bareElement, BLOCK } from "../markup/element.js";
import type { Outline } from "../markup/outline.js";
import { Message } from "../message/message.js";
import type { ReaderContext } from "../reader.js";
import { isHeading, isNoteForTranslators, readsAsProse } from "./catalogue.js";
import type { Fields } from "./fields.js";
import { ARB_LOCALE, type Location, Locator, type Part } from "./parts.js";
import { decodeString, JSON_ESCAPES, type JsonHandler, type Key } from "./scanner.js";

/** A value waits at least this many characters for the other fields of its objects. */
const LONGEST_WAIT = 500_000;

const PART = bareElement("");
const HEADING = bareElement("h1");

/** The options that concern JSON, compiled. */
export interface JsonRules {
  readonly notation: Notation;
  readonly fields: Fields | undefined;
  readonly langPath: readonly string[] | undefined;
  /** Whether titles get other breaks than the rest. */
  readonly marksHeadings: boolean;
}

interface Value {
  readonly location: Location;
  readonly source: string;
  readonly start: number;
  /** The same without the marks so far, so that a second run waits just as long as the first. */
  readonly position: number;
}

/**
 * Chooses the strings that are prose, and reads each as a message. An object may name its language
 * or its kind after the text that they apply to, so its strings wait until it ends.
 */
export class JsonProse implements JsonHandler {
  private readonly locator: Locator;
  private waiting: Value[] = [];
  /** The objects that are open in the outline, outermost first. */
  private readonly openParts: Part[] = [];
  private openRecord: Part | undefined;
  private marks = 0;
  private isEmpty = true;
  private isPandoc = false;
  private hasProse = false;

  constructor(
    private readonly outline: Outline,
    private readonly context: ReaderContext,
    private readonly rules: JsonRules,
  ) {
    this.locator = new Locator(rules.fields, rules.langPath);
  }

  get heldFrom(): number {
    return this.waiting[0]?.start ?? Infinity;
  }

  open(key: Key, isArray: boolean): void {
    this.isEmpty = false;
    this.locator.open(key, isArray);
  }

  close(): void {
    const { role, top } = this.locator.close();
    this.isPandoc ||= top?.kind === "pandoc";
    if (this.locator.isSettled) this.settle();
    else if (role === "item" && top!.kind === "feed" && top!.feedLanguage) this.release();
  }

  string(key: Key, source: string, start: number): void {
    this.isEmpty = false;
    const location = this.locator.locate(key, "string");
    const isLanguage = this.locator.declare(key, () => decodeString(source));
    if (key === ARB_LOCALE && location.part === location.top)
      this.outline.declareLanguage(decodeString(source));
    const position = start - this.marks;
    if (location.choice !== "ignored" && !isLanguage) {
      this.waiting.push({ location, source, start, position });
      this.marks += source.length - lengthWithoutMarks(source);
    }
    const waited = position - (this.waiting[0]?.position ?? position);
    if (this.locator.isSettled) this.settle();
    else if (waited > 2 * LONGEST_WAIT) this.release(position - LONGEST_WAIT);
  }

  /** Says so if all of the document was left alone. */
  end(): void {
    if (this.hasProse || this.isEmpty) return;
    const { fields } = this.rules;
    const message = fields
      ? `no string stands in a field named ${fields.given.map(quote).join(" or ")}`
      : this.isPandoc
        ? `this is Pandoc's JSON; set ${theOption("from")} to pandoc`
        : `no value reads as prose; name the fields that are with ${theOption("fields")}`;
    this.context.warn({ code: "LEFT_ALONE", message });
  }

  /** Reads all that waits, and ends its record, so that the line of a live stream comes out. */
  private settle(): void {
    this.release();
    this.enter(undefined, false);
  }

  /** Reads the waiting values that start before `position`. */
  private release(position = Infinity): void {
    let count = 0;
    for (const value of this.waiting) {
      if (value.position >= position) break;
      if (this.isProse(value)) this.read(value);
      count++;
    }
    this.waiting = this.waiting.slice(count);
  }

  private isProse({ location, source }: Value): boolean {
    const { name, choice, role, top, part } = location;
    if (choice === "named") return true;
    if (top?.kind === "feed" && !this.rules.fields) return role === "prose";
    if (part?.kind === "code" || top?.kind === "pandoc") return false;
    const entry = part?.outer === top ? part : part?.outer?.outer;
    if (entry?.kind === "message" && isNoteForTranslators(name, entry !== part)) return false;
    return readsAsProse(name, decodeString(source));
  }

  private read({ location: { name, top, part }, source, start }: Value): void {
    const { outline, rules } = this;
    const isFeed = top?.kind === "feed";
    this.hasProse = true;
    this.enter(part, isFeed);
    const inHeading = rules.marksHeadings && isHeading(name);
    if (inHeading) outline.open(HEADING, BLOCK);
    const isPlainText = isFeed && name !== "content_html";
    const message = new Message(outline, { escapes: JSON_ESCAPES, isPlainText });
    message.text(source, start, rules.notation);
    message.end();
    if (inHeading) outline.close();
    outline.marker(PARAGRAPH_END);
  }

  /** Makes `innermost` the open object: the outline gets its languages, and the engine its record. */
  private enter(innermost: Part | undefined, isFeed: boolean): void {
    const { openParts, outline, context } = this;
    const languageOf = (part: Part | undefined): string | undefined =>
      part?.language || (isFeed ? part?.feedLanguage : undefined);
    const parts: Part[] = [];
    let record: Part | undefined;
    for (let part = innermost; part; part = part.outer) {
      if (languageOf(part)) parts.unshift(part);
      if (part.record !== undefined) record ??= part;
    }
    if (this.openRecord && record !== this.openRecord) context.languages?.endRecord();
    while (openParts.at(-1) !== parts[openParts.length - 1]) {
      openParts.pop();
      outline.close();
    }
    for (const part of parts.slice(openParts.length)) {
      openParts.push(part);
      outline.open(PART, {
        flow: "block",
        language: languageOf(part),
        isRoot: part.kind === "feed",
      });
    }
    if (record && record !== this.openRecord)
      context.languages?.startRecord(record.record!, languageOf(parts.at(-1)));
    this.openRecord = record;
  }
}
