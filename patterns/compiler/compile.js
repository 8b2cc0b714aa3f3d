// Compiles the pattern sets into dist/compiled. It runs after tsc, whose output it uses.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { LibhyphenFile } from "../../dist/dictionaries/libhyphen-file.js";
import { catalogue } from "../../dist/languages/catalogue.js";
import { aliases } from "../../dist/languages/conventions.js";
import { wordCharactersOf } from "../../dist/languages/language.js";
import { compilePatterns } from "../../dist/patterns/compile.js";
import { parseException } from "../../dist/patterns/exception.js";
import { readList } from "../../dist/patterns/list-file.js";
import { readWeights } from "../../dist/patterns/pattern.js";
import { languageModule, languageTypes, nodeLoader, reexport } from "./modules.js";

const sources = new URL("../", import.meta.url);
const target = new URL("../../dist/compiled/", import.meta.url);

function read(tag, name) {
  const file = new URL(`${tag}/${name}`, sources);
  return existsSync(file) ? readFileSync(file, "utf8") : "";
}

function write(name, content) {
  writeFileSync(new URL(name, target), content);
}

/** Node decodes ASCII several times faster than other UTF-8. */
function toAsciiJson(value) {
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[\x80-\uffff]/g, escape);
}

function compileLanguage({ tag, base = tag, leftMin, rightMin }) {
  const list = (from, name, parse) => readList(read(from, name), `${from}/${name}`, parse);
  const dictionary = new LibhyphenFile(read(base, "patterns.dic"), `${base}/patterns.dic`);
  // A bundled .dic file has one level and was prepared, so Liang's algorithm gives its breaks.
  const patterns = [...list(base, "patterns.txt", readWeights), ...dictionary.ownPatterns()];
  const exceptions = [...new Set([base, tag])].flatMap((from) =>
    list(from, "exceptions.txt", parseException),
  );
  const spelling = list(tag, "spelling.txt", String).join(" ");
  return {
    tag,
    leftMin,
    rightMin,
    wordCharacters: wordCharactersOf(patterns.map(({ key }) => key).join("")),
    patterns: compilePatterns([...patterns, ...exceptions]),
    ...(spelling && { spelling }),
  };
}

mkdirSync(target, { recursive: true });
for (const entry of catalogue) {
  write(`${entry.tag}.json`, toAsciiJson(compileLanguage(entry)));
  write(`${entry.tag}.js`, languageModule(entry));
}
for (const [alias, tag] of Object.entries(aliases)) write(`${alias}.js`, reexport(tag));
write("language.d.ts", languageTypes);
write("load.cjs", nodeLoader(catalogue));
