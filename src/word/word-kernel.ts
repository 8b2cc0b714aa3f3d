import { wordsBinary } from "#kernel-binary";
import { Memory } from "../wasm/memory.js";
import { Deferred, Capacity, NOT_PLAIN } from "./constants.js";
import { type Exports, type Imports, instantiateScript } from "./kernel-script.js";

/** One instance of the word kernel, with a memory of its own. Call `start` before anything else. */
export class Kernel {
  readonly exports: Exports;
  memory!: Memory;
  letters!: Int32Array;
  weights!: Uint8Array;
  breaks!: Int32Array;
  deferred!: Int32Array;
  /** Answers `scan` about a word that it has not met before. Positions count from the text's start. */
  breaksOf: Imports["text"]["breaksOf"] = () => NOT_PLAIN;
  private units!: Uint16Array;
  private traitsOf!: (codePoint: number) => number;

  constructor() {
    const imports: Imports = {
      text: {
        traitsOf: (codePoint) => this.traitsOf(codePoint),
        breaksOf: (start, end, traits) => this.breaksOf(start, end, traits),
      },
    };
    this.exports = (wordsBinary?.(imports) as Exports | undefined) ?? instantiateScript(imports);
  }

  /** Forgets the last patterns. `allocate` is the one time that the memory may grow. */
  start(traitsOf: Kernel["traitsOf"], allocate: (exports: Exports) => void): this {
    const { exports } = this;
    this.traitsOf = traitsOf;
    exports.forgetAll();
    allocate(exports);
    const { buffer } = exports.memory;
    this.memory = new Memory(buffer);
    this.letters = this.memory.numbersAt(exports.letters.value, Capacity.Units);
    this.weights = new Uint8Array(buffer, exports.weights.value, Capacity.Units + 1);
    this.units = new Uint16Array(buffer, exports.units.value, Capacity.Units);
    this.breaks = this.memory.numbersAt(exports.breaks.value, Capacity.Units);
    this.deferred = this.memory.numbersAt(exports.deferred.value, Deferred.Size * Capacity.Words);
    return this;
  }

  /** Puts text in place for `scan`, with the unit on each side of it. */
  loadText(text: string, before: string, after: string): void {
    this.units[0] = before.charCodeAt(0);
    this.memory.writeText(text, this.units.byteOffset + 2);
    this.units[text.length + 1] = after.charCodeAt(0);
  }

  /** What `scan` found, safe from its next call. */
  copyResults(breakCount: number): Pick<Kernel, "breaks" | "deferred"> {
    let last = 0;
    while (this.deferred[last + Deferred.Traits] !== 0) last += Deferred.Size;
    return {
      breaks: this.breaks.slice(0, breakCount),
      deferred: this.deferred.slice(0, last + Deferred.Size),
    };
  }
}
