import fc from "fast-check";
import { parse } from "parse5";
import { createHyphenator, hyphenate, strip } from "shyphen";
import { describe, expect, test } from "vitest";
import { hyphenateInChunks, SHY } from "./support.js";

const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) };

const PROSE = [
  ..."hyphenation information Computer international hy phen ation Überprüfung a I".split(" "),
  ..."достопримечательность Gescha\u0308ftsfu\u0308hrung 𝐀𐐀𐐨 👩‍👩‍👧 会議 हिन्दी camelCase".split(" "),
  ..."https:// www. example.org /usr/ @ . , : - — _ 7 ' \\ \\( \\) \\[ \\] $$ $ { } | & ; #".split(
    " ",
  ),
  ...[
    " ",
    " ",
    " ",
    " ",
    " ",
    "\n",
    "\n\n",
    "\r\n",
    "\r",
    "\t",
    "\u00a0",
    "\u2060",
    "\u200b",
    "\u200d",
    "\ufffc",
  ],
];
const MARKUP = [
  ..."<p> </p> <b> </b> <i> </i> <br> <li> <td> <table> </table> <div> </div> <h1> </h1> <sup> <wbr>".split(
    " ",
  ),
  ..."<code> </code> <pre> </pre> <script> </script> <style> </style> <title> </title> <textarea>".split(
    " ",
  ),
  ..."<svg> </svg> <math> <template> </template> <noscript> </noscript> <select> </select> <style/>".split(
    " ",
  ),
  ...'< > </ <! <!-- --> --!> <? ?> <![CDATA[ ]]> " = / &amp; &uuml; &uuml &#246; &#x &lt; &gt; {{ }}'.split(
    " ",
  ),
  ...[
    '<p lang="de">',
    '<i lang="ru">',
    '<a href="',
    '<span class="donthyphenate">',
    "</span>",
    '</b x=">',
    "<!DOCTYPE a [",
  ],
];
const FEED = [
  ..."<item> </item> <description> </description> <title> <link> <language>de</language>".split(
    " ",
  ),
  ..."&lt;p&gt; &lt;code&gt; &lt;/code&gt; &amp;uuml; &amp;hellip; &lt;script&gt; &unknown;".split(
    " ",
  ),
];
const MARKDOWN = [
  ..."* ** _ ` ``` ~~ [ ] ( ) ![ ]( ]: <b> </b> <code> <div> &uuml; \\* | --- ===".split(" "),
  ...["\n# ", "\n> ", "\n- ", "\n    ", "\n[information]: /a\n", "[information]"],
];

const documentOf = (start, ...pieces) =>
  fc
    .array(fc.oneof(...pieces.map((some) => fc.constantFrom(...some))), {
      maxLength: 40,
      size: "max",
    })
    .map((chosen) => start + chosen.join(""));

const DOCUMENTS = [
  ["text", documentOf("", PROSE)],
  ["html", documentOf("", PROSE, MARKUP)],
  ["xml", documentOf("<doc>", PROSE, MARKUP)],
  ["xml", documentOf("<rss><channel><item><description>", PROSE, PROSE, MARKUP, FEED)],
  ["markdown", documentOf("", PROSE, MARKDOWN)],
];

const everyGap = (characters) => characters.map(() => true);
const settings = fc.record(
  {
    lang: fc.constantFrom("de", "fr", "ru", "hi"),
    leftMin: fc.constant(1),
    rightMin: fc.constant(1),
    rightWords: fc.integer({ min: 1, max: 3 }),
    hyphens: fc.boolean(),
    hyphenOnly: fc.boolean(),
    capitals: fc.boolean(),
    protect: fc.boolean(),
    joiners: fc.boolean(),
    rightEdge: fc.constant("tex"),
    method: fc.constant(everyGap),
  },
  { requiredKeys: [] },
);
const changingSettings = fc.record(
  {
    to: fc.constantFrom("entity", "annotated", "json"),
    urls: fc.constant("break"),
    rightChars: fc.constantFrom("word", 12),
    patterns: fc.constant(["a9ti/a=t,1,2"]),
  },
  { requiredKeys: [] },
);

function cut(text, sizes) {
  const chunks = [];
  for (let start = 0; start < text.length; start += chunks.at(-1).length) {
    chunks.push(text.slice(start, start + sizes[chunks.length % sizes.length]));
  }
  return chunks;
}

describe.each(DOCUMENTS)("%s (%#)", (from, documents) => {
  test("nothing else changes", () => {
    const property = fc.property(documents, settings, (input, options) => {
      const output = hyphenate(input, { ...options, from });
      expect(output.replaceAll(SHY, "")).toBe(input);
      expect(strip(output, { from })).toBe(input);
    });
    fc.assert(property, RUNS);
  });

  test("twice is once", () => {
    const property = fc.property(
      documents,
      settings,
      changingSettings,
      fc.boolean(),
      (input, some, more, asEntity) => {
        const options = { ...some, ...more, from, to: asEntity ? "entity" : "soft" };
        const output = hyphenate(input, options);
        expect(hyphenate(output, options)).toBe(output);
      },
    );
    fc.assert(property, RUNS);
  });

  test("chunks do not matter", async () => {
    const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
    const property = fc.asyncProperty(
      documents,
      settings,
      changingSettings,
      sizes,
      async (input, some, more, lengths) => {
        const options = { ...some, ...more, from };
        const whole = hyphenate(input, options);
        expect(await hyphenateInChunks(cut(input, lengths), options)).toBe(whole);
        expect(await hyphenateInChunks(cut(Buffer.from(input), lengths), options)).toBe(whole);
      },
    );
    await fc.assert(property, RUNS);
  });

  test("tokens join to the input, and their breaks fit", () => {
    const property = fc.property(documents, settings, changingSettings, (input, some, more) => {
      let joined = "";
      for (const token of createHyphenator({ ...some, ...more, from }).tokens(input)) {
        expect(token.offset).toBe(joined.length);
        for (const { index, replace } of token.breaks ?? [])
          expect(token.text.startsWith(replace, index)).toBe(true);
        joined += token.text;
      }
      expect(joined).toBe(input);
    });
    fc.assert(property, RUNS);
  });
});

test("in HTML, soft hyphens land only in text that a browser shows as prose", () => {
  const NO_PROSE = /^(?:script|style|title|textarea|template|noscript|pre|code|svg|math|select)$/;
  const outline = (node, isProse) => [
    node.nodeName,
    node.attrs ??
      node.data ??
      node.name ??
      (isProse ? node.value?.replaceAll(SHY, "") : node.value),
    (node.content ?? node).childNodes?.map((child) =>
      outline(child, isProse && !NO_PROSE.test(node.nodeName)),
    ),
  ];
  const property = fc.property(DOCUMENTS[1][1], (input) => {
    // A browser ends a CDATA section at its first ">"; we leave all of it alone, tags included.
    fc.pre(!/<!\[CDATA\[[^]*</.test(input));
    // Browsers differ in which tags count inside a select.
    fc.pre(!/<select>[^]*<(?:svg|math|style|title|textarea|noscript)/.test(input));
    const output = hyphenate(input, { from: "html", method: everyGap, leftMin: 1, rightMin: 1 });
    expect(outline(parse(output), true)).toEqual(outline(parse(input), true));
  });
  fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns * 5 });
});
