// Loops over a typed array run faster than loops over a string, and reach that speed sooner.

/** Where there is a Buffer, it copies between strings and bytes at the speed of memory. */
const NodeBuffer = (globalThis as { Buffer?: typeof Buffer }).Buffer;
export const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
/** Below this length, a loop is quicker than a call into the runtime. */
const SHORT = 48;
const MOST_ARGUMENTS = 8192;
/** Loops that work in blocks may go this far past the end. */
const SLACK = 32;

/** Room for UTF-16 units, which is used again and again. */
export class UnitBuffer {
  units = new Uint16Array(0);
  /** The same memory, to read and write two units at a time. */
  view = new DataView(this.units.buffer);
  private bytes: Buffer | undefined;

  /** Makes room, and forgets the content if it must grow. */
  reserve(length: number): Uint16Array {
    if (length + SLACK > this.units.length) {
      this.units = new Uint16Array(length + (length >> 1) + 64 * SLACK);
      this.view = new DataView(this.units.buffer);
      this.bytes = IS_LITTLE_ENDIAN ? NodeBuffer?.from(this.units.buffer) : undefined;
    }
    return this.units;
  }

  /** Holds `text`, with a space after it. */
  load(text: string): Uint16Array {
    const units = this.reserve(text.length + 1);
    if (this.bytes && text.length > SHORT) this.bytes.write(text, "utf16le");
    else for (let index = 0; index < text.length; index++) units[index] = text.charCodeAt(index);
    units[text.length] = 0x20;
    return units;
  }

  toString(length: number): string {
    if (this.bytes) return this.bytes.toString("utf16le", 0, 2 * length);
    let text = "";
    for (let start = 0; start < length; start += MOST_ARGUMENTS) {
      const units = this.units.subarray(start, Math.min(length, start + MOST_ARGUMENTS));
      text += String.fromCharCode.apply(undefined, units as unknown as number[]);
    }
    return text;
  }
}
