import { readdirSync, readFileSync } from "node:fs";
import { hyphenate, createHyphenator } from "shyphen";
import { expect, test } from "vitest";
import { sharedPath } from "./support.js";

const HANDBOOK = "/usr/share/doc/debian-handbook/html";
/** Their patterns are the same or nearly so. */
const FAMILIES = { nn: "nb", sr: "hr", sh: "hr", bs: "hr", ms: "id" };

function familyOf(tag) {
  const language = tag?.toLowerCase().split("-")[0];
  return FAMILIES[language] ?? language;
}

function detected(text, from) {
  const tokens = createHyphenator({ lang: "auto", from }).tokens(text);
  return familyOf(tokens.find(({ type }) => type === "word")?.language);
}

function hasPatterns(lang) {
  try {
    return hyphenate("", { lang }) === "";
  } catch {
    return false;
  }
}

/** How many samples are right, wrong and left alone. */
function tally(samples) {
  const counts = { right: 0, wrong: 0, leftAlone: 0 };
  for (const { lang, found } of samples)
    counts[found === undefined ? "leftAlone" : found === familyOf(lang) ? "right" : "wrong"]++;
  return counts;
}

test("paragraphs: at least 85% right, and at most 1% wrong", () => {
  const paragraphs = readFileSync(sharedPath("gold/languages.jsonl"), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
    .filter(({ kind }) => kind === "paragraph")
    .map(({ lang, text }) => ({ lang, found: detected(text) }));
  const bundled = paragraphs.filter(({ lang }) => hasPatterns(lang));
  const others = paragraphs.filter(({ lang }) => !hasPatterns(lang));
  console.log("Paragraphs:", tally(bundled), "without patterns:", tally(others));
  expect(tally(bundled).right).toBeGreaterThanOrEqual(0.85 * bundled.length);
  expect(tally(paragraphs).wrong).toBeLessThanOrEqual(0.01 * paragraphs.length);
});

test("the pages of Debian's handbook get their own language, or English where untranslated", () => {
  const pages = readdirSync(HANDBOOK)
    .filter(hasPatterns)
    .flatMap((lang) =>
      readdirSync(`${HANDBOOK}/${lang}`)
        .filter((name) => name.endsWith(".html"))
        .filter((_, index) => index % 8 === 0)
        .map((name) => {
          const page = readFileSync(`${HANDBOOK}/${lang}/${name}`, "utf8");
          // The first page of a chapter does declare its language.
          return { lang, found: detected(page.replace(/ (?:xml:)?lang="[^"]*"/g, ""), "html") };
        }),
    );
  const translated = pages.filter(({ lang, found }) => found !== "en" || lang === "en-US");
  const counts = tally(translated);
  console.log("Handbook:", counts, "taken for English:", pages.length - translated.length);
  expect(counts.wrong).toBeLessThanOrEqual(0.01 * pages.length);
  const german = tally(pages.filter(({ lang }) => lang === "de-DE"));
  expect(german.right).toBeGreaterThan(3 * (german.wrong + german.leftAlone));
});
