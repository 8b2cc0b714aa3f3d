// Each sample is judged by the program that reads it next.

import { parse as parseIcu, TYPE } from "@formatjs/icu-messageformat-parser";
import i18next from "i18next";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseFragment } from "parse5";
import { hyphenate, hyphenateFields, strip } from "shyphen";
import { afterAll, describe, expect, test } from "vitest";
import { run, sharedPath } from "./support.js";

const SHY = "\u00ad";
const folder = mkdtempSync(join(tmpdir(), "shyphen-strings-"));
afterAll(() => rmSync(folder, { recursive: true }));

const sample = (name) => readFileSync(sharedPath(`documents/strings/${name}`), "utf8");
const bare = (text) => text.replaceAll(SHY, "");
const countMarks = (text) => text.split(SHY).length - 1;

/** A break in every gap finds each place where one must not go. */
const EVERY_GAP = { method: (letters) => letters.map(() => true), leftMin: 1, rightMin: 1 };

function leavesOf(value, path = []) {
  if (typeof value !== "object") return [[path.join("."), value]];
  return Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, [...path, key]));
}

describe.each([
  ["the patterns", {}],
  ["a break in every gap", EVERY_GAP],
])("with %s", (_name, settings) => {
  /** Gives the sample before and after, and checks the promises on the way. */
  function convert(name, given, fewestMarks) {
    const options = { from: name.split(".")[1], ...settings, ...given };
    const input = sample(name);
    const output = hyphenate(input, options);
    expect(countMarks(output)).toBeGreaterThan(fewestMarks);
    expect(bare(output)).toBe(bare(input));
    expect(strip(output, { from: options.from, fields: options.fields })).toBe(bare(input));
    expect(hyphenate(output, options)).toBe(output);
    return [input, output];
  }

  test("i18next fills in the same messages", async () => {
    const [before, after] = convert("i18next-de.json", { lang: "de" }, 1500).map((it) =>
      JSON.parse(it),
    );
    expect(hyphenateFields(before, { lang: "de", ...settings })).toEqual(after);
    const [original, hyphenated] = await Promise.all(
      [before, after].map((translation) =>
        i18next.createInstance().init({ lng: "de", resources: { de: { translation } } }),
      ),
    );
    const messages = leavesOf(before);
    expect(leavesOf(after).map(([key]) => key)).toEqual(messages.map(([key]) => key));
    for (const [key, message] of messages) {
      const names = [...message.matchAll(/\{\{-? *(\w+)/g)].map(([, name]) => name);
      const replace = Object.fromEntries(names.map((name) => [name, `«${name}»`]));
      const translated = hyphenated(key, { replace });
      expect(bare(translated)).toBe(original(key, { replace }));
      for (const name of names) expect(translated).toContain(`«${name}»`);
    }
  });

  test.each([undefined, "defaultMessage"])(
    "formatjs parses the same trees, fields %j",
    (fields) => {
      const structureOf = (message) =>
        JSON.stringify(parseIcu(message), (_key, node) =>
          node?.type === TYPE.literal ? bare(node.value) : node,
        );
      const [before, after] = convert("icu-nl.json", { lang: "nl", fields }, 800).map((text) =>
        leavesOf(JSON.parse(text)).map(([key, message]) => [
          key,
          /Default$|Message$/.test(key) ? structureOf(message) : bare(String(message)),
        ]),
      );
      expect(after).toEqual(before);
    },
  );

  test("a JSON Feed changes in its prose alone, and its HTML has the same elements", () => {
    const treeOf = (node) => [
      node.nodeName,
      node.attrs ?? node.data ?? (node.value && bare(node.value)),
      /^(?:pre|code)$/.test(node.nodeName)
        ? node.childNodes.map((child) => child.value ?? treeOf(child))
        : node.childNodes?.map(treeOf),
    ];
    const [before, after] = convert("jsonfeed-de.json", {}, 10_000).map((text) =>
      leavesOf(JSON.parse(text)).map(([key, value]) => {
        if (key.endsWith(".content_html")) return [key, treeOf(parseFragment(value))];
        return [
          key,
          /^description$|^items\.\d+\.(?:title|summary)$/.test(key) ? bare(value) : value,
        ];
      }),
    );
    expect(after).toEqual(before);
  });

  test("msgfmt compiles the same messages, with the same placeholders", async () => {
    const [before, after] = await Promise.all(
      convert("django-de.po", {}, 2200).map(async (text, index) => {
        const [po, mo] = ["po", "mo"].map((extension) => join(folder, `${index}.${extension}`));
        writeFileSync(po, text);
        await run("msgfmt", ["-c", "--use-fuzzy", "-o", mo, po]);
        return (await run("msgunfmt", ["--no-wrap", mo])).stdout;
      }),
    );
    expect(bare(after)).toBe(before);
    for (const part of [/^msg(?:ctxt|id)[^]*?^msgstr/gm, /%\(.*?\)|\{.*?\}|<.*?>/g])
      expect(after.match(part)).toEqual(before.match(part));
  });
});
