import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { hyphenateEpub } from "shyphen/epub";
import * as entry from "shyphen/gulp";
import Vinyl from "vinyl";
import { describe, expect, test } from "vitest";
import { makeBook } from "../epub-support.js";
import { SHY, singleBytes } from "../support.js";

const { default: shyphen } = entry;

const pipe = (files, options) => Readable.from(files).pipe(shyphen(options)).toArray();
const asBytes = (text) => Buffer.from(typeof text === "string" ? text.replaceAll("‧", SHY) : text);

test("the entry has just a default export", () => {
  expect(Object.keys(entry)).toEqual(["default"]);
});

test("null files and folders pass", async () => {
  const files = [new Vinyl({ path: "/site/a.html" }), new Vinyl()];
  expect(await pipe(files)).toEqual(files);
  expect(files.map((file) => file.contents)).toEqual([null, null]);
});

test.each([{ leftmin: 1 }, { skip: "p:last-child" }, { encoding: "utf-9" }])(
  "%j is refused before any file",
  (options) => expect(() => shyphen(options)).toThrow(/leftMin|last-child|utf-9/),
);

describe.each([
  ["buffers", (bytes) => bytes],
  ["streams", (bytes) => Readable.from(singleBytes(bytes), { objectMode: false })],
])("%s", (kind, wrap) => {
  async function convert(name, input, options) {
    const contents = wrap(asBytes(input));
    const [file] = await pipe([new Vinyl({ path: `/site/${name}`, contents })], options);
    expect(file.isBuffer()).toBe(kind === "buffers");
    return file.isBuffer() ? file.contents : buffer(file.contents);
  }

  test.each([
    ["a.HTML", '<p title="table" lang="de">Sil‧ben‧tren‧nung'],
    ["a.md", "# table\n\n`table` ta‧ble"],
    ["a.txt", "ta‧ble ".repeat(3000)],
    [
      "feed.xml",
      "<rss><channel><item><guid>table</guid><title>ta‧ble</title></item></channel></rss>",
    ],
    ["empty.html", ""],
    ["a.css", "table {}"],
    ["snippet.txt", '<p class="table">table</p>'],
    ["a.njk", "table"],
    ["a.json", '{"a": "a table"}'],
    ["a.mdx", "table"],
    ["banner.txt", "table ${table}"],
    ["robots.txt", "Disallow: table"],
    ["main.js.LICENSE.txt", "table"],
    ["google0123456789abcdef.html", "google-site-verification: table"],
    ["sitemap.xml", "<urlset><url><changefreq>monthly</changefreq></url></urlset>"],
    ["browserconfig.xml", "<browserconfig><color>yellow</color></browserconfig>"],
  ])("%s", async (name, expected) => {
    expect(String(await convert(name, expected.replaceAll("‧", "")))).toBe(
      String(asBytes(expected)),
    );
  });

  test("a file keeps its encoding", async () => {
    const page = (word) => `<meta charset="windows-1252"><p lang="de">${word}`;
    expect(await convert("a.html", Buffer.from(page("Größe"), "latin1"))).toEqual(
      Buffer.from(page(`Grö${SHY}ße`), "latin1"),
    );
    const utf16 = (word) => Buffer.from(`\ufeff<TEI><text><p>${word}</p></text></TEI>`, "utf16le");
    expect(await convert("a.xml", utf16("table"))).toEqual(utf16(`ta${SHY}ble`));
  });

  test.each([
    ["html", "a.njk", "<p>ta‧ble {{ table }}"],
    ["html", "a.yml", "table: table"],
    ["html", "a.svg", "<svg><text>table</text></svg>"],
    ["html", "a.json", '{"a": "a table"}'],
    ["json", "locales/de.json", '{"a": "Neue Sil‧ben‧tren‧nung"}'],
    ["json", "package.json", '{"a": "a table"}'],
    ["json", "a.html", "table"],
    ["text", "a.srt", "ta‧ble"],
    ["html", "a.css", "table {}"],
    ["html", "robots.txt", "table"],
    ["html", "a.png", "PNG\0\0 table"],
    ["xml", "a.xml", "<own><words>ta‧ble</words></own>"],
  ])("from %s: %s", async (from, name, expected) => {
    expect(await convert(name, expected.replaceAll("‧", ""), { from })).toEqual(asBytes(expected));
  });

  test("a book is hyphenated, and a bad one stops the build only if books were asked for", async () => {
    const book = await makeBook();
    expect(await convert("a.epub", book)).toEqual(await hyphenateEpub(book));
    const [bad, codes] = [book.subarray(0, 500), []];
    expect(await convert("a.epub", bad, { onWarning: (it) => codes.push(it.code) })).toEqual(bad);
    expect(codes).toEqual(["LEFT_ALONE"]);
    await expect(convert("a.epub", bad, { from: "epub" })).rejects.toThrow("damaged");
  });

  test("an error names its file", async () => {
    const input = '<?xml version="1.0" encoding="ebcdic"?><TEI></TEI>';
    await expect(convert("bad.xml", input)).rejects.toMatchObject({
      code: "BAD_ENCODING",
      plugin: "shyphen",
      fileName: "/site/bad.xml",
      message: expect.stringMatching(/^\/site\/bad\.xml: .*ebcdic/),
    });
  });

  test("a warning names its file", async () => {
    const warnings = [];
    await convert("a.html", '<p lang="tlh">table', { onWarning: (it) => warnings.push(it) });
    expect(warnings).toEqual([
      { code: "UNKNOWN_LANGUAGE", message: expect.stringMatching(/^\/site\/a\.html: .*tlh/) },
    ]);
  });
});

test("with streams, a selector that matched nothing is reported once all are read", async () => {
  const files = ["<p>a", "<div>b"].map(
    (page) => new Vinyl({ path: "a.html", contents: Readable.from([asBytes(page)]) }),
  );
  const messages = [];
  const onWarning = (it) => messages.push(it.message);
  await pipe(files, { lang: "en", skip: ["div", ".none"], onWarning });
  await buffer(files[0].contents);
  expect(messages).toEqual([]);
  await buffer(files[1].contents);
  expect(messages).toEqual([expect.stringContaining('".none"')]);
});

test("what is not taken, and a selector that matched nothing, get a warning", async () => {
  const files = ["a.html", "b.mdx", "c.css"].map(
    (path) => new Vinyl({ path, contents: asBytes("<p>a") }),
  );
  const messages = [];
  await pipe(files, {
    lang: "en",
    skip: ["p", ".none"],
    onWarning: (it) => messages.push(it.message),
  });
  expect(messages).toEqual([
    expect.stringMatching(/^b\.mdx: left alone/),
    expect.stringContaining('".none"'),
  ]);
});

test("the failure of a file's stream reaches its reader", async () => {
  const contents = new Readable({ read: () => contents.destroy(new Error("the disk is gone")) });
  const [file] = await pipe([new Vinyl({ path: "/site/a.html", contents })]);
  await expect(buffer(file.contents)).rejects.toThrow("the disk is gone");
});
