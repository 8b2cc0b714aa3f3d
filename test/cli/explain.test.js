import { describe, expect } from "vitest";
import { success, test } from "../cli-support.js";
import { makeBook } from "../epub-support.js";

const FILES = {
  "page.html": `<html lang="de"><meta charset="utf-8">
<p title="Datenbank">Die Daten<b>bank</b>, https://example.org/Datenbank und {{ Datenbank }}
<p class="note">Datenbank <p lang="en">Daten&shy;bank <p lang="ja">Datenbank <p>Gr&ouml;&szlig;e`,
  "shyphen.config.json": '{ "exceptionFiles": ["words.txt"], "skip": [".note", ".none"] }',
  "words.txt": "Da-tenbank\n[en]\nAcme*\n",
};
const json = async (here, args, input) =>
  JSON.parse((await here.run(`explain ${args} --json`, input)).out);

test("the report has each decision with its reason", async ({ here }) => {
  here.write(FILES);
  expect(await here.run("explain page.html --min-length 4")).toEqual(
    success(`page.html
  Format       HTML: the file's name says so
  Encoding     UTF-8: the document declares it
  Language     German (de): the document declares it
  Config       shyphen.config.json
               skip: [".note",".none"]
  Flags        minLength: 4
  Word lists   words.txt: 1 of 2 used
  Breaks       2 in 2 of 4 words of German (de)
               1 in 1 of 1 word of English (en)
  Warnings     "Datenbank" has soft hyphens already, so its exception is not
               used; "shyphen redo" (in code: strip, then hyphenate) finds the
               breaks anew
               no patterns for the language "ja"; its text is left alone
               the selector ".none" in the skip option (--skip) matched no
               element outside code

Left alone by a guess, which --unprotect NAME switches off
  1  url           a URL
                   2:44  https://example.org/Datenbank
  1  template-tag  a template tag
                   2:78  {{ Datenbank }}

Left alone by a rule
  2  minLength         a word that is too short (--min-length)
                       2:22  Die
  1  skip              an element that the skip or headings option names
                       3:17  Datenbank
  1  unknown-language  text in a language that has no patterns
                       3:68  Datenbank
  1  softHyphen        a word that has its author's soft hyphens, and gets no
                       other breaks
                       3:40  Daten&shy;bank

Entries of words.txt that this file does not use
  3  Acme* [en]
`),
  );
});

test("--word tells what happened at each place", async ({ here }) => {
  here.write(FILES);
  const { places } = await json(here, "page.html --word datenbank");
  expect(places.map(({ line, column, keptBy, words }) => [line, column, keptBy, words[0]])).toEqual(
    [
      [2, 11, undefined, undefined],
      [
        2,
        26,
        undefined,
        {
          hyphenated: "Da-tenbank",
          language: "de-1996",
          entry: { text: "Da-tenbank", file: "words.txt", line: 1 },
        },
      ],
      [2, 64, "url", undefined],
      [2, 81, "template-tag", undefined],
      [3, 17, "skip", undefined],
      [
        3,
        40,
        undefined,
        expect.objectContaining({ hyphenated: "Daten-bank", keptWhole: "softHyphen" }),
      ],
      [3, 68, "unknown-language", undefined],
    ],
  );
  expect((await here.run("explain page.html --word Größe")).out).toMatch(
    /1 place\n\n {2}Grö-ße: the patterns of German \(de\)\n {4}3:81 .*<p>Gr&ouml;&szlig;e\n$/,
  );
});

test("a name that it prints switches that guess off", async ({ here }) => {
  const page = '<p lang=en><div id="__next">table</div>';
  expect((await json(here, "", page)).kept).toMatchObject([{ name: "hydration", isGuess: true }]);
  expect((await json(here, "--unprotect hydration", page)).words).toMatchObject([{ breaks: 1 }]);
});

describe("a file that is left alone", () => {
  test("always", async ({ here }) => {
    here.write({ "a.css": "" });
    expect((await here.run("explain a.css")).out).toMatch(
      /Refused +this is a style sheet.*\n +--unprotect css-file/,
    );
  });

  test("in a folder", async ({ here }) => {
    here.write({ "a.txt": "rose\ntulip\nviolet\n" });
    expect((await json(here, "a.txt")).leftAlone).toMatchObject({
      when: "walk",
      name: "unlike-prose",
    });
  });
});

test("a book's places name their page", async ({ here }) => {
  expect(await json(here, "--word Silbentrennung", await makeBook())).toMatchObject({
    format: { name: "epub", reason: "content" },
    languages: [{ language: "de-1996", reason: "book" }],
    places: [{ page: "OPS/text/one.xhtml", words: [{ hyphenated: "Sil-ben-tren-nung" }] }],
  });
});

test("a file as Windows saves it has the same lines", async ({ here }) => {
  here.write({ "de.json": Buffer.from('\ufeff{\r\n"a": "Neue\\nGr\\u00f6\\u00dfe"}', "utf16le") });
  expect(await json(here, "de.json --word größe")).toMatchObject({
    encoding: { name: "utf-16le", reason: "signature" },
    languages: [{ reason: "path" }],
    places: [{ line: 2, column: 13, words: [{ hyphenated: "Grö-ße" }] }],
  });
});

test("a document cannot steer the terminal", async ({ here }) => {
  const { out } = await here.run(["explain", "--word", "a(b"], "\x07 a(b \x9b2J");
  expect(out).toContain("\\u0007 a(b \\u009b2J");
});

test("elements with no prose are counted by name, also one that is never closed", async ({
  here,
}) => {
  const page =
    "<p>A <code>ta<b>ble</b></code><code>1</code> or <code>desk</code><pre>open<p>t&#97;ble";
  const { kept, places } = await json(here, "--from html --word table", page);
  expect(kept.map(({ name, count, isGuess }) => [name, count, isGuess])).toEqual([
    ["<code>", 2, false],
    ["<pre>", 1, false],
  ]);
  expect(places.map(({ element }) => element)).toEqual(["code", "pre"]);
  const markdown = await json(here, "--from markdown", "A `table`\n\n    desk\n");
  expect(markdown.kept).toMatchObject([{ name: "<code>", count: 2 }]);
});

test("--word shows an entry for the word that stands in another section", async ({ here }) => {
  here.write({ "words.txt": "desk-top\n[de]\ntab-le\nTab*\n" });
  const { out } = await here.run("explain --lang en --exceptions words.txt --word Table", "table");
  expect(out).toMatch(/does not use\n +3 +tab-le \[de\]\n +4 +Tab\* \[de\]\n$/);
});

test("the options in Pandoc's metadata are listed", async ({ here }) => {
  const meta = { shyphen: { t: "MetaMap", c: { best: { t: "MetaBool", c: true } } } };
  const input = JSON.stringify({ "pandoc-api-version": [1, 22], meta, blocks: [] });
  expect((await here.run("explain", input)).out).toContain("Metadata     best: true\n");
});
