import { hyphenate, listLanguages } from "shyphen";
import { expect, test } from "vitest";
import { BREAKS } from "./language-breaks.js";

/** Each pair has one file of patterns, so nothing can tell them apart. */
const SAME_PATTERNS = { as: "bn", bn: "as", hi: "mr", mr: "hi" };

const languages = listLanguages();
const bare = (tag) => BREAKS[tag].replaceAll("-", "");

test.each(languages)("$tag breaks its words as LuaTeX does", ({ tag }) => {
  expect(hyphenate(bare(tag), { lang: tag, mark: "-" })).toBe(BREAKS[tag]);
});

test("the patterns of another language would give other breaks", () => {
  const mixUps = languages.flatMap(({ tag, leftMin, rightMin }) =>
    languages
      .map((other) => other.tag)
      .filter((lang) => lang !== tag && lang !== SAME_PATTERNS[tag])
      .filter((lang) => {
        const options = { lang, leftMin, rightMin, secondLang: "und", mark: "-" };
        return hyphenate(bare(tag), options) === BREAKS[tag];
      })
      .map((lang) => `${lang} for ${tag}`),
  );
  expect(mixUps).toEqual([]);
});
