import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, vi } from "vitest";
import { BIN, success, test } from "./cli-support.js";

const RESULT = success("ta-ble\n");
/** Makes the command say whether V8 took a cache. */
const SPY = `
  const vm = require("node:vm");
  vm.Script = class extends vm.Script {
    constructor(...args) {
      super(...args);
      console.log(this.cachedDataRejected === false ? "cached" : "compiled");
    }
  };`;

/** A copy of the command as it is after an install, with no cache. */
function install(here) {
  const bin = here.path("dist/bin");
  cpSync(dirname(BIN), bin, { recursive: true, filter: (path) => !path.includes(".cache") });
  for (const name of ["en-us.json", "de-1996.json"])
    cpSync(join(BIN, "../../compiled", name), here.path(`dist/compiled/${name}`));
  here.write({ "spy.cjs": SPY });
  const run = (flags = "") =>
    here.shell(`echo table | "${process.execPath}" ${flags} dist/bin/shyphen.js --mark -`);
  return {
    run,
    caches: () => readdirSync(bin).flatMap((it) => (it.includes(".cache") ? `dist/bin/${it}` : [])),
    async expectStart(how, flags = "") {
      expect(await run(`--require ./spy.cjs ${flags}`)).toEqual(success(`${how}\nta-ble\n`));
    },
  };
}

test("first runs make one code cache, and later runs use it", async ({ here }) => {
  const { run, caches, expectStart } = install(here);
  expect(await Promise.all([run(), run(), run()])).toEqual([RESULT, RESULT, RESULT]);
  expect(caches()).toEqual([expect.stringContaining(process.version)]);
  await expectStart("cached");
});

test("a first run that waits for input, and is stopped with Ctrl-C, leaves a cache", async ({
  here,
}) => {
  const { caches, expectStart } = install(here);
  const child = spawn(process.execPath, ["dist/bin/shyphen.js"], {
    cwd: here.root,
    detached: true,
  });
  child.stdin.write("a word\n");
  await once(child.stdout, "data");
  process.kill(-child.pid, "SIGINT");
  const isMade = (name) => name.endsWith(".cache") && statSync(here.path(name)).size > 0;
  await vi.waitUntil(() => caches().some(isMade), { timeout: 50_000 });
  await expectStart("cached");
});

test("other flags of V8 neither use the cache nor spoil it", async ({ here }) => {
  const { expectStart } = install(here);
  await expectStart("compiled", "--no-opt");
  await expectStart("compiled", "--no-opt");
  await expectStart("cached");
});

test.for([
  ["is empty", () => ""],
  ["is cut short", (bytes) => bytes.subarray(0, -1000)],
  ["is of another source of the same length", (bytes) => bytes.fill(" ", 0, 1)],
])("a cache that %s is passed by", async ([, spoil], { here }) => {
  const { run, caches, expectStart } = install(here);
  await run();
  const [cache] = caches();
  writeFileSync(here.path(cache), spoil(here.bytes(cache)));
  await expectStart("compiled");
});

test("a cache that others may write is never made, and never run", async ({ here }) => {
  const { caches, expectStart } = install(here);
  await here.shell(`umask 0; "${process.execPath}" dist/bin/shyphen.js`);
  const cache = here.path(caches()[0]);
  expect(statSync(cache).mode & 0o777).toBe(0o644);
  chmodSync(cache, 0o666);
  await expectStart("compiled");
});

test("where no cache can be made, the command works and says nothing", async ({ here }) => {
  const { run } = install(here);
  rmSync(here.path("dist/bin/make-cache.js"));
  expect([await run(), await run()]).toEqual([RESULT, RESULT]);
});
