import { wordsBinary } from "#kernel-binary";
import { Memory } from "../wasm/memory.js";
import { Handed, Room } from "./constants.js";
import { webAssembly } from "../wasm/web-assembly.js";
import { type Exports, instantiateScript } from "./kernel-script.js";

const instantiate = webAssembly(wordsBinary) as (imports: object) => Exports | undefined;

/** One instance of the kernel for words, with a memory of its own. It is of no use until started. */
export class Kernel {
  readonly exports: Exports;
  memory!: Memory;
  letters!: Int32Array;
  weights!: Uint8Array;
  breaks!: Int32Array;
  handed!: Int32Array;
  private units!: Uint16Array;
  private traitsOf!: (codePoint: number) => number;

  constructor() {
    const imports = { text: { traitsOf: (codePoint: number) => this.traitsOf(codePoint) } };
    this.exports = instantiate(imports) ?? instantiateScript(imports);
  }

  /** Forgets its last job. `allocate` is the one time that the memory may grow. */
  start(traitsOf: Kernel["traitsOf"], allocate: (exports: Exports) => void): this {
    const { exports } = this;
    this.traitsOf = traitsOf;
    exports.forgetAll();
    allocate(exports);
    const { buffer } = exports.memory;
    this.memory = new Memory(buffer);
    this.letters = this.memory.numbersAt(exports.letters.value, Room.Units);
    this.weights = new Uint8Array(buffer, exports.weights.value, Room.Units + 1);
    this.units = new Uint16Array(buffer, exports.units.value, Room.Units);
    this.breaks = this.memory.numbersAt(exports.breaks.value, Room.Units);
    this.handed = this.memory.numbersAt(exports.handed.value, Handed.Size * Room.Words);
    return this;
  }

  /** Puts text in place for `scan`, with the unit on each side of it. */
  loadText(text: string, before: string, after: string): void {
    this.units[0] = before.charCodeAt(0);
    this.memory.writeText(text, this.units.byteOffset + 2);
    this.units[text.length + 1] = after.charCodeAt(0);
  }

  /** The words that `scan` handed over, safe from its next call. */
  copyHanded(): Int32Array {
    let last = 0;
    while (this.handed[last + Handed.Traits] !== 0) last += Handed.Size;
    return this.handed.slice(0, last + Handed.Size);
  }
}
