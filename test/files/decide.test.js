import { describe, expect, test } from "vitest";
import { decide } from "../../dist/files/decide.js";
import { FILE_GUESSES } from "../../dist/format-registry.js";

const STORY = "The gardener watered the seedlings.\n";
const whole = (clues, content) => decide(clues, { content, isWhole: true });

/** Each row: the name of a guess, and a file that it leaves alone. */
const GUESSES = [
  ["css-file", { name: "a.css" }],
  ["code-file", {}, "#!/bin/sh\n"],
  ["yaml-file", { mediaType: "application/yaml" }],
  ["data-file", { name: "a.toml" }],
  ["csv-file", {}, "name,description\nrose,A flower\n"],
  ["data-xml", { name: "a.xml" }, "<plist><key>a</key></plist>"],
  ["tex-file", { name: "a.tex" }],
  ["typst-file", { name: "a.typ" }],
  ["roff-file", { name: "a.ms" }],
  ["markup-file", { name: "a.rst" }],
  ["template-file", { name: "a.vue" }],
  ["rtf-file", { name: "a.rtf" }],
  ["subtitle-file", { name: "a.srt" }],
  ["tagged-text-file", {}, "<ASCII-WIN>\r\n"],
  ["program-file", { name: "robots.txt", origin: "walk" }],
  ["licence-file", { name: "LICENSE.md", origin: "build" }],
  ["unlike-prose", { name: "a.txt", origin: "walk" }, "rose\ntulip\nviolet\n"],
  ["unknown-kind", { name: "a.xml", origin: "walk" }, "<own>words</own>"],
  ["unknown-kind", { name: "a.xml", origin: "walk" }, "<p><codeph>remember</codeph></p>"],
  ["unknown-kind", { name: "README", origin: "listed" }],
];

test.for(GUESSES)("unprotect switches %s off", async ([name, clues, content = STORY]) => {
  expect((await whole(clues, content)).kind.name).toBe(name);
  const others = FILE_GUESSES.filter((it) => it !== name);
  expect((await whole({ ...clues, unprotect: others }, content)).kind.name).toBe(name);
  const { format, kind } = await whole({ ...clues, unprotect: [name] }, content);
  expect([typeof format, kind]).toEqual(["string", undefined]);
});

test("each guess has a row, apart from the one for the pages of a book", () => {
  expect(new Set([...GUESSES.map(([name]) => name), "fixed-layout"])).toEqual(
    new Set(FILE_GUESSES),
  );
});

test("unprotect makes a walk take no new kind of file", async () => {
  const clues = { name: "app.js", origin: "walk", unprotect: FILE_GUESSES };
  expect(await whole(clues, STORY)).toMatchObject({ kind: {}, isRoutine: true });
});

test.for([
  [{ from: "html", name: "a.md" }, "from"],
  [{ mediaType: "text/html", name: "a.md" }, "mediaType"],
  [{ mediaType: "text/plain", name: "a.html" }, "name"],
  [{ name: "a.njk" }, "content"],
])("%j is HTML by its %s", async ([clues, reason]) => {
  expect(await whole(clues, "<p>a</p>")).toEqual({ format: "html", reason });
});

describe("on a pipe", () => {
  test.for([
    ['#set document(title: "Example")\nProse\n', "Typst source"],
    ['#import "@preview/cetz:0.3.0"\nProse\n', "Typst source"],
    ["= Heading\n\nSome prose.\n\n#figure(\n", "Typst source"],
    ["// A template\n#show heading: set text(navy)\n", "Typst source"],
    ["Some #emph[important] words\n", "Typst source"],
    [".ds product Something\n\\*[product] here\n", "roff source"],
    [".TL\nA title\n", "roff source"],
    [".Dd May 1, 2024\n", "roff source"],
    ["Some prose\r\n.PP\r\nmore\r\n", "roff source"],
    ["<ASCII-WIN>\r\n<ParaStyle:Body>Wonderful", "InDesign"],
    ["<UNICODE-MAC>\r<pstyle:Body>Wonderful", "InDesign"],
    ["<ParaStyle:Body>Wonderful", "InDesign"],
    ["<v8.00><e9>\r@Standard Paragraph:Wonderful", "XPress"],
    ["title,description\nRose,A flower", "CSV"],
    ['"id";"text"\r\n"1";"A flower; red"', "CSV"],
    ['text,id\n"Two\nlines, too",1', "CSV"],
    ["word\tcount\nrose\t3\n", "TSV"],
    ["Sales by region\n\nname,kind,note\nRose,flower,red\n", "CSV"],
    ["Sales;;\r\n;;\r\nname;kind;note\r\nRose;flower;red\r\n", "CSV"],
    ["id, name, note\r\n1, Rose, a red flower\r\n2, Oak, a tree\r\n", "CSV"],
    ["sep=;\nword\n", "CSV"],
  ])("%j is %s, and stays refused as more comes", async ([content, title]) => {
    let wasRefused = false;
    for (let end = 0; end <= content.length; end++) {
      const { kind } = (await decide({}, { content: content.slice(0, end), isWhole: false })) ?? {};
      if (wasRefused) expect(kind).toBeDefined();
      wasRefused = kind !== undefined;
    }
    expect(wasRefused).toBe(true);
    expect((await whole({}, content)).kind.title).toContain(title);
  });

  test.for([
    "The town grew to\n1,200,000 people by then, and to\n2,500,000 later.\n",
    "Dear all,\n\nApples, pears, plums\nRed, green, blue\n",
    "Slowly, quietly, alone\nshe walked, she waited, she sang,\nand then, at last, she slept\n",
    "Revenue rose to 1,250,000 dollars\nand expenses fell to 1,100,000 dollars in that year.\n",
    "Zutaten\n\n1,5 kg Kartoffeln und 0,5 l Milch\n2,5 EL Butter und 0,25 l Sahne\n",
    "#set in stone is a hashtag\n#show time\n",
    ".NET is a framework, and\n.de is a domain, as is\n.br for Brazil.\n",
    "An example:\n```\n#set text(red)\n.PP\n```\n",
    "Roses, tulips, violets\nlilies, asters, daisies\n",
    "1,000 people came\nand 2,000 left\n",
    "\tAn indented paragraph.\n\tAnother one.\n",
    "1\tThe first verse\n2\tThe second\n",
    "Dear reader,\nhello,\n",
  ])("%j is text", async (content) => {
    expect(await whole({}, content)).toEqual({ format: "text", reason: "content" });
  });
});

test("a message is spared only what is surely not prose", async () => {
  const kindOf = async (content) => (await whole({ name: "a.txt", origin: "sent" }, content)).kind;
  expect(await kindOf("rose\ntulip\nviolet\n")).toBeUndefined();
  expect((await kindOf("Version ${application.version}")).name).toBe("unlike-prose");
});

test.for([
  ["a play", {}, "HAMLET\tWonderful news, my lord.\nHORATIO\tAnother matter entirely.\n"],
  ["a table in a message", { isFragment: true }, "id,name\n1,Wonderful\n"],
])("%s is text", async ([, clues, content]) =>
  expect(await decide(clues, { content, isWhole: true })).toMatchObject({ format: "text" }),
);
