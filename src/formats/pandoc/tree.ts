// Pandoc's JSON as a tree that knows where its text stands in the source.

import { ShyphenError } from "../../errors.js";
import { checkLimit, PANDOC_NESTING, PANDOC_SIZE } from "../../limits.js";
import { isRecord } from "../../options/shapes.js";
import { decodeString, type JsonHandler, type Key } from "../json/scanner.js";

export const SOURCE = Symbol("source");

/** A block, an inline or a value of the metadata: `{"t": "Str", "c": "word"}`. */
export interface Node {
  readonly t: string;
  readonly c?: unknown;
  /** If `c` is a string: what stands between its quotes, and the offset of that. */
  readonly [SOURCE]?: { readonly text: string; readonly start: number };
}

export interface Document {
  readonly meta: Readonly<Record<string, unknown>>;
  readonly blocks: unknown;
}

type Container = Record<PropertyKey, unknown>;

/** Builds what `JSON.parse` would, and hands on each document when it is complete. */
export class TreeBuilder implements JsonHandler {
  private readonly containers: Container[] = [];
  private count = 0;

  constructor(private readonly onDocument: (document: Document) => void) {}

  open(key: Key, isArray: boolean): void {
    const container = (isArray ? [] : {}) as Container;
    if (key !== undefined) this.add(key, container);
    checkLimit(PANDOC_SIZE, ++this.count);
    checkLimit(PANDOC_NESTING, this.containers.push(container));
  }

  close(): void {
    const container = this.containers.pop();
    if (this.containers.length === 0) this.onDocument(asDocument(container));
  }

  string(key: Key, text: string, start: number): void {
    this.add(key, decodeString(text));
    if (key === "c") this.containers.at(-1)![SOURCE] = { text, start };
  }

  literal(key: Key, source: string): void {
    this.add(key, JSON.parse(source));
  }

  private add(key: Key, value: unknown): void {
    if (key === undefined) throw notADocument();
    if (key !== "__proto__") this.containers.at(-1)![key] = value;
  }
}

export function asDocument(value: unknown): Document {
  if (!isRecord(value) || !("pandoc-api-version" in value)) throw notADocument();
  return { meta: isRecord(value.meta) ? value.meta : {}, blocks: value.blocks };
}

export function asNode(value: unknown): Node {
  if (isRecord(value) && typeof value.t === "string") return value as unknown as Node;
  throw notPandoc('an element has no "t"');
}

export function asList(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  const found = value === undefined ? "nothing" : JSON.stringify(value).slice(0, 40);
  throw notPandoc(`expected a list, but found ${found}`);
}

export const SPACES = new Map(Object.entries({ Space: " ", SoftBreak: " ", LineBreak: "\n" }));
/** The nodes whose text comes after attributes, a format or citation keys. */
const SHOWS_LAST = new Set(["Code", "RawInline", "RawBlock", "CodeBlock", "Span", "Cite"]);

/** The text of inlines or blocks, without their formatting. */
export function plainText(value: unknown): string {
  if (Array.isArray(value)) return value.map(plainText).join("");
  if (!isRecord(value)) return typeof value === "string" ? value : "";
  const { t, c } = asNode(value);
  if (SPACES.has(t)) return t === "Space" ? " " : "\n";
  if (t === "Link" || t === "Image") return plainText(asList(c)[1]);
  return plainText(SHOWS_LAST.has(t) ? asList(c).at(-1) : c);
}

function notADocument(): ShyphenError {
  return notPandoc('it has no "pandoc-api-version"; make it with "pandoc -t json"');
}

function notPandoc(problem: string): ShyphenError {
  return new ShyphenError("BAD_INPUT", `not Pandoc's JSON: ${problem}`);
}
