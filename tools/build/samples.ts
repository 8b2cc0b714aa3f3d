// Takes the samples out of the compiled table of syntaxes. Only the tests read them, from the
// source, and no bundler could leave them out.

import { readFileSync, writeFileSync } from "node:fs";

const TABLE = "dist/prose/syntaxes.js";
const SAMPLE = /\bsample: (?:"(?:[^"\\]|\\.)*"|'[^']*'|raw `[^`]*`),/g;

writeFileSync(TABLE, readFileSync(TABLE, "utf8").replace(SAMPLE, ""));
