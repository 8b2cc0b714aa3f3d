import { binary } from "#kernel-binary";
import { stringOfUnits } from "../unicode.js";
import { type Exports, instantiateScript } from "./compiled.js";
import { Handed, Room } from "./terms.js";
import { NodeBuffer, webAssembly } from "./web-assembly.js";

/** Below this length, a loop is quicker than a call into the runtime. */
const SHORT = 48;

const instantiate = webAssembly<Exports>(binary);

/** One instance of the kernel, with a memory of its own. */
export class Kernel {
  readonly exports: Exports;
  readonly letters: Int32Array;
  readonly weights: Uint8Array;
  private readonly units: Uint16Array;
  readonly breaks: Int32Array;
  readonly handed: Int32Array;
  private readonly memory: ArrayBuffer;
  private readonly allUnits: Uint16Array;
  /** Where there is a Buffer, it copies between strings and memory many times faster than a loop. */
  private readonly bytes: Buffer | undefined;

  /** `allocate` is the one time that the memory may grow. */
  constructor(
    allocate: (exports: Exports) => void,
    traitsOf: (codePoint: number) => number = () => 0,
  ) {
    const imports = { text: { traitsOf } };
    const exports = (this.exports = instantiate(imports) ?? instantiateScript(imports));
    allocate(exports);
    const memory = (this.memory = exports.memory.buffer);
    this.letters = new Int32Array(memory, exports.letters.value, Room.Units);
    this.weights = new Uint8Array(memory, exports.weights.value, Room.Units + 1);
    this.units = new Uint16Array(memory, exports.units.value, Room.Units);
    this.breaks = new Int32Array(memory, exports.breaks.value, Room.Units);
    this.handed = new Int32Array(memory, exports.handed.value, Handed.Size * Room.Words);
    this.allUnits = new Uint16Array(memory);
    this.bytes = NodeBuffer?.from(memory);
  }

  /** Puts text in place for `scan`, with the unit on each side of it. */
  loadText(text: string, before: string, after: string): void {
    this.units[0] = before.charCodeAt(0);
    this.writeText(text, this.units.byteOffset + 2);
    this.units[text.length + 1] = after.charCodeAt(0);
  }

  /** The words that `scan` handed over, safe from its next call. */
  copyHanded(): Int32Array {
    let last = 0;
    while (this.handed[last + Handed.Traits] !== 0) last += Handed.Size;
    return this.handed.slice(0, last + Handed.Size);
  }

  writeNumbers(numbers: ArrayLike<number>, address: number): void {
    new Int32Array(this.memory, address, numbers.length).set(numbers);
  }

  writeText(text: string, address: number): void {
    if (this.bytes && text.length > SHORT) {
      this.bytes.write(text, address, "utf16le");
    } else {
      for (let index = 0; index < text.length; index++)
        this.allUnits[address / 2 + index] = text.charCodeAt(index);
    }
  }

  readText(address: number, length: number): string {
    if (this.bytes) return this.bytes.toString("utf16le", address, address + 2 * length);
    return stringOfUnits(new Uint16Array(this.memory, address, length));
  }
}
