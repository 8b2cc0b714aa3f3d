import { execFileSync } from "node:child_process";
import { hyphenate } from "shyphen";
import * as core from "shyphen/core";
import html from "shyphen/formats/html";
import english from "shyphen/languages/en-US";
import { expect, test } from "vitest";
import { hyphenateInChunks } from "./support.js";

test("with no Buffer, as in a browser, long text comes out the same", () => {
  const script = `
    const { default: english } = await import("shyphen/languages/en-US");
    const { Buffer: saved } = globalThis;
    delete globalThis.Buffer;
    const { hyphenate } = await import("shyphen/core");
    globalThis.Buffer = saved;
    process.stdout.write(hyphenate("computer — ".repeat(5000), { mark: "-", dictionaries: [english] }));`;
  const output = execFileSync(process.execPath, ["--input-type=module", "--eval", script], {
    encoding: "utf8",
  });
  expect(output).toBe("com-puter — ".repeat(5000));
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
