// npm run bench -- [PART...] [FILE...]
// A text's language is the start of its name, as in de.txt. Files that end in .html are the pages.

import { HtmlRenderer, Parser } from "commonmark";
import spec from "commonmark-spec";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { LANGUAGES } from "./contenders.js";
import { folders, growth, hardInputs } from "./growth.js";
import { html, plainText, startUp, wordByWord } from "./peers.js";

const PARTS = {
  text: plainText,
  words: wordByWord,
  html,
  start: startUp,
  growth,
  folders,
  hard: hardInputs,
};

const args = process.argv.slice(2);
const chosen = args.filter((arg) => Object.hasOwn(PARTS, arg));
const files = args.filter((arg) => !chosen.includes(arg));
const folder = mkdtempSync(join(tmpdir(), "shyphen-bench-"));

/** With no files given, the CommonMark specification from npm stands in. */
function orDefault(given, name, content) {
  if (given.length > 0) return given;
  writeFileSync(join(folder, name), content);
  return [join(folder, name)];
}

try {
  const page = new HtmlRenderer().render(new Parser().parse(spec.text));
  const isPage = (file) => file.endsWith(".html");
  const pages = orDefault(files.filter(isPage), "spec.html", page);
  const prose = page.replace(/<pre>[^]*?<\/pre>|<[^>]*>|&\w+;/g, "").replace(/\n{2,}/g, "\n\n");
  const texts = orDefault(
    files.filter((file) => !isPage(file)),
    "en.txt",
    prose.repeat(20),
  ).map((file) => ({
    file,
    lang: LANGUAGES.find((lang) => basename(file).startsWith(lang)) ?? "en",
  }));

  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. In brackets: their time over ours.`,
  );
  for (const name of chosen.length > 0 ? chosen : Object.keys(PARTS))
    PARTS[name]({ texts, pages, folder });
} finally {
  rmSync(folder, { recursive: true });
}
