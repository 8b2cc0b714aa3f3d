import type { Instance } from "./instance.js";

/** What we use of WebAssembly, whose types come only with those of the DOM. */
interface Runtime {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Instance };
}

const host = globalThis as unknown as { Buffer?: typeof Buffer; WebAssembly?: Runtime };
const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** Undefined where there is none, or where its byte order is not that of WebAssembly. */
export const NodeBuffer = IS_LITTLE_ENDIAN ? host.Buffer : undefined;

/** A function that makes instances of a module, which is given in base 64, if that can be done here. */
export function webAssembly(binary: string): (imports: object) => Instance | undefined {
  let compiled: object | undefined;
  return (imports) => {
    if (!NodeBuffer || !host.WebAssembly) return undefined;
    try {
      compiled ??= new host.WebAssembly.Module(NodeBuffer.from(binary, "base64"));
      return new host.WebAssembly.Instance(compiled, imports).exports;
    } catch {
      // WebAssembly is forbidden, the processor lacks SIMD, or the address space is limited.
      return undefined;
    }
  };
}
