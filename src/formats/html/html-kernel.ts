import { htmlBinary } from "#kernel-binary";
import { checkLimit } from "../../limits.js";
import { type Exports, type Host, instantiateScript } from "./kernel-script.js";
import { type Group, HtmlRoom } from "./constants.js";
import { Memory } from "../../wasm/memory.js";
import { webAssembly } from "../../wasm/web-assembly.js";

/** All that the kernel needs to know of a name. `Kind` in `assembly/html/` describes the fields. */
export interface Nesting {
  /** `Tag` flags. */
  readonly traits: number;
  /** `Group` flags. */
  readonly groups: number;
  readonly marker: string;
  readonly impliedEnds: readonly [groups: Group, barrier: Group];
  readonly endTagBarrier: Group;
}

/** Hears what `assembly/html/host.ts` describes, with strings for names. */
export interface HtmlListener {
  text(start: number, end: number, isWhole: boolean): boolean;
  passage(prose: string, pieces: Int32Array, lastMarker: string): void;
  marker(character: string): void;
  wordBreak(start: number, end: number): void;
  attribute(name: string): boolean;
  value(start: number, end: number): void;
  template(name: string, end: number): void;
  endOfTemplate(end: number, mayGoOn: boolean): void;
  element(entry: number, name: string, hasTag: boolean): void;
  open(entry: number): boolean;
  close(): void;
}

const instantiate = webAssembly(htmlBinary) as (imports: object) => Exports | undefined;

/** One instance of the kernel for HTML. */
export class HtmlKernel {
  readonly exports: Exports;
  /** That of the document it is reading. */
  listener: HtmlListener | undefined;
  private readonly memory: Memory;
  private readonly source: number;
  private readonly ownName: number;

  constructor(private readonly nestingOf: (name: string) => Nesting) {
    const imports = { host: this.createHost() };
    const exports = (this.exports = instantiate(imports) ?? instantiateScript(imports));
    this.memory = new Memory(exports.memory.buffer);
    this.source = exports.source.value;
    this.ownName = exports.ownName.value;
  }

  /** Reads the start of a text, and returns how far. */
  scan(text: string): number {
    const piece = text.slice(0, HtmlRoom.Units);
    this.memory.writeText(piece, this.source);
    return this.exports.scan(piece.length);
  }

  /** An entry for an element that is not in the source, to give to `exports.startTag`. */
  createEntry(name: string, isBlock: boolean): number {
    return this.exports.createOwnEntry(this.writeName(name), isBlock);
  }

  endTag(name: string): void {
    this.exports.endTag(this.ownName, this.writeName(name));
  }

  /** Returns its length. */
  private writeName(name: string): number {
    const kept = name.slice(0, HtmlRoom.Name);
    this.memory.writeText(kept, this.ownName);
    return kept.length;
  }

  private createHost(): Host {
    const read = (address: number, length: number): string => this.memory.readText(address, length);
    return {
      describe: (kind, name, length) => {
        const { traits, groups, marker, impliedEnds, endTagBarrier } = this.nestingOf(
          read(name, length),
        );
        const unit = marker.charCodeAt(0) || 0;
        this.exports.define(kind, traits, groups, unit, ...impliedEnds, endTagBarrier);
      },
      text: (start, end, isWhole) => this.listener!.text(start, end, isWhole !== 0),
      passage: (prose, length, pieces, piecesLength, lastMarker) =>
        this.listener!.passage(
          read(prose, length),
          this.memory.numbersAt(pieces, piecesLength).slice(),
          characterOf(lastMarker),
        ),
      marker: (unit) => this.listener!.marker(characterOf(unit)),
      wordBreak: (start, end) => this.listener!.wordBreak(start, end),
      attribute: (name, length) => this.listener!.attribute(read(name, length)),
      value: (start, end) => this.listener!.value(start, end),
      template: (name, length, end) => this.listener!.template(read(name, length), end),
      endOfTemplate: (end, mayGoOn) => this.listener!.endOfTemplate(end, mayGoOn !== 0),
      element: (entry, name, length, hasTag) =>
        this.listener!.element(entry, read(name, length), hasTag !== 0),
      open: (entry) => this.listener!.open(entry),
      close: () => this.listener!.close(),
      tooDeep: (depth) => checkLimit("elementDepth", depth),
    };
  }
}

function characterOf(unit: number): string {
  return unit === 0 ? "" : String.fromCharCode(unit);
}
