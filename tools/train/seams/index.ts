/** Writes patterns/de-1996/seams.txt. Build first, then run `npx tsx tools/train/seams/index.ts`. */
import { writeFileSync } from "node:fs";
import { breaksOf } from "./breaks.js";
import { Labeller } from "./labels.js";
import { buildModel } from "./model.js";
import { readSources } from "./sources.js";

const sources = readSources();
const labeller = new Labeller(sources, breaksOf);
const words = sources.lexemes.map((lexeme) => ({ ...lexeme, seams: labeller.seamsOf(lexeme) }));
const target = new URL("../../../patterns/de-1996/seams.txt", import.meta.url);
writeFileSync(target, buildModel(words, breaksOf));
