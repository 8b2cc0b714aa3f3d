// The programs that read XML catalogues and books must see the same document after hyphenation.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { hyphenate } from "shyphen";
import { expect, test } from "vitest";
import { SHY } from "../support.js";
import { sharedPath } from "./support.js";

const read = (path) => readFileSync(sharedPath(`documents/${path}`), "utf8");
const countBreaks = (text) => text.split(SHY).length - 1;

const xpath = (input, path) =>
  execFileSync("xmllint", ["--nonet", "--xpath", path, "-"], { input, encoding: "utf8" });

/** The resources as an app would get them. Compiling alone would accept damaged text. */
function linkResources(source) {
  const cwd = mkdtempSync(join(tmpdir(), "shyphen-android-"));
  const aapt2 = (line) =>
    execFileSync("aapt2", line.split(" "), { cwd, encoding: "utf8", stdio: "pipe" });
  try {
    mkdirSync(join(cwd, "res/values"), { recursive: true });
    writeFileSync(join(cwd, "res/values/strings.xml"), source);
    writeFileSync(join(cwd, "manifest.xml"), '<manifest package="org.example.app"/>');
    aapt2("compile --legacy --dir res -o compiled.zip");
    aapt2("link --manifest manifest.xml -o app.apk compiled.zip");
    return aapt2("dump resources app.apk");
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** The dump gives where styled text starts and ends, which the breaks in front of it shift. */
const withoutOffsets = (dump) => dump.replace(/:\d+,\d+/g, "");

test.each(["soft", "entity"])("aapt2 links a real app's strings alike, with %s output", (to) => {
  const source = read("strings/android-de.xml");
  const before = linkResources(source);
  const after = linkResources(hyphenate(source, { from: "xml", lang: "de", to }));
  expect(countBreaks(after)).toBeGreaterThan(countBreaks(before) + 5000);
  expect(withoutOffsets(after).replaceAll(SHY, "")).toBe(
    withoutOffsets(before).replaceAll(SHY, ""),
  );
  const placeholders = (dump) => dump.match(/%[\d$]*[a-z]|https?:[^\s"]+|href=\S+/g);
  expect(placeholders(withoutOffsets(after))).toEqual(placeholders(withoutOffsets(before)));
});

test("aapt2 resolves references and escapes, and finds breaks only in the prose", () => {
  const source = String.raw`<resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">
    <string name="einstellung">"Hallo\nK\u00f6nigin <xliff:g id="a">Computer</xliff:g>"</string>
    <string name="verweis">@string/einstellung</string>
    <string name="wert" translatable="false">Dunkel</string>
    <string name="seite"><![CDATA[<font color=\"magenta\">Farbe</font>]]></string>
    <string-array name="werte"><item>Automatisch</item></string-array>
  </resources>`;
  const dump = linkResources(hyphenate(source, { from: "xml", lang: "de" }));
  expect(dump.match(/[\p{L}\xad]*\xad\p{L}+/gu).map((word) => word.replaceAll(SHY, "-"))).toEqual([
    "Hal-lo",
    "Kö-ni-gin",
    "Far-be",
  ]);
});

test("in a real XLIFF file, xmllint finds breaks in the targets alone, and the same placeholders", () => {
  const source = read("strings/symfony-de.xlf");
  const output = hyphenate(source, { from: "xml" });
  const targets = (document) => xpath(document, "//*[local-name()='target']/text()");
  expect(targets(output)).toContain(`Die${SHY}ser Wert soll${SHY}te`);
  expect(countBreaks(targets(output))).toBe(countBreaks(output));
  expect(targets(output).match(/\{\{.*?\}\}/g)).toEqual(targets(source).match(/\{\{.*?\}\}/g));
});

test("a real FB2 book is hyphenated in its language, and its pictures stay whole", () => {
  const source = read("fb2/de-help.fb2");
  const output = hyphenate(source, { from: "xml" });
  const pictures = (book) => book.match(/<binary[^]*<\/binary>/)[0];
  expect(pictures(output)).toBe(pictures(source));
  expect(output).toContain("Be-din-gun-gen".replaceAll("-", SHY));
});
