import { loadLanguage } from "#bundled-languages";
import type { Platform } from "../engine/setup.js";
import annotated from "../formats/annotated.js";
import html from "../formats/html/index.js";
import markdown from "../formats/markdown/index.js";
import xml from "../formats/xml/index.js";

/** Every reader and, in Node, every language. */
export const fullPlatform: Platform = { loadLanguage, formats: { annotated, html, markdown, xml } };
