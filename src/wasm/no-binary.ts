// The kernels as WebAssembly. The build writes them for Node. Browsers get none, and run the kernels
// as JavaScript: that keeps bundles small, and no security policy forbids it.

import type { webAssembly } from "./web-assembly.js";

export const wordsBinary: ReturnType<typeof webAssembly> | undefined = undefined;
export const htmlBinary: ReturnType<typeof webAssembly> | undefined = undefined;
