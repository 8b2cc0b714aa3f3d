// The kernels as WebAssembly, in base 64. The build writes them for Node. Browsers get none, and run
// the kernels as JavaScript: that keeps bundles small, and no security policy forbids it.

export const wordsBinary: string | undefined = undefined;
export const htmlBinary: string | undefined = undefined;
