// Long plain text in UTF-8 goes through a cache of runs. Strings never do, so they are the measure.

import fc from "fast-check";
import { hyphenate, strip } from "shyphen";
import { describe, expect, test } from "vitest";
import { fullPlatform } from "../dist/api/platform.js";
import { ONLY_UTF_8, startOnBytes } from "../dist/bytes/transcoder.js";
import { Setup } from "../dist/engine/setup.js";
import { hyphenateInChunks, SHY } from "./support.js";

/** More than is converted before the cache starts. */
const START = "Automatic hyphenation of information. ".repeat(4000);

const RUNS = [
  ..."computer information, (hyphenation) Überprüfung достопримечательность 𐐀𐐨𐐨𐐨𐐨𐐨 well-known".split(
    " ",
  ),
  ..."https://example.org/computer a_computer {computer} 100% $5 \\emph{computer} com&shy;puter".split(
    " ",
  ),
  `infor${SHY}mation`,
  "computer/information/hyphenation/computer/information",
  "computer/information/hyphenation/computer/informatiom",
  "computer,".repeat(40),
  "\0",
  "",
];
const SPACES = [" ", " ", " ", "\n", "\r\n", "\n\n", "\t", "\v", "\u00a0", "\u2003"];
const RARE = ["\\(", "\\)", "$$", "computer,".repeat(1200)];

const texts = fc
  .array(
    fc.tuple(
      fc.oneof({ weight: 60, arbitrary: fc.constantFrom(...RUNS) }, fc.constantFrom(...RARE)),
      fc.constantFrom(...SPACES),
    ),
    { minLength: 100, maxLength: 400 },
  )
  .map((parts) => parts.flat().join(""));
const sizes = fc.array(fc.integer({ min: 1, max: 400 }), { minLength: 1, maxLength: 8 });

function convert(action, chunks, options) {
  const converter = startOnBytes(new Setup(options, fullPlatform), action, ONLY_UTF_8);
  return Buffer.concat([
    ...chunks.map((chunk) => converter.write(chunk)),
    converter.end(),
  ]).toString();
}

function cut(text, sizes) {
  const bytes = Buffer.from(text);
  const chunks = [];
  for (let start = 0; start < bytes.length;)
    chunks.push(bytes.subarray(start, (start += sizes[chunks.length % sizes.length])));
  return chunks;
}

describe("bytes give the same as a string", () => {
  test.each([
    ["hyphenate", {}],
    ["hyphenate", { lang: "de", to: "tex", spelling: true, hyphens: true }],
    ["hyphenate", { to: "annotated", urls: "break", hyphenOnly: true }],
    ["hyphenate", { to: "entity", protect: false }],
    ["hyphenate", { mark: "- " }],
    ["hyphenate", { mark: "-".repeat(70) }],
    ["hyphenate", { hyphens: " " }],
    ["hyphenate", { use: "a", features: { a: { rightWords: 2, rightChars: "word" } } }],
    ["strip", {}],
  ])("%s with %j", (action, options) => {
    const expected = (text) => ({ hyphenate, strip })[action](text, options);
    const start = expected(START);
    fc.assert(
      fc.property(texts, sizes, (text, sizes) => {
        const output = convert(action, [Buffer.from(`${START}\n\n`), ...cut(text, sizes)], options);
        const skipped = start.length - 100;
        expect(output.slice(skipped)).toBe(expected(`${START}\n\n${text}`).slice(skipped));
      }),
      { seed: 1, numRuns: 8 },
    );
  });

  test("with more distinct runs than the cache holds", async () => {
    const runs = Array.from({ length: 150_000 }, (_, index) => `computer-${index} information `);
    const text = runs.join("").repeat(2);
    expect((await hyphenateInChunks([Buffer.from(text)])) === hyphenate(text)).toBe(true);
  });

  test("with strings among the bytes", async () => {
    const parts = [START, "computer infor", "mation hyphen", "ation computer ", "a com", "puter"];
    const chunks = parts.map((part, index) =>
      index % 2 === 0 && index > 0 ? part : Buffer.from(part),
    );
    expect((await hyphenateInChunks(chunks)) === hyphenate(parts.join(""))).toBe(true);
  });
});

test("the engine sees a run that comes again only once", () => {
  const setup = new Setup({}, fullPlatform);
  const engine = setup.start("hyphenate");
  const write = engine.write.bind(engine);
  let seen = 0;
  engine.write = (text) => ((seen += text.length), write(text));
  setup.start = () => engine;
  startOnBytes(setup, "hyphenate", ONLY_UTF_8).end(Buffer.from(START.repeat(10)));
  expect(seen).toBeLessThan(2 * START.length);
});

test("a plug-in is asked about every word", async () => {
  let count = 0;
  const method = (_, { patterns }) => (count++, patterns());
  await hyphenateInChunks([Buffer.from("information ".repeat(30_000))], { method });
  expect(count).toBe(30_000);
});

test("a wrong byte is named by its offset in the whole input", async () => {
  const text = Buffer.from(START.repeat(3));
  await expect(hyphenateInChunks([text, Buffer.of(0x61, 0xff, 0x20), text])).rejects.toThrow(
    `the byte at offset ${text.length + 1} is not valid UTF-8`,
  );
});
