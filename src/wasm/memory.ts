import { stringOfUnits } from "../unicode.js";
import { NodeBuffer } from "./web-assembly.js";

/** Below this length, a loop is quicker than a call into the runtime. */
const SHORT = 48;

/** Moves text and numbers in and out of the memory of an instance, which must not grow any more. */
export class Memory {
  private readonly units: Uint16Array;
  /** Where there is a Buffer, it copies between strings and memory many times faster than a loop. */
  private readonly bytes: Buffer | undefined;

  constructor(private readonly buffer: ArrayBuffer) {
    this.units = new Uint16Array(buffer);
    this.bytes = NodeBuffer?.from(buffer);
  }

  numbersAt(address: number, length: number): Int32Array {
    return new Int32Array(this.buffer, address, length);
  }

  writeNumbers(numbers: ArrayLike<number>, address: number): void {
    this.numbersAt(address, numbers.length).set(numbers);
  }

  writeText(text: string, address: number): void {
    if (this.bytes && text.length > SHORT) {
      this.bytes.write(text, address, "utf16le");
    } else {
      for (let index = 0; index < text.length; index++)
        this.units[address / 2 + index] = text.charCodeAt(index);
    }
  }

  readText(address: number, length: number): string {
    if (this.bytes) return this.bytes.toString("utf16le", address, address + 2 * length);
    return stringOfUnits(new Uint16Array(this.buffer, address, length));
  }
}
