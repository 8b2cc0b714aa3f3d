// Runs Debian's patgen (package texlive-binaries), for the tests and the benchmark.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const LEVELS = {
  short: ["1 3 1 2 20", "2 4 2 1 8", "3 5 1 4 7", "4 7 3 2 1"],
  strict: ["1 3 1 5 1", "1 3 1 5 1", "2 6 1 3 1", "2 7 1 3 1"],
  long: ["2 4 1 1 3", "2 6 1 2 1", "5 15 1 9 1"],
};

/** The cells of each line of a word list, without its comments. */
export function readRows(path) {
  return readFileSync(path, "utf8")
    .match(/^[^#\n].*/gm)
    .map((line) => line.split("\t"));
}

/**
 * The patterns that patgen makes of `words`, which are in lower case and may start with a weight.
 * It runs once for each level, as its tables are too small for some profiles in one run.
 */
export function patgen(words, levels, { leftMin = 2, rightMin = 3, base = "", first = 1 } = {}) {
  const letters = [...new Set(words.join("") + base)].filter((it) => !/[-.\d\s]/.test(it)).sort();
  // Each letter becomes one byte, as patgen is faster and has more room that way.
  const bytes = letters.map((_, at) => String.fromCharCode(at < 26 ? 0x61 + at : 0x80 + at));
  const recode = (text, from, to) => {
    const table = new Map(from.map((character, at) => [character, to[at]]));
    return Array.from(text, (character) => table.get(character) ?? character).join("");
  };

  const cwd = mkdtempSync(join(tmpdir(), "shyphen-patgen-"));
  const write = (name, text) => writeFileSync(join(cwd, name), text, "latin1");
  try {
    write("words", recode(`${words.join("\n")}\n`, letters, bytes));
    write("0", recode(base, letters, bytes));
    write("translate", ` ${leftMin} ${rightMin}\n${bytes.map((it) => ` ${it}  \n`).join("")}`);
    const start = performance.now();
    levels.forEach((level, at) => {
      const [shortest, longest, ...weights] = level.split(" ");
      const answers = [`${first + at} ${first + at}`, `${shortest} ${longest}`, weights.join(" ")];
      const input = `${answers.join("\n")}\nn\n`;
      execFileSync("patgen", ["words", `./${at}`, `./${at + 1}`, "translate"], { cwd, input });
    });
    const milliseconds = performance.now() - start;
    const output = readFileSync(join(cwd, `${levels.length}`), "latin1");
    return { patterns: recode(output, bytes, letters), milliseconds };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
