import { wordsBinary } from "#kernel-binary";
import { Memory } from "./memory.js";
import { type Exports, instantiateScript } from "./words-script.js";
import { Handed, Room } from "./terms.js";
import { webAssembly } from "./web-assembly.js";

const instantiate = webAssembly<Exports>(wordsBinary);

/** One instance of the kernel, with a memory of its own. */
export class Kernel {
  readonly exports: Exports;
  readonly letters: Int32Array;
  readonly weights: Uint8Array;
  private readonly units: Uint16Array;
  readonly breaks: Int32Array;
  readonly handed: Int32Array;
  readonly memory: Memory;

  /** `allocate` is the one time that the memory may grow. */
  constructor(
    allocate: (exports: Exports) => void,
    traitsOf: (codePoint: number) => number = () => 0,
  ) {
    const imports = { text: { traitsOf } };
    const exports = (this.exports = instantiate(imports) ?? instantiateScript(imports));
    allocate(exports);
    const { buffer } = exports.memory;
    this.memory = new Memory(buffer);
    this.letters = new Int32Array(buffer, exports.letters.value, Room.Units);
    this.weights = new Uint8Array(buffer, exports.weights.value, Room.Units + 1);
    this.units = new Uint16Array(buffer, exports.units.value, Room.Units);
    this.breaks = new Int32Array(buffer, exports.breaks.value, Room.Units);
    this.handed = new Int32Array(buffer, exports.handed.value, Handed.Size * Room.Words);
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
