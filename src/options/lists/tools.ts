import { doubtsAbout } from "./doubts.js";
import { anySyntax } from "./other-programs.js";

/** What word lists can do without, and the smallest bundles lack: other syntaxes, and a check for mistakes. */
export const listTools = { anySyntax, doubtsAbout };
export type ListTools = typeof listTools;
