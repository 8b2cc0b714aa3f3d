// What `build.ts` makes of `assembly/html/`, where each of these is described.

import type { Instance, Variable } from "../../wasm/instance.js";

export interface Exports extends Instance {
  readonly source: Variable;
  readonly ownName: Variable;
  startDocument(reportsAll: boolean): void;
  scan(length: number): number;
  heldLength(): number;
  define(
    kind: number,
    traits: number,
    groups: number,
    marker: number,
    impliedEnds: number,
    impliedEndBarrier: number,
    endTagBarrier: number,
  ): void;
  createOwnEntry(nameLength: number, isBlock: boolean): number;
  startTag(entry: number, isSelfClosing: boolean): void;
  endTag(name: number, length: number): void;
  reopenFormatting(): void;
  closeAll(): void;
}

export interface Host {
  describe(kind: number, name: number, length: number): void;
  text(start: number, end: number, isWhole: number): boolean;
  passage(
    prose: number,
    length: number,
    pieces: number,
    piecesLength: number,
    lastMarker: number,
  ): void;
  marker(unit: number): void;
  wordBreak(start: number, end: number): void;
  attribute(name: number, length: number): boolean;
  value(start: number, end: number): void;
  template(name: number, length: number, end: number): void;
  endOfTemplate(end: number, mayGoOn: number): void;
  element(entry: number, name: number, length: number, hasTag: number): void;
  open(entry: number): boolean;
  close(): void;
  tooDeep(depth: number): void;
}

/** The kernel as JavaScript. */
export function instantiateScript(imports: { host: Host }): Exports;
