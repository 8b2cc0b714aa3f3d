// The command line, run once on a sample in order to save what V8 compiles for it.

import { loadProgram, saveCache } from "./code-cache.js";

const { run, script } = loadProgram();
void run(process.argv.slice(2)).then(() => saveCache(script));
