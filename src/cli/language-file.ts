import { join } from "node:path";
import type { Language } from "../languages/language.js";
import type { LanguageLoader } from "../languages/library.js";
import { readBytes } from "./files.js";

const loaded = new Map<string, Language>();

/** Reads a bundled language. The library's loader must suit bundlers, which costs it 4 ms more. */
export const loadLanguage: LanguageLoader = (tag) => {
  if (!loaded.has(tag)) {
    const json = readBytes(join(import.meta.dirname, "../compiled", `${tag}.json`));
    loaded.set(tag, JSON.parse(json.toString()) as Language);
  }
  return loaded.get(tag);
};
