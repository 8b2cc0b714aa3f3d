import { readdirSync, readFileSync } from "node:fs";
import { createHyphenator } from "shyphen";
import { expect, test } from "vitest";
import { sharedPath } from "./support.js";

const files = readdirSync(sharedPath("conformance/words"));

test("there are lists for 17 languages", () => expect(files).toHaveLength(17));

test.each(files)("%s breaks as LuaTeX broke it", (file) => {
  const lines = readFileSync(sharedPath(`conformance/words/${file}`), "utf8").split("\n");
  const expected = lines.filter((line) => line !== "" && !line.startsWith("#"));
  const { hyphenate } = createHyphenator({ lang: file.replace(".txt", ""), mark: "=" });
  const words = expected.map((word) => word.replaceAll("=", ""));

  expect(expected).toHaveLength(2000);
  expect(words.map(hyphenate)).toEqual(expected);
  expect(words.map((word) => hyphenate(word.normalize("NFD")).normalize("NFC"))).toEqual(expected);
});
