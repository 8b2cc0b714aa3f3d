import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { hyphenateEpub, stripEpub } from "shyphen/epub";
import { afterAll, expect, test } from "vitest";
import { unzip } from "../epub-support.js";
import { SHY } from "../support.js";
import { sharedPath } from "./support.js";

const folder = mkdtempSync(join(tmpdir(), "shyphen-epub-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Debian's `epubcheck` is a link to a jar. It exits with 1, and so this throws, on any complaint. */
function epubcheck(path) {
  const java = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", "/usr/bin/epubcheck"];
  return promisify(execFile)("java", [...java, "--failonwarnings", path]);
}

async function contentsOf(book) {
  return Array.from(await unzip(book), ([name, { content }]) => [name, content.toString("latin1")]);
}

test.concurrent.each(readdirSync(sharedPath("documents/epub")))("%s", async (name) => {
  const book = readFileSync(sharedPath(`documents/epub/${name}`));
  const result = await hyphenateEpub(book);

  const before = await unzip(book);
  const changed = [...(await unzip(result)).values()].filter(
    ({ fileName, content }) => !content.equals(before.get(fileName).content),
  );
  expect(changed.filter(({ fileName }) => /(?:nav|toc)\.xhtml$|(?<!html)$/.test(fileName))).toEqual(
    [],
  );
  expect(changed.flatMap(({ content }) => `${content}`.split(SHY)).length).toBeGreaterThan(5000);
  expect(Buffer.compare(await hyphenateEpub(result), result)).toBe(0);
  expect(await contentsOf(await stripEpub(result))).toEqual(
    await contentsOf(await stripEpub(book)),
  );

  writeFileSync(join(folder, name), result);
  expect((await epubcheck(join(folder, name))).stdout).toContain("No errors or warnings");
});
