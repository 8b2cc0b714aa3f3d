// What the build makes of `kernel/`, where each of these is described.

import type { Instance, Variable } from "../../wasm/instance.js";
import type { Nesting } from "./nesting.js";

export interface Exports extends Instance {
  readonly source: Variable;
  readonly hostName: Variable;
  startDocument(reportsAll: boolean): void;
  clearWatchlist(): void;
  watch(length: number, flags: number): void;
  scan(length: number): number;
  heldLength(): number;
  isInMarkup(): number;
  define(type: number, ...nesting: Nesting): void;
  createHostNode(nameLength: number, isBlock: boolean): number;
  startTag(node: number, isSelfClosing: boolean): void;
  endTag(name: number, length: number): void;
  reopenFormatting(): void;
  closeAll(): void;
}

export interface Host {
  describe(type: number, name: number, length: number): void;
  text(start: number, end: number, isWhole: number): boolean;
  passage(
    prose: number,
    length: number,
    pieces: number,
    piecesLength: number,
    lastMarker: number,
  ): void;
  marker(unit: number): void;
  inlineTag(phrasing: number, look: number, isEnd: number): void;
  wordBreak(start: number, end: number): void;
  attribute(name: number, length: number, isFirst: number): boolean;
  value(start: number, end: number): void;
  template(name: number, length: number, start: number): void;
  endOfTemplate(end: number, mayGoOn: number): void;
  element(node: number, name: number, length: number, hasAttributes: number, look: number): void;
  open(node: number, isChild: number): boolean;
  close(): void;
  tooDeep(depth: number): void;
}

/** The kernel as JavaScript. */
export function instantiateScript(imports: { host: Host }): Exports;
