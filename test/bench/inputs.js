// The benchmark's input: the files that were named, or else real text from Debian's packages.

import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { LANGUAGES } from "./contenders.js";

const FORTUNES = "/usr/share/games/fortunes";
const HANDBOOK = "/usr/share/doc/debian-handbook/html/en-US";

function filesIn(folder) {
  if (!existsSync(folder)) {
    const packages = "fortunes fortunes-de fortunes-ru debian-handbook";
    throw new Error(`${folder} is missing: name your own files, or apt-get install ${packages}`);
  }
  const entries = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return entries.map(({ name }) => join(folder, name)).sort();
}

/** Quotations, jokes and short tales, each once. */
function fortunesOf(lang) {
  const files = filesIn(lang === "en" ? FORTUNES : join(FORTUNES, lang));
  const fortunes = files
    .filter((file) => !/\.(?:dat|u8)$|ascii-?art/.test(file))
    .flatMap((file) => readFileSync(file, "utf8").split(/\r?\n%\r?\n/));
  return [...new Set(fortunes)].join("\n\n");
}

/** A text's language is the start of its name, as in de.txt or de-library.txt.gz. */
export function inputsOf(files, folder) {
  const save = (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  const named = (extension) => files.filter((file) => extension.test(file));
  const orElse = (given, make) => (given.length > 0 ? given : make());
  let texts;
  return {
    folder,
    get texts() {
      return (texts ??= orElse(named(/\.txt(?:\.gz)?$/), () =>
        LANGUAGES.map((lang) => save(`${lang}.txt`, fortunesOf(lang))),
      ).map((file) => ({
        lang: LANGUAGES.find((lang) => basename(file).startsWith(lang)) ?? "en",
        file: file.endsWith(".gz")
          ? save(basename(file, ".gz"), gunzipSync(readFileSync(file)))
          : file,
      })));
    },
    get pages() {
      return orElse(named(/\.html$/), () => filesIn(HANDBOOK).filter((it) => it.endsWith(".html")));
    },
    named,
  };
}
