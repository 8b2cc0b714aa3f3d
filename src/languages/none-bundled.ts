import type { LanguageLoader } from "./library.js";

/** For bundles, which take only the languages that were imported. */
export const loadLanguage: LanguageLoader = () => undefined;
