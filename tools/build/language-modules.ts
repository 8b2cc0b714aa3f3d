// The source of the modules that are generated beside the compiled patterns.

import type { ExtraData } from "../../src/languages/best.js";
import { details } from "../../src/languages/catalogue.js";
import type { CatalogueEntry } from "../../src/languages/language.js";

/** Where the data lies, seen from those modules. Node and pages with no build step share one copy. */
export const DATA_FOLDER = "../browser/languages";

/** The comment is of the kind that minifiers keep, so the notice travels with a bundle. */
export function languageModule({ tag }: CatalogueEntry): string {
  const { name, licence } = details[tag]!;
  return `/*! Hyphenation patterns for ${name}. Licence: ${licence}; see shyphen/patterns/${tag}/LICENSE.txt */
import language from "${DATA_FOLDER}/${tag}/patterns.json" with { type: "json" };
export default language;
`;
}

/** A language together with the data that `best` and the options for compounds need. */
export function seamsModule(tag: string, { patterns, seams }: ExtraData, licence: string): string {
  const lines = [
    seams &&
      `/*! Seams of compounds. Licence: ${licence}; see shyphen/patterns/${seams}/seams.LICENSE.txt */`,
    `import language from "../${tag}.js";`,
    patterns && `import best from "../${patterns}.js";`,
    seams && `import seams from "../${DATA_FOLDER}/${seams}/seams.json" with { type: "json" };`,
    seams && `import { Compounds } from "../../word/compounds.js";`,
    `export default { ...language${patterns ? ", best" : ""}${seams ? ", seams, Compounds" : ""} };\n`,
  ];
  return lines.filter(Boolean).join("\n");
}

export function reexport(tag: string): string {
  return `export { default } from "./${tag}.js";\n`;
}

export const languageTypes = `import type { Language } from "../languages/language.js";
/** One language, for the \`dictionaries\` option. */
declare const language: Language;
export default language;
`;

/**
 * Loads a language at first use. It is CommonJS because \`require\` is both synchronous and
 * something that bundlers follow. Copyleft sets are hidden from them, so that no server bundle
 * takes one in unasked.
 */
export function nodeLoader(catalogue: readonly CatalogueEntry[]): string {
  const loaders = catalogue.map(({ tag }) => {
    const load = details[tag]!.copyleft ? "requireUnbundled" : "require";
    return `  "${tag}": () => ${load}("${DATA_FOLDER}/${tag}/patterns.json"),`;
  });
  return `"use strict";
const loaders = {
${loaders.join("\n")}
};
const loaded = new Map();

function requireUnbundled(file) {
  return module.require ? module.require(file) : undefined;
}

// Outside a bundle, this takes half the time of \`require\`, and a page may declare dozens of languages.
function read(tag) {
  const fs = globalThis.process?.getBuiltinModule?.("node:fs");
  if (!fs || !/[\\\\/]compiled[\\\\/]load.cjs$/.test(module.filename)) return loaders[tag]();
  return JSON.parse(fs.readFileSync(\`\${module.path}/${DATA_FOLDER}/\${tag}/patterns.json\`, "utf8"));
}

exports.loadLanguage = (tag) => {
  if (!loaded.has(tag) && Object.hasOwn(loaders, tag)) loaded.set(tag, read(tag));
  return loaded.get(tag);
};

exports.loadSeams = (tag) => requireUnbundled(\`${DATA_FOLDER}/\${tag}/seams.json\`);

exports.loadDetector = () => require("../browser/detector.js").default;
`;
}
