import { loadLanguage } from "#bundled-languages";
import type { Platform } from "../engine/setup.js";
import annotated from "../readers/annotated.js";
import html from "../readers/html/index.js";
import markdown from "../readers/markdown/index.js";
import xml from "../readers/xml/index.js";

/** Every reader and, in Node, every language. */
export const fullPlatform: Platform = { loadLanguage, formats: { annotated, html, markdown, xml } };
