import { loadLanguage } from "#bundled-languages";
import type { Platform } from "../engine/setup.js";
import annotated from "../readers/annotated.js";

/** Every reader and, in Node, every language. */
export const fullPlatform: Platform = { loadLanguage, formats: { annotated } };
