// How the time of `shyphen wrap` grows with the length of one paragraph.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { printRow, runCli, startTable } from "./timing.js";

export function wrapping({ texts: [{ lang, file }], folder }) {
  const prose = readFileSync(file, "utf8").replace(/\s+/g, " ");
  const input = join(folder, "paragraph.txt");
  startTable("Wrapping one paragraph", ["Characters", "Width", "Time", "Peak memory"]);
  for (const width of ["30", "100000"]) {
    for (const length of [250_000, 1_000_000]) {
      const paragraph = prose.slice(0, length);
      writeFileSync(input, paragraph);
      const { milliseconds, megabytes } = runCli(["wrap", "--lang", lang, "--width", width], input);
      printRow([
        paragraph.length,
        width,
        `${milliseconds.toFixed(0)} ms`,
        `${megabytes.toFixed(0)} MB`,
      ]);
    }
  }
}
