// The command, gulp and Node-RED must treat a file alike.

import { cpSync, readdirSync, readFileSync, statSync } from "node:fs";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import gulpShyphen from "shyphen/gulp";
import Vinyl from "vinyl";
import { expect, vi } from "vitest";
import { startFlow } from "../adapters/node-red/support.js";
import { test } from "../cli-support.js";

const FAULTS = fileURLToPath(new URL("../fixtures/faults", import.meta.url));
const GERMAN = `Die Gärtnerin betrachtete am frühen Morgen die jungen Pflanzen, die sie im vergangenen
Herbst gesetzt hatte. Obwohl der Winter ungewöhnlich lang gewesen war, zeigten fast alle schon neue
Blätter. Sie holte die Gießkanne aus dem Schuppen und begann mit der Arbeit.\n`;

/** Each gives the bytes of the file afterwards. A file that is refused stays as it is. */
function throughGulp(path, contents) {
  const files = Readable.from([new Vinyl({ path, contents })]).pipe(gulpShyphen());
  return files.toArray().then(
    ([file]) => file.contents,
    () => contents,
  );
}

async function throughNodeRed({ send, outputs, errors }, filename, payload) {
  send({ filename, payload });
  await vi.waitUntil(() => outputs.length + errors.length > 0, { timeout: 20_000, interval: 2 });
  return (outputs.pop() ?? errors.pop()).payload;
}

test("each of the faulty files comes out the same from all three", async ({ here }) => {
  cpSync(FAULTS, here.root, { recursive: true });
  here.write({ "german.txt": GERMAN, "german.md": GERMAN, "robots.txt": "Disallow: table" });
  const inputs = readdirSync(here.root, { recursive: true })
    .filter((name) => statSync(here.path(name)).isFile())
    .map((name) => [name, readFileSync(here.path(name))]);
  await here.run(". --write");
  const flow = await startFlow();

  const unchanged = [];
  for (const [name, input] of inputs) {
    const expected = here.bytes(name).toString("latin1");
    expect((await throughGulp(here.path(name), input)).toString("latin1"), name).toBe(expected);
    expect((await throughNodeRed(flow, name, input)).toString("latin1"), name).toBe(expected);
    if (input.equals(here.bytes(name))) unchanged.push(name);
  }
  expect(here.read("german.txt")).toContain("be‧trach‧te‧te");
  expect(unchanged.sort()).toEqual([
    "fixed.epub",
    "iso-2022-jp.html",
    "next-export/index.html",
    "next-export/index.txt",
    "robots.txt",
    "signed.epub",
    "source-tree/_sources/water.rst.txt",
    "source-tree/banner.txt",
    "svg-only.epub",
  ]);
});
