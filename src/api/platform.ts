import type { Platform } from "../engine/setup.js";
import type { FormatName } from "../format-registry.js";
import annotated from "../formats/annotated.js";
import html from "../formats/html/index.js";
import json from "../formats/json/index.js";
import markdown from "../formats/markdown/index.js";
import pandoc from "../formats/pandoc/index.js";
import po from "../formats/po/index.js";
import type { ReadableFormat } from "../formats/reader.js";
import text from "../formats/text.js";
import xml from "../formats/xml/index.js";
import { bundledLoaders } from "../options/bundled.js";

const formats: Record<FormatName, ReadableFormat> = {
  text,
  html,
  xml,
  markdown,
  annotated,
  json,
  po,
  pandoc,
};

/** Every reader and, in Node, every language and the detector. */
export const fullPlatform: Platform = { ...bundledLoaders, formats };
