import { readdirSync, readFileSync } from "node:fs";
import rehypeParse from "rehype-parse";
import rehypeStringify from "rehype-stringify";
import { hyphenate } from "shyphen";
import rehypeShyphen from "shyphen/rehype";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import { sharedPath } from "./support.js";

const plain = unified().use(rehypeParse).use(rehypeStringify).freeze();
const lines = (file) => String(file).replaceAll("\u00ad", "‧").split("\n");

describe.each([
  ["the defaults", {}],
  [
    "rules, ties and broken URLs",
    {
      urls: "break",
      skip: "nav, a[href^='#']",
      features: { title: { leftMin: 4, rightWords: 2, rightChars: "word" } },
      rules: [{ match: "h1, h2, div > p", use: "title" }],
    },
  ],
])("rehype gives the breaks of the HTML reader, with %s", (_, options) => {
  const processor = plain().use(rehypeShyphen, options);

  test.each(readdirSync(sharedPath("documents/html")))("%s", (name) => {
    const page = readFileSync(sharedPath(`documents/html/${name}`), "utf8");
    const streamed = hyphenate(page, { ...options, from: "html" });
    expect(lines(processor.processSync(page))).toEqual(lines(plain.processSync(streamed)));
  });
});
