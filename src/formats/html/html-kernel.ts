import { htmlBinary } from "#kernel-binary";
import { checkLimit, ELEMENT_DEPTH } from "../../limits.js";
import { type Exports, type Host, instantiateScript } from "./kernel-script.js";
import type { Phrasing } from "../markup/element.js";
import type { Watchlist } from "../markup/watchlist.js";
import { HtmlCapacity } from "./constants.js";
import { nestingOf } from "./nesting.js";
import { Memory } from "../../wasm/memory.js";

/** Takes the calls that `kernel/host.ts` describes, with strings for names. */
export interface HtmlListener {
  text(start: number, end: number, isWhole: boolean): boolean;
  passage(prose: string, pieces: Int32Array, lastMarker: string): void;
  marker(character: string): void;
  inlineTag(phrasing: Phrasing, look: number, isEnd: boolean): void;
  wordBreak(start: number, end: number): void;
  attribute(name: string, isFirst: boolean): boolean;
  value(start: number, end: number): void;
  template(name: string, start: number): void;
  endOfTemplate(end: number, mayGoOn: boolean): void;
  element(node: number, name: string, hasAttributes: boolean, look: number): void;
  open(node: number, isChild: boolean): boolean;
  close(): void;
}

/** One instance of the kernel for HTML. */
export class HtmlKernel {
  readonly exports: Exports;
  /** The listener of the document that is being read. */
  listener: HtmlListener | undefined;
  private readonly memory: Memory;
  private readonly source: number;
  private readonly hostName: number;
  private watchlist: Watchlist | undefined;

  constructor() {
    const imports = { host: this.createHost() };
    const exports = (this.exports =
      (htmlBinary?.(imports) as Exports | undefined) ?? instantiateScript(imports));
    this.memory = new Memory(exports.memory.buffer);
    this.source = exports.source.value;
    this.hostName = exports.hostName.value;
  }

  /** Only the elements on `watchlist` will be reported, unless it `reportsAll`. */
  startDocument(watchlist: Watchlist, reportsAll: boolean): void {
    this.exports.startDocument(reportsAll || watchlist.matchesAll);
    if (watchlist === this.watchlist) return;
    this.watchlist = watchlist;
    this.exports.clearWatchlist();
    for (const [why, names] of watchlist.rows) {
      const list = `${names.join(" ")} `;
      for (let start = 0; start < list.length; start += HtmlCapacity.Name)
        this.exports.watch(this.writeName(list.slice(start)), why);
    }
  }

  /** Reads the start of a text, and returns how far. */
  scan(text: string): number {
    const piece = text.slice(0, HtmlCapacity.Units);
    this.memory.writeText(piece, this.source);
    return this.exports.scan(piece.length);
  }

  /** A node for an element that is not in the source, to give to `exports.startTag`. */
  createNode(name: string, isBlock: boolean): number {
    return this.exports.createHostNode(this.writeName(name), isBlock);
  }

  endTag(name: string): void {
    this.exports.endTag(this.hostName, this.writeName(name));
  }

  /** Puts a name where the kernel expects one, and returns its length. */
  private writeName(name: string): number {
    const kept = name.slice(0, HtmlCapacity.Name);
    this.memory.writeText(kept, this.hostName);
    return kept.length;
  }

  private createHost(): Host {
    const read = (address: number, length: number): string => this.memory.readText(address, length);
    return {
      describe: (type, name, length) => this.exports.define(type, ...nestingOf(read(name, length))),
      text: (start, end, isWhole) => this.listener!.text(start, end, isWhole !== 0),
      passage: (prose, length, pieces, piecesLength, lastMarker) =>
        this.listener!.passage(
          read(prose, length),
          this.memory.numbersAt(pieces, piecesLength).slice(),
          characterOf(lastMarker),
        ),
      marker: (unit) => this.listener!.marker(characterOf(unit)),
      inlineTag: (phrasing, look, isEnd) => this.listener!.inlineTag(phrasing, look, isEnd !== 0),
      wordBreak: (start, end) => this.listener!.wordBreak(start, end),
      attribute: (name, length, isFirst) =>
        this.listener!.attribute(read(name, length), isFirst !== 0),
      value: (start, end) => this.listener!.value(start, end),
      template: (name, length, start) => this.listener!.template(read(name, length), start),
      endOfTemplate: (end, mayGoOn) => this.listener!.endOfTemplate(end, mayGoOn !== 0),
      element: (node, name, length, hasAttributes, look) =>
        this.listener!.element(node, read(name, length), hasAttributes !== 0, look),
      open: (node, isChild) => this.listener!.open(node, isChild !== 0),
      close: () => this.listener!.close(),
      tooDeep: (depth) => checkLimit(ELEMENT_DEPTH, depth),
    };
  }
}

function characterOf(unit: number): string {
  return unit === 0 ? "" : String.fromCharCode(unit);
}
