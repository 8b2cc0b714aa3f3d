/** Writes patterns/de-1996/seams.txt. Build first, then run `npx tsx tools/train/seams/index.ts`. */
import { writeFileSync } from "node:fs";
import { labelWords } from "./labels.js";
import { buildModel } from "./model.js";
import { readSources } from "./sources.js";

const target = new URL("../../../patterns/de-1996/seams.txt", import.meta.url);
writeFileSync(target, buildModel(labelWords(readSources())));
