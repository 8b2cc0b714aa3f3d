import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { parse, serialize } from "parse5";
import Parser from "rss-parser";
import { describe, expect, test } from "vitest";
import { streamBytes } from "../support.js";
import { sharedPath } from "./support.js";

const CLI = new URL("../../dist/bin/shyphen.js", import.meta.url).pathname;

/** For the documents that declare no language, or a wrong one. */
const LANGUAGES = {
  "heise.atom": "de",
  "heise.html": "de",
  "la-nacion.html": "es",
  "de.txt": "de",
  "ru.txt": "ru",
};
const WITHOUT_PATTERNS = ["gmw.html", "grebeweb.net.shift_jis.xml"];

const FORMATS = {
  html: "html",
  feeds: "xml",
  jats: "xml",
  tei: "xml",
  docbook: "xml",
  "xsl-fo": "xml",
};
const documents = Object.entries(FORMATS).flatMap(([folder, from]) =>
  readdirSync(sharedPath(`documents/${folder}`)).map((name) => ({
    folder,
    name,
    from,
    path: sharedPath(`documents/${folder}/${name}`),
  })),
);

const inChunks = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );

/** Whether `output` is `input` with nothing but breaks added. Tamil and Malayalam get `<wbr>`. */
function onlyGainedBreaks(input, output) {
  const [before, after] = [input.toString("latin1"), output.toString("latin1")];
  let read = 0;
  for (let written = 0; written < after.length;) {
    const added = ["\xc2\xad", "&#173;", "\xad", "<wbr>"].find(
      (form) => after.startsWith(form, written) && !before.startsWith(form, read),
    );
    if (added) written += added.length;
    else if (after[written++] !== before[read++]) return false;
  }
  return read === before.length;
}

function xmllint(bytes) {
  const { status, error } = spawnSync("xmllint", ["--noout", "--nonet", "-"], { input: bytes });
  if (error) throw error;
  return status;
}

async function machineFields(bytes) {
  const encoding = /encoding="([^"]+)"/.exec(bytes.toString("latin1", 0, 100))[1];
  const { link, items } = await new Parser().parseString(new TextDecoder(encoding).decode(bytes));
  return [
    link,
    ...items.map((item) => [
      item.link,
      item.guid,
      item.id,
      item.pubDate,
      item.isoDate,
      item.creator,
      item.author,
      item.categories,
    ]),
  ];
}

test("all the documents are there", () => expect(documents).toHaveLength(44));

test.each(documents)(
  "$folder/$name gains breaks and keeps the promises",
  async ({ folder, name, from, path }) => {
    const options = { from, lang: LANGUAGES[name] };
    const input = readFileSync(path);
    const output = await streamBytes([input], options);

    if (!WITHOUT_PATTERNS.includes(name)) expect(output.length).toBeGreaterThan(input.length);
    expect(onlyGainedBreaks(input, output)).toBe(true);
    expect((await streamBytes([output], options)).equals(output)).toBe(true);
    expect((await streamBytes(inChunks(input, 61), options)).equals(output)).toBe(true);

    if (from === "html") {
      const tree = (bytes) => serialize(parse(bytes.toString())).replace(/\u00ad|<wbr>/g, "");
      expect(tree(output) === tree(input)).toBe(true);
    } else {
      expect(xmllint(output)).toBe(0);
    }
    if (folder === "feeds") expect(await machineFields(output)).toEqual(await machineFields(input));
  },
);

describe.each(["en.txt", "de.txt", "ru.txt"])("the novels of %s", (name) => {
  const run = (input, ...args) =>
    execFileSync(process.execPath, [CLI, ...args], { input, maxBuffer: 1e8 });

  test("go through the command line, and come back with strip", async () => {
    const lang = LANGUAGES[name] ?? "en";
    const input = readFileSync(sharedPath(`corpus/${name}`));
    const output = run(input, "--lang", lang);
    expect(output.length).toBeGreaterThan(input.length * 1.08);
    expect(run(output, "strip").equals(input)).toBe(true);
    expect(run(output, "--lang", lang).equals(output)).toBe(true);
    // `hyphens` has each word decided afresh, where the default plays remembered words back.
    expect((await streamBytes(inChunks(input, 1021), { lang, hyphens: "-" })).equals(output)).toBe(
      true,
    );
  });
});
