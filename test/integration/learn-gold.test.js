// Learning, on the reference lists. Needs Debian's texlive-binaries.

import { readFileSync } from "node:fs";
import { score } from "shyphen";
import { learn } from "shyphen/learn";
import { describe, expect, test } from "vitest";
import { LEVELS, patgen, readRows } from "./patgen.js";
import { sharedPath } from "./support.js";

describe("the patterns are patgen's", () => {
  test.for([
    ["cs", "strict", 2, 2],
    ["de-1996-pharma", "long", 2, 2],
    ["is", "short", 1, 2],
    ["la-x-liturgic", "strict", 1, 1],
  ])("for %s, with the %s levels and minima %i and %i", ([list, name, leftMin, rightMin]) => {
    const words = readRows(sharedPath(`gold/${list}.txt`)).flat();
    const [levels, minima] = [LEVELS[name], { leftMin, rightMin }];
    expect(learn(words, { levels, ...minima }).patterns).toBe(
      patgen(words, levels, minima).patterns,
    );
  });
});

describe("en-US-x-webster", () => {
  const lang = "en-US-x-webster";

  test("reaches its targets on a dictionary's words", () => {
    const { precision, recall } = score(readFileSync(sharedPath("gold/en-us.txt"), "utf8"), {
      lang,
    });
    expect(precision).toBeGreaterThanOrEqual(0.962);
    expect(recall).toBeGreaterThanOrEqual(0.885);
  });

  test("reaches its targets on running text", () => {
    const rows = readRows(sharedPath("gold/en-us-text.tsv"));
    const total = { right: 0, wrong: 0, missed: 0 };
    for (const count of new Set(rows.map((row) => row[1]))) {
      const words = rows.filter((row) => row[1] === count).map(([word]) => word);
      const result = score(words, { lang });
      for (const kind of Object.keys(total)) total[kind] += count * result[kind];
    }
    expect(total.right / (total.right + total.wrong)).toBeGreaterThanOrEqual(0.988);
    expect(total.right / (total.right + total.missed)).toBeGreaterThanOrEqual(0.973);
  });
});
