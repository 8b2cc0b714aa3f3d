// The modules as WebAssembly, in base 64. The build writes them for Node. Browsers get none and run
// the script, which keeps bundles small and needs no leave from a page's security policy.

export const wordsBinary: string | undefined = undefined;
export const htmlBinary: string | undefined = undefined;
