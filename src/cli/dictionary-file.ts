import { existsSync, readFileSync } from "node:fs";
import { exceptionsFileOf, loadDictionary } from "../dictionaries/load.js";
import { messageOf, printable, ShyphenError } from "../errors.js";
import type { Language } from "../languages/language.js";

/** Loads `--dictionary FILE`. A `.pat.txt` file brings along the `.hyp.txt` file beside it. */
export function readDictionaryFile(path: string, lang?: string): Language {
  const source = readBytes(path);
  const sibling = exceptionsFileOf(path);
  const exceptions = sibling && existsSync(sibling) ? readBytes(sibling) : undefined;
  return loadDictionary(source, { name: path, lang, exceptions });
}

function readBytes(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (cause) {
    const message = printable(`cannot read the dictionary ${path}: ${messageOf(cause)}`);
    throw new ShyphenError("FILE_ERROR", message, { cause });
  }
}
