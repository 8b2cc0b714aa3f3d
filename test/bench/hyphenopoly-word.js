// The least that a script needs to hyphenate German text from standard input with Hyphenopoly.

import hyphenopoly from "hyphenopoly";
import { readFileSync, writeFileSync } from "node:fs";

const loaderSync = (file, folder) => readFileSync(new URL(file, folder));
const hyphenate = hyphenopoly.config({ require: ["de"], sync: true, loaderSync }).get("de");
writeFileSync(1, hyphenate(readFileSync(0, "utf8")));
