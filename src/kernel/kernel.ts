import { binary, type Exports, type Imports, instantiateScript } from "./compiled.js";
import { Handed, Room } from "./terms.js";

/** What we use of WebAssembly, whose types come only with those of the DOM. */
interface Runtime {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object, imports: Imports) => { exports: Exports };
}

/** Browsers get the script, since a page's security policy may forbid WebAssembly. */
const host = globalThis as { Buffer?: typeof Buffer; WebAssembly?: Runtime };
const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
const NodeBuffer = IS_LITTLE_ENDIAN ? host.Buffer : undefined;

/** Below this length, a loop is quicker than a call into the runtime. */
const SHORT = 48;
const MOST_ARGUMENTS = 8192;

let compiled: object | undefined;

function instantiate(imports: Imports): Exports {
  try {
    if (NodeBuffer && host.WebAssembly) {
      compiled ??= new host.WebAssembly.Module(NodeBuffer.from(binary, "base64"));
      return new host.WebAssembly.Instance(compiled, imports).exports;
    }
  } catch {
    // It is forbidden here, or a limit on address space leaves no room for its memory.
  }
  return instantiateScript(imports);
}

/** One instance of the kernel, with a memory of its own. */
export class Kernel {
  readonly exports: Exports;
  readonly letters: Int32Array;
  readonly weights: Uint8Array;
  readonly units: Uint16Array;
  readonly breaks: Int32Array;
  readonly handed: Int32Array;
  private readonly memory: ArrayBuffer;
  private readonly allUnits: Uint16Array;
  /** Where there is a Buffer, it copies between strings and memory many times faster than a loop. */
  private readonly bytes: Buffer | undefined;

  /** `allocate` is the one time that the memory may grow. */
  constructor(
    traitsOf: (codePoint: number) => number = () => 0,
    allocate?: (exports: Exports) => void,
  ) {
    const exports = (this.exports = instantiate({ text: { traitsOf } }));
    allocate?.(exports);
    const memory = (this.memory = exports.memory.buffer);
    this.letters = new Int32Array(memory, exports.letters.value, Room.Units);
    this.weights = new Uint8Array(memory, exports.weights.value, Room.Units + 1);
    this.units = new Uint16Array(memory, exports.units.value, Room.Units);
    this.breaks = new Int32Array(memory, exports.breaks.value, Room.Units);
    this.handed = new Int32Array(memory, exports.handed.value, Handed.Size * Room.Words);
    this.allUnits = new Uint16Array(memory);
    this.bytes = NodeBuffer?.from(memory);
  }

  writeNumbers(numbers: readonly number[], address: number): void {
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
    const units = new Uint16Array(this.memory, address, length);
    let text = "";
    for (let start = 0; start < length; start += MOST_ARGUMENTS) {
      const some = units.subarray(start, start + MOST_ARGUMENTS);
      text += Reflect.apply(String.fromCharCode, undefined, some) as string;
    }
    return text;
  }
}
