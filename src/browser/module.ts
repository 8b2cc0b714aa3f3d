// dist/browser/shyphen.js: one module for a page with no build step.

import { functionsFor } from "../api/functions.js";
import annotated from "../formats/annotated.js";
import html from "../formats/html/index.js";
import xml from "../formats/xml/index.js";
import { loaders } from "./languages.js";

export { ShyphenError } from "../errors.js";
export { listLanguages } from "../languages/list.js";
export { cleanCopies } from "./clean-copies.js";
export { loadLanguage } from "./languages.js";

export const { hyphenate, strip, createHyphenator } = functionsFor({
  ...loaders,
  formats: { annotated, html, xml },
});
