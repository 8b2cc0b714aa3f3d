// What the place of a value in a JSON document says of it.

import { nameSet } from "../markup/element.js";
import { isMetadata } from "./catalogue.js";
import { type Fields, follow, NO_PATHS, type OpenPaths } from "./fields.js";
import type { Key } from "./scanner.js";

/** Flutter's ARB catalogues have their language here. */
export const ARB_LOCALE = "@@locale";
const FEED_VERSION = /^https?:\/\/(?:www\.)?jsonfeed\.org\/version\//;
const ITEM_FIELDS = nameSet("title summary content_text content_html");
/** The names under which APIs and feeds list their records. Other arrays are parts of one record. */
const RECORD_LISTS = nameSet(`items articles entries data results records posts stories news docs
  documents hits edges nodes rows`);

/** An object, or a string that is a record by itself. Its fields fill this in, in any order. */
export interface Part {
  readonly outer: Part | undefined;
  /** Its index, if it is a record: a line of NDJSON, or an item of a list. */
  record: number | undefined;
  /** From `langField`. */
  language?: string;
  /** The field `language`. Outside a feed, that may be a label or a programming language. */
  feedLanguage?: string;
  /** A JSON Feed; Pandoc's tree; a catalogue's entry with a `message`; a span marked as code. */
  kind?: "feed" | "pandoc" | "message" | "code";
}

/** A value, with all that its place says of it. */
export interface Location {
  /** The name of the nearest field. */
  readonly name?: string | undefined;
  readonly paths: OpenPaths;
  /** `named` by `fields`, `guessed` by its name and content, or `ignored`. */
  readonly choice: "named" | "guessed" | "ignored";
  /** What the value is if the object at the top is a JSON Feed. */
  readonly role?: "feed" | "items" | "item" | "prose" | undefined;
  /** Whether the value is an array of records, or lies in some array. */
  readonly list?: "records" | "inside" | undefined;
  /** The object at the top, and the nearest one. */
  readonly top?: Part | undefined;
  readonly part?: Part | undefined;
}

/** Follows the open objects and arrays, and what their fields declare. */
export class Locator {
  private readonly levels: Location[];
  private lines = 0;

  /** `langPath` leads from an object to the field that names its language. */
  constructor(
    private readonly fields: Fields | undefined,
    private readonly langPath: readonly string[] | undefined,
  ) {
    this.levels = [{ paths: fields?.paths ?? NO_PATHS, choice: fields ? "ignored" : "guessed" }];
  }

  open(key: Key, isArray: boolean): void {
    this.levels.push(this.locate(key, isArray ? "array" : "object"));
  }

  /** Returns the value that ends. */
  close(): Location {
    return this.levels.pop()!;
  }

  /** Whether no object is open, so that no later field can say more of the values so far. */
  get isSettled(): boolean {
    return this.levels.at(-1)!.part === undefined;
  }

  locate(key: Key, type: "object" | "array" | "string"): Location {
    const outer = this.levels.at(-1)!;
    const paths = follow(outer.paths, key);
    let { name, choice, part } = outer;
    if (typeof key === "string") {
      name = key;
      // An object in a named field may have ids and URLs beside its prose.
      if (choice !== "ignored") choice = isMetadata(key) ? "ignored" : "guessed";
    }
    if (this.fields?.matches(key, paths)) choice = "named";

    if (key === "pandoc-api-version" && outer.role === "feed") part!.kind = "pandoc";

    let list: Location["list"] = outer.list && "inside";
    if (type === "array" && !list) {
      list = name === undefined || RECORD_LISTS.has(name) ? "records" : "inside";
      // `{"articles": [...]}` holds records, and is not one itself.
      if (list === "records" && outer.top) outer.top.record = undefined;
    }
    const isRecord = type !== "array" && (key === undefined || outer.list === "records");
    if (isRecord) part = { outer: part, record: typeof key === "number" ? key : this.lines++ };
    else if (type === "object") part = { outer: part, record: undefined };
    const role = roleInFeed(outer.role, key, type);
    return { name, paths, choice, role, list, top: role === "feed" ? part : outer.top, part };
  }

  /** Notes what a string says of the objects around it. Tells whether it is the `langField`. */
  declare(key: Key, value: () => string): boolean {
    const { name, role, list, top, part } = this.levels.at(-1)!;
    const owner = this.ownerOfLanguage(key);
    if (owner) owner.language = value();
    // Each of several ARB catalogues in one file
    else if (key === ARB_LOCALE && part !== top) part!.language ??= value();
    else if (key === "language" && (role === "feed" || role === "item"))
      part!.feedLanguage = value();
    if (role === "feed" && key === "version" && FEED_VERSION.test(value())) top!.kind = "feed";
    else if (role === "item" && (key === "content_html" || key === "content_text"))
      top!.kind = "feed";
    else if (top && !list && part?.outer === top && (key === "message" || key === "defaultMessage"))
      part.kind ??= "message";
    else if (name === "marks" && typeof key === "number" && value() === "code") part!.kind = "code";
    return owner !== undefined;
  }

  private ownerOfLanguage(key: Key): Part | undefined {
    const { levels, langPath } = this;
    if (!langPath || key !== langPath.at(-1)) return undefined;
    const names = levels.slice(levels.length + 1 - langPath.length).map(({ name }) => name);
    const isOnPath = names.every((name, step) => name === langPath[step]);
    return isOnPath ? levels.at(-langPath.length)?.part : undefined;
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
