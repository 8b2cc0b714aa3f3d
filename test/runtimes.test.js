import spec from "commonmark-spec";
import { execFileSync } from "node:child_process";
import { hyphenate } from "shyphen";
import * as core from "shyphen/core";
import html from "shyphen/formats/html";
import english from "shyphen/languages/en-US";
import { expect, test } from "vitest";
import { isAlphanumeric, isDigit, isLetter } from "../dist/unicode.js";
import { hyphenateInChunks } from "./support.js";

const SAMPLE = `${spec.text} Donaudampfschifffahrtsgesellschaft 𐐀𐐨𐐨𐐨𐐨𐐨 достопримечательность`;
const SAMPLE_OPTIONS = { mark: "&shy;", exceptions: ["mark-d-own", "cha{r-}{r}{r}acters"] };

test.each([
  ["with no Buffer, as in a browser", "", "delete globalThis.Buffer"],
  ["with no WebAssembly", "", "delete globalThis.WebAssembly"],
  ["with no room for the memory of WebAssembly", "ulimit -v 4000000;", ""],
])("%s, the kernel's script gives the same", (_, limit, change) => {
  const script = `
    const { readFileSync } = await import("node:fs");
    const { default: english } = await import("shyphen/languages/en-US");
    ${change};
    const { hyphenate } = await import("shyphen/core");
    const options = { ...${JSON.stringify(SAMPLE_OPTIONS)}, dictionaries: [english] };
    process.stdout.write(hyphenate(readFileSync(0, "utf8"), options));`;
  const command = `${limit} "$0" --input-type=module --eval "$1"`;
  const output = execFileSync("bash", ["-c", command, process.execPath, script], { input: SAMPLE });
  expect(String(output) === hyphenate(SAMPLE, SAMPLE_OPTIONS)).toBe(true);
});

test("Node runs the kernel as WebAssembly, and does not fall back unnoticed", () => {
  const { Instance } = WebAssembly;
  const instances = [];
  WebAssembly.Instance = function (...args) {
    instances.push(new Instance(...args));
    return instances.at(-1);
  };
  try {
    expect(hyphenate("computer", { exceptions: ["comp-uter"], mark: "-" })).toBe("comp-uter");
  } finally {
    WebAssembly.Instance = Instance;
  }
  expect(instances).toHaveLength(1);
});

test("the shortcuts for common characters agree with Unicode", () => {
  const characters = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code));
  const wrong = characters.filter(
    (it) =>
      isLetter(it) !== /[\p{L}\p{M}]/u.test(it) ||
      isDigit(it) !== /\p{Nd}/u.test(it) ||
      isAlphanumeric(it) !== /[\p{L}\p{M}\p{N}]/u.test(it),
  );
  expect(wrong).toEqual([]);
});

test("a mark that is longer than the kernel's memory is written whole", () => {
  const mark = "-".repeat(70_000);
  expect(hyphenate("computer ".repeat(20), { mark }) === `com${mark}puter `.repeat(20)).toBe(true);
});

test("a plug-in can hyphenate other text while it is asked about a word", () => {
  const method = (characters, { patterns }) => {
    hyphenate("information ".repeat(50));
    return patterns();
  };
  const text = "computer hyphenation ".repeat(20);
  expect(hyphenate(text, { method })).toBe(hyphenate(text));
});

test("a long string with a lone surrogate is encoded as Node encodes it", async () => {
  const text = `${"computer ".repeat(100)}\ud800 `;
  expect(await hyphenateInChunks([text])).toBe(hyphenate(text).toWellFormed());
});

test("more distinct words than the memo holds come out the same on each visit", () => {
  const letters = (number) => number.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit]);
  const text = Array.from({ length: 120_000 }, (_, index) => `con${letters(index)}tion `).join("");
  // With `hyphens`, each word is decided afresh.
  expect(hyphenate(text + text) === hyphenate(text, { hyphens: true }).repeat(2)).toBe(true);
});

test("a language that a document declares but a bundle lacks is left alone, with the import to add", () => {
  const warnings = [];
  const options = {
    from: html,
    dictionaries: [english],
    lang: "en",
    mark: "-",
    onWarning: (it) => warnings.push(it),
  };
  expect(core.hyphenate("computer <i lang=de>Computer</i>", options)).toBe(
    "com-puter <i lang=de>Computer</i>",
  );
  expect(warnings).toEqual([
    { code: "MISSING_LANGUAGE", message: expect.stringContaining("shyphen/languages/de-1996") },
  ]);
});
