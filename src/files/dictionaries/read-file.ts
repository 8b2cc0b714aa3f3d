import { existsSync } from "node:fs";
import { exceptionsFileOf, loadDictionary } from "./load.js";
import type { Language } from "../../languages/language.js";
import { readBytes } from "../disk.js";

/** Loads `--dictionary FILE`. A `.pat.txt` file brings along the `.hyp.txt` file beside it. */
export function readDictionaryFile(path: string): Language {
  const source = readBytes(path);
  const sibling = exceptionsFileOf(path);
  const exceptions = sibling && existsSync(sibling) ? readBytes(sibling) : undefined;
  return loadDictionary(source, { name: path, exceptions });
}
