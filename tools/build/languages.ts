// Compiles the pattern sets into dist/browser/languages, and writes their modules into dist/compiled.

import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { LibhyphenFile } from "../../src/files/dictionaries/libhyphen-file.js";
import { dataFor } from "../../src/languages/best.js";
import { catalogue } from "../../src/languages/catalogue.js";
import {
  type CatalogueEntry,
  type Language,
  wordCharactersOf,
} from "../../src/languages/language.js";
import { resolveTag } from "../../src/languages/tags.js";
import { compilePatterns } from "../../src/word/patterns/compile.js";
import { parseException } from "../../src/word/patterns/exception.js";
import { readList } from "../../src/word/patterns/list-file.js";
import { type Pattern, readWeights } from "../../src/word/patterns/pattern.js";
import { compileSeams } from "../../src/word/seams-model.js";
import {
  DATA_FOLDER,
  languageModule,
  languageTypes,
  nodeLoader,
  reexport,
  seamsModule,
} from "./language-modules.js";
import { moduleNames } from "./language-names.js";

const sources = new URL("../../patterns/", import.meta.url);
const target = new URL("../../dist/compiled/", import.meta.url);
const data = new URL(`${DATA_FOLDER}/`, target);

function read(tag: string, name: string): string {
  const file = new URL(`${tag}/${name}`, sources);
  return existsSync(file) ? readFileSync(file, "utf8") : "";
}

function write(name: string, content: string): void {
  writeFileSync(new URL(name, target), content);
}

function writeData(tag: string, name: string, value: unknown): void {
  writeFileSync(new URL(`${tag}/${name}`, data), toAsciiJson(value));
}

/** Each set keeps its notices beside it, since a static host serves the folder as it is. */
function copyNotices(tag: string): void {
  const names = readdirSync(new URL(tag, sources)).filter((it) => it.endsWith("LICENSE.txt"));
  for (const name of names)
    cpSync(new URL(`${tag}/${name}`, sources), new URL(`${tag}/${name}`, data));
}

/** Node decodes ASCII several times faster than other UTF-8. */
function toAsciiJson(value: unknown): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[\x80-\uffff]/g, escape);
}

/** Values are numbered as they come, and low numbers for the common ones compress better. */
function commonestFirst(all: Pattern[]): Pattern[] {
  const patterns = [...new Map(all.map((it) => [it.key, it])).values()];
  const counts = new Map<string, number>();
  for (const { weights } of patterns) counts.set(weights, (counts.get(weights) ?? 0) + 1);
  return patterns.sort((a, b) => counts.get(b.weights)! - counts.get(a.weights)!);
}

function compileLanguage({ tag, base = tag, leftMin, rightMin }: CatalogueEntry): Language {
  const list = <Entry>(from: string, name: string, parse: (entry: string) => Entry): Entry[] =>
    readList(read(from, name), `${from}/${name}`, parse);
  const dictionary = new LibhyphenFile(read(base, "patterns.dic"), `${base}/patterns.dic`);
  // A bundled .dic file has one level and was prepared, so Liang's algorithm gives its breaks.
  const patterns = [...list(base, "patterns.txt", readWeights), ...dictionary.ownPatterns()];
  const exceptions = [...new Set([base, tag])].flatMap((from) =>
    list(from, "exceptions.txt", parseException),
  );
  const spelling = list(tag, "spelling.txt", String).join(" ");
  return {
    tag,
    isStock: true,
    leftMin,
    rightMin,
    wordCharacters: wordCharactersOf(patterns.map(({ key }) => key).join("")),
    patterns: compilePatterns(commonestFirst([...patterns, ...exceptions])),
    ...(spelling && { spelling }),
  };
}

for (const folder of [target, data]) rmSync(folder, { recursive: true, force: true });
cpSync(new URL("licences", sources), new URL("licences", data), { recursive: true });
mkdirSync(new URL("seams/", target), { recursive: true });
const modules = new Map<string, { language: string; seams: string | undefined }>();
for (const entry of catalogue) {
  const { tag } = entry;
  copyNotices(tag);
  writeData(tag, "patterns.json", compileLanguage(entry));
  const extra = dataFor(tag, true);
  if (extra.seams === tag) writeData(tag, "seams.json", compileSeams(read(tag, "seams.txt")));
  const notice = extra.seams ? read(extra.seams, "seams.LICENSE.txt") : "";
  const licence = /^Licence: (.+)/m.exec(notice)?.[1] ?? "GPL";
  const seams = (extra.patterns ?? extra.seams) && seamsModule(tag, extra, licence);
  modules.set(tag, { language: languageModule(entry), seams });
}
for (const name of moduleNames()) {
  const tag = resolveTag(name)!;
  const { language, seams } = modules.get(tag)!;
  const isOwn = name === tag;
  write(`${name}.js`, isOwn ? language : reexport(tag));
  if (seams) write(`seams/${name}.js`, isOwn ? seams : reexport(tag));
}
write("language.d.ts", languageTypes);
write("load.cjs", nodeLoader(catalogue));
