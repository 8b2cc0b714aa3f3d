// Times `shyphen learn` beside Debian's patgen. A file that ends in .wlh is a list: lower-case
// words with "-" at their breaks. The default is the list of en-US-x-webster, whole and in part,
// which needs dict-gcide and scowl.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { PROFILES } from "../../dist/learn/levels.js";
import { patgen, readRows } from "../integration/patgen.js";
import { CLI, medians, printRow, runNode, script, startTable } from "./timing.js";

const wordsOf = (path) => readRows(path).map(([word]) => word);

function defaultLists(folder) {
  execFileSync("npx", ["tsx", script("../../tools/train/webster/index.ts"), folder]);
  const words = wordsOf(join(folder, "words.tsv"));
  return [
    ["Webster", words],
    ["Webster", words.filter((_, at) => at % 7 === 0)],
  ];
}

export function learning({ folder, named }) {
  const given = named(/\.wlh$/).map((path) => [basename(path), wordsOf(path)]);
  const lists = given.length > 0 ? given : defaultLists(folder);
  const file = join(folder, "list.txt");
  const columns = ["List", "Words", "Profile", "patgen", "learn", "learn --no-hold-out"];
  startTable("Learning patterns, whole process. In brackets: patgen's time over ours", columns);
  for (const [name, words] of lists) {
    writeFileSync(file, words.join("\n"));
    for (const profile of ["small", "balanced", "exact"]) {
      const learn = (...flags) =>
        runNode([CLI, "learn", file, "--profile", profile, ...flags]).milliseconds;
      const [theirs, ...ours] = medians([
        () => patgen(words, PROFILES[profile]).milliseconds,
        () => learn(),
        () => learn("--no-hold-out"),
      ]);
      const seconds = (time) => `${(time / 1000).toFixed(2)} s`;
      const cells = ours.map((time) => `${seconds(time)} (${(theirs / time).toFixed(1)})`);
      printRow([name, words.length, profile, seconds(theirs), ...cells]);
    }
  }
}
