import { hyphenate, listLanguages } from "shyphen";
import * as core from "shyphen/core";
import english from "shyphen/languages/en-US";
import { expect, test } from "vitest";
import { compilePatterns, EMPTY_TRIE } from "../../dist/word/patterns/compile.js";

const withLanguage = (language) => hyphenate("computer", { dictionaries: [language], mark: "-" });
const failure = (code, message) =>
  expect.objectContaining({ code, message: expect.stringContaining(message) });

test("a language can be stored as JSON, and given other minima", () => {
  expect(withLanguage({ ...JSON.parse(JSON.stringify(english)), rightMin: 2 })).toBe("com-put-er");
});

test("every bundled language can be given as a dictionary", async () => {
  for (const { tag } of listLanguages()) {
    const { default: language } = await import(`shyphen/languages/${tag}`);
    expect(hyphenate("1", { lang: tag, dictionaries: [language] })).toBe("1");
  }
});

test.each([0, -1, 1.5, NaN, undefined])("a language with a minimum of %s is refused", (minimum) => {
  for (const side of ["leftMin", "rightMin"]) {
    expect(() => withLanguage({ ...english, [side]: minimum })).toThrow(
      failure("BAD_OPTION", `"dictionaries[0].${side}" must be a whole number from 1`),
    );
  }
});

test.each([
  ["alphabet", "is missing", () => undefined],
  ["alphabet", "has a letter twice", (text) => `${text}a`],
  ["alphabet", "has no dot", (text) => text.slice(1)],
  ["letters", "is cut short", (text) => text.slice(0, 50)],
  ["childCounts", "has a child too many", (text) => `${text.slice(0, -1)}$`],
  ["childCounts", "has a negative count", (text) => `${text.slice(0, -2)}$"`],
  ["blockStarts", "points elsewhere", (starts) => starts.map((start) => start + 1)],
  ["blockStarts", "is too long", (starts) => [...starts, 0]],
  ["offerIds", "names no value", (text) => `${text.slice(0, -1)}\uffff`],
  ["offers", "has more weights than gaps", (offers) => offers.replaceAll(" ", " 1000000000")],
  ["offers", "has what is no weight", (offers) => `${offers} 1x1`],
  ["offers", "starts with no kind", (offers) => `1${offers}`],
  ["respellings", "is missing", () => null],
])("patterns whose %s %s are refused", (part, _, damage) => {
  const patterns = { ...english.patterns, [part]: damage(english.patterns[part]) };
  expect(() => withLanguage({ ...english, patterns })).toThrow(
    failure("BAD_DICTIONARY", '"dictionaries[0]" has patterns that are damaged'),
  );
});

test("the trie with no patterns is what the compiler makes of none", () => {
  expect(EMPTY_TRIE).toEqual(compilePatterns([]));
});

test.each(["\\hyphenation{comp-uter}", "OOoUserDict1\n---\ncomp=uter"])(
  "shyphen/core takes our own word lists, and refuses %j",
  (list) => {
    const options = { dictionaries: [english], mark: "-", exceptions: [list] };
    expect(hyphenate("computer", options)).toBe("comp-uter");
    expect(
      core.hyphenate("computer", { ...options, exceptions: ["% ours\n[en]\ncomp-uter"] }),
    ).toBe("comp-uter");
    expect(() => core.hyphenate("computer", options)).toThrow(
      failure("BAD_EXCEPTION", "exceptions[0]:1: lists of TeX and LibreOffice"),
    );
  },
);
