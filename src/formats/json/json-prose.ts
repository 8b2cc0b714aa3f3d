import { quote, theOption } from "../../errors.js";
import type { Warn } from "../../options/scopes.js";
import type { Notation } from "../../outputs/writer.js";
import { PARAGRAPH_END } from "../../unicode.js";
import { bareElement, nameSet } from "../markup/element.js";
import type { Outline } from "../markup/outline.js";
import { Message } from "../message/message.js";
import { isMetadata, readsAsProse } from "./catalogue.js";
import { type Fields, follow, NO_PATHS, type OpenPaths } from "./fields.js";
import { decodeString, JSON_ESCAPES, type JsonHandler, type Key } from "./scanner.js";

/** A value waits at least this many characters for the version and language of its feed. */
const LONGEST_WAIT = 500_000;

const FEED_VERSION = /^https?:\/\/(?:www\.)?jsonfeed\.org\/version\//;
const ITEM_FIELDS = nameSet("title summary content_text content_html");
const PART = bareElement("");

/** An object that may declare a language: one at the top, or one of its `items`. */
interface Part {
  language?: string;
  isFeed?: boolean;
}

/** A value, with all that its place says of it. */
interface Location {
  /** The name of the nearest field. */
  readonly name: string | undefined;
  readonly paths: OpenPaths;
  /** `named` by `fields`, `guessed` by its name and content, or `ignored`. */
  readonly choice: "named" | "guessed" | "ignored";
  /** What the value is if the object at the top is a JSON Feed. */
  readonly role: "feed" | "items" | "item" | "prose" | undefined;
  readonly feed: Part | undefined;
  readonly item: Part | undefined;
}

interface Value {
  readonly location: Location;
  readonly source: string;
  readonly start: number;
}

/**
 * Chooses the strings that are prose, and reads each as a message. A feed may name its version and
 * its languages after the text that they apply to, so the strings of an object at the top wait.
 */
export class JsonProse implements JsonHandler {
  private readonly levels: Location[];
  private waiting: Value[] = [];
  /** The feed and the item that are open in the outline. */
  private readonly openParts: Part[] = [];
  private isEmpty = true;
  private hasProse = false;

  constructor(
    private readonly outline: Outline,
    private readonly fields: Fields | undefined,
    private readonly notation: Notation,
  ) {
    const choice = fields ? "ignored" : "guessed";
    const paths = fields?.paths ?? NO_PATHS;
    this.levels = [
      { name: undefined, paths, choice, role: undefined, feed: undefined, item: undefined },
    ];
  }

  get heldFrom(): number {
    return this.waiting[0]?.start ?? Infinity;
  }

  open(key: Key, isArray: boolean): void {
    this.levels.push(this.locate(key, isArray ? "array" : "object"));
  }

  close(): void {
    const { role, feed } = this.levels.pop()!;
    if (role === "feed" || (role === "item" && feed!.isFeed && feed!.language)) this.release();
  }

  string(key: Key, source: string, start: number): void {
    const location = this.locate(key, "string");
    this.noteDeclaration(key, source);
    if (location.choice !== "ignored") this.waiting.push({ location, source, start });
    if (!location.feed) this.release();
    else if (start - this.heldFrom > 2 * LONGEST_WAIT) this.release(start - LONGEST_WAIT);
  }

  /** Says so if all of the document was left alone. */
  end(warn: Warn): void {
    if (this.hasProse || this.isEmpty) return;
    const message = this.fields
      ? `no string stands in a field named ${this.fields.given.map(quote).join(" or ")}`
      : `no value reads as prose; name the fields that are with ${theOption("fields")}`;
    warn({ code: "LEFT_ALONE", message });
  }

  private locate(key: Key, type: "object" | "array" | "string"): Location {
    this.isEmpty = false;
    const outer = this.levels.at(-1)!;
    const paths = follow(outer.paths, key);
    const role = roleInFeed(outer.role, key, type);
    let { name, choice } = outer;
    if (typeof key === "string") {
      name = key;
      // An object in a named field may have ids and URLs beside its prose.
      if (choice !== "ignored") choice = isMetadata(key) ? "ignored" : "guessed";
    }
    if (this.fields?.matches(key, paths)) choice = "named";
    const feed = role === "feed" ? {} : outer.feed;
    return { name, paths, choice, role, feed, item: role === "item" ? {} : outer.item };
  }

  private noteDeclaration(key: Key, source: string): void {
    const { role, feed, item } = this.levels.at(-1)!;
    if (role !== "feed" && role !== "item") return;
    if (key === "language") (item ?? feed!).language = decodeString(source);
    else if (role === "item") feed!.isFeed ||= key === "content_html" || key === "content_text";
    else if (key === "version") feed!.isFeed ||= FEED_VERSION.test(decodeString(source));
    // Flutter's ARB catalogues have their language here.
    else if (key === "@@locale") this.outline.declareLanguage(decodeString(source));
  }

  /** Reads the waiting values that start before `offset`. */
  private release(offset = Infinity): void {
    let count = 0;
    for (const value of this.waiting) {
      if (value.start >= offset) break;
      if (this.isProse(value)) this.read(value);
      count++;
    }
    this.waiting = this.waiting.slice(count);
  }

  private isProse({ location: { name, choice, role, feed }, source }: Value): boolean {
    if (choice === "named") return true;
    return feed?.isFeed && !this.fields
      ? role === "prose"
      : readsAsProse(name, decodeString(source));
  }

  private read({ location: { feed, item }, source, start }: Value): void {
    this.hasProse = true;
    this.enter(feed?.isFeed ? (item ? [feed, item] : [feed]) : []);
    const message = new Message(this.outline);
    message.escapedText(source, start, JSON_ESCAPES, this.notation);
    message.end();
    this.outline.marker(PARAGRAPH_END);
  }

  /** Makes these the parts that are open in the outline. */
  private enter(parts: Part[]): void {
    const { openParts, outline } = this;
    while (openParts.at(-1) !== parts[openParts.length - 1]) {
      openParts.pop();
      outline.close();
    }
    for (const part of parts.slice(openParts.length)) {
      const isRoot = openParts.push(part) === 1;
      outline.open(PART, { flow: "block", language: part.language || undefined, isRoot });
    }
  }
}

function roleInFeed(outer: Location["role"], key: Key, type: string): Location["role"] {
  if (key === undefined) return type === "object" ? "feed" : undefined;
  if (outer === "items") return type === "object" ? "item" : undefined;
  if (outer === "feed" && key === "items" && type === "array") return "items";
  const isProse =
    outer === "feed" ? key === "description" : outer === "item" && ITEM_FIELDS.has(`${key}`);
  return isProse ? "prose" : undefined;
}
