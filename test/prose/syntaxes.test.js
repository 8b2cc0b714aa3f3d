import { readFileSync } from "node:fs";
import rehypeParse from "rehype-parse";
import remarkParse from "remark-parse";
import { hyphenate } from "shyphen";
import rehypeShyphen from "shyphen/rehype";
import remarkShyphen from "shyphen/remark";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import { fullPlatform } from "../../dist/api/platform.js";
import { Setup } from "../../dist/engine/setup.js";
import { FILE_GUESSES } from "../../dist/format-registry.js";
import { GUESS_NAMES } from "../../dist/prose/guesses.js";
import { SYNTAXES } from "../../src/prose/syntaxes.js";
import { expectBreaks, hyphenateChecked, SHY } from "../support.js";

const escapeMarkup = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const po = (text, original = "x") =>
  `msgid ${JSON.stringify(original)}\nmsgstr ${JSON.stringify(text)}\n`;

/** How to put a piece of text into each kind of document. */
const DOCUMENTS = {
  text: ["text", (text) => text],
  html: ["html", (text) => `<p>${escapeMarkup(text)}</p>`],
  xml: ["xml", (text) => `<note>A ${escapeMarkup(text)}</note>`],
  feed: [
    "xml",
    (text) => `<rss><item><title>A ${escapeMarkup(escapeMarkup(text))}</title></item></rss>`,
  ],
  markdown: ["markdown", (text) => text.replace(/[`&]/g, "\\$&")],
  json: ["json", (text) => JSON.stringify({ title: `A ${text.replaceAll("&", "&amp;")} a` })],
  po: ["po", (text) => po(text.replaceAll("&", "&amp;"))],
};

/** What the listener hears, as pairs of a name and the source. */
function keptIn(input, options, chunks = [input]) {
  const kept = [];
  const onKept = (name, start, end) => kept.push([name, input.slice(start, end)]);
  const setup = new Setup({ lang: "en-US", ...options }, fullPlatform).with({}, { onKept });
  const engine = setup.start("hyphenate");
  for (const chunk of chunks) engine.write(chunk);
  engine.end();
  return kept;
}

function hyphenateTree(parser, plugin, input, options) {
  const processor = unified()
    .use(parser, { fragment: true })
    .use(plugin, { lang: "en-US", ...options });
  return JSON.stringify(processor.runSync(processor.parse(input)));
}

async function expectGuess(name, input, from) {
  const options = { from, lang: "en-US" };
  expect(hyphenate(input, options), from).toBe(input);
  expect(keptIn(input, options).flat(), from).toContain(name);
  expect(await hyphenateChecked(input, { ...options, unprotect: [name] }), from).toContain(SHY);
}

test.each(SYNTAXES)("$name is kept, reported and switched off in each format", async (row) => {
  const { name, sample, onlyIn } = row;
  for (const [from, documentOf] of onlyIn ? [DOCUMENTS[onlyIn]] : Object.values(DOCUMENTS))
    await expectGuess(name, documentOf(sample), from);

  const trees = [[remarkParse, remarkShyphen, DOCUMENTS.markdown[1](sample)]];
  if (!onlyIn) trees.push([rehypeParse, rehypeShyphen, DOCUMENTS.html[1](sample)]);
  for (const tree of trees) {
    expect(hyphenateTree(...tree)).not.toContain(SHY);
    expect(hyphenateTree(...tree, { unprotect: [name] })).toContain(SHY);
  }
});

const OTHER_GUESSES = [
  ["setting", "po", po("standard", "default:LTR")],
  ["setting", "xml", '<resources><string name="font">monospace</string></resources>'],
  [
    "string-array",
    "xml",
    '<resources><string-array name="a"><item>Wonderful</item></string-array></resources>',
  ],
  ["code-class", "html", '<div class="mermaid">sequence</div>'],
  ["formula-class", "html", '<span class="math">distance</span>'],
  ["icon-class", "html", '<i class="material-icons">favorite</i>'],
  ["abbreviation", "html", "<abbr>Unicode</abbr>"],
  ["editable", "html", "<p contenteditable>Wonderful</p>"],
  ["hydration", "html", '<div id="__next">Wonderful</div>'],
  ["hydration", "html", '<html><script src="/_next/static/a.js"></script><p>Wonderful'],
];

test.each(OTHER_GUESSES)("%s is kept, reported and switched off in %s", (name, from, input) =>
  expectGuess(name, input, from),
);

test("identifier is switched off by itself", () =>
  expectBreaks("getEle‧ment com‧puter2 {computer}", { unprotect: ["identifier"] }));

test("the manual has each guess, and each row with its sample", () => {
  const manual = readFileSync(new URL("../../docs/protection.md", import.meta.url), "utf8");
  const rows = new Map(
    Array.from(manual.matchAll(/^\| `([\w-]+)` +\|(.*)/gm), (it) => it.slice(1)),
  );
  const names = GUESS_NAMES.filter((name) => !FILE_GUESSES.includes(name));
  expect([...rows.keys()].sort()).toEqual(names.sort());
  for (const { name, sample } of SYNTAXES)
    expect(rows.get(name)).toContain(sample.replace(/\n+/g, " ⏎ ").replaceAll("|", "\\|"));
});

describe("unprotect", () => {
  test("leaves the other guesses on, also inside", () =>
    expectBreaks("{a com‧puter {{computer}} %computer%} {% trans %}com‧puter{% endtrans %}", {
      unprotect: ["braces", "translated-text"],
    }));

  test("does not overrule the document, or skip", () =>
    expectBreaks('<p class="code donthyphenate">computer<p class="code x">computer', {
      from: "html",
      unprotect: ["code-class"],
      skip: ".x",
    }));

  test("takes the warning away with the guess", () => {
    const warnings = [];
    const options = { from: "html", lang: "en", onWarning: (it) => warnings.push(it) };
    hyphenate('<div id="__next">Wonderful</div>', { ...options, unprotect: ["hydration"] });
    expect(warnings).toEqual([]);
  });

  test("refuses an unknown name, and suggests one", () =>
    expect(() => hyphenate("a", { unprotect: ["url", "brace"] })).toThrow(
      expect.objectContaining({
        code: "BAD_OPTION",
        option: ["unprotect", 1],
        message: expect.stringContaining('did you mean "braces"?'),
      }),
    ));
});

describe("keep", () => {
  const keep = ["((* *))", "« »", "BEGIN END"];

  test.each(Object.keys(DOCUMENTS))("applies in %s, also without protect", (kind) => {
    const [from, documentOf] = DOCUMENTS[kind];
    const text =
      "com‧puter ((*if computer*)) com‧puter «computer» BEGIN computer END ((* com‧puter";
    return expectBreaks(documentOf(text), { from, lang: "en-US", keep, protect: false });
  });

  test("applies in trees, and to one word", () => {
    expect(hyphenateTree(rehypeParse, rehypeShyphen, "((* computer *))", { keep })).not.toContain(
      SHY,
    );
    expect(hyphenateTree(remarkParse, remarkShyphen, "((* computer *))", { keep })).not.toContain(
      SHY,
    );
    expect(hyphenate("«computer»", { keep })).toBe("«computer»");
  });

  test("is found inside a guess that does not apply, and across paragraphs", () =>
    expectBreaks("{com‧puter ((* } computer\n\ncomputer *)) com‧puter", { keep, protect: false }));

  test.each(["((*", "a b c", " ", `${"a".repeat(65)} b`])("refuses %j", (delimiters) =>
    expect(() => hyphenate("a", { keep: [delimiters] })).toThrow(
      expect.objectContaining({ code: "BAD_OPTION", option: ["keep", 0] }),
    ),
  );
});

test("the listener hears each stretch once, however the input is cut", () => {
  const page = `<p>See example.org, {{ a &amp; b }} and {1}.</p><nav>Home <b>page</b></nav>
    <p lang="tlh">nuqneH</p><p class="donthyphenate">Name</p><p>@@ mine @@ <code>code</code></p>`;
  const options = { from: "html", skip: "nav", keep: ["@@ @@"] };
  const expected = [
    ["file-name", "example.org"],
    ["template-tag", "{{ a &amp; b }}"],
    ["skip", "Home <b>page"],
    ["unknown-language", "nuqneH"],
    ["opt-out", "Name"],
    ["keep", "@@ mine @@"],
  ];
  expect(keptIn(page, options)).toEqual(expected);
  expect(keptIn(page, options, [...page])).toEqual(expected);
});

test("a name of three characters is found", () =>
  expect(keptIn("a@b c")).toEqual([["address", "a@b"]]));
