import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { buffer, text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { test as base } from "vitest";
import { SHY } from "./support.js";

export const BIN = fileURLToPath(new URL("../dist/bin/shyphen.js", import.meta.url));

export const shown = (bytes) => bytes.toString().replaceAll(SHY, "‧");

/** A temporary folder to run the command in. Soft hyphens in what it gives back are shown as `‧`. */
class Workplace {
  root = mkdtempSync(join(tmpdir(), "shyphen-cli-"));

  path = (name) => join(this.root, name);
  bytes = (name) => readFileSync(this.path(name));
  read = (name) => shown(this.bytes(name));

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
  }

  /** The regular files in a folder, hidden ones too, as `{ name: content }`. */
  tree(folder = ".") {
    const files = {};
    const visit = (path) => {
      for (const entry of readdirSync(path, { withFileTypes: true })) {
        const inner = join(path, entry.name);
        if (entry.isDirectory()) visit(inner);
        if (entry.isFile()) files[relative(this.path(folder), inner)] = shown(readFileSync(inner));
      }
    };
    visit(this.path(folder));
    return files;
  }

  /** `args` is an array, or a string of them with spaces between. */
  start(args, folder = ".") {
    const list = Array.isArray(args) ? args : args.split(" ").filter(Boolean);
    return spawn(process.execPath, [BIN, ...list], { cwd: this.path(folder) });
  }

  run(args, input, folder) {
    return finish(this.start(args, folder), input);
  }

  /** Runs a line of bash, in which `shyphen` is the built file itself. */
  shell(line) {
    const script = `set -o pipefail; shyphen() { "$0" "$@"; }; ${line}`;
    return finish(spawn("bash", ["-c", script, BIN], { cwd: this.root }));
  }
}

async function finish(child, input) {
  // The command may end without reading its input.
  child.stdin.on("error", () => undefined).end(input);
  const [bytes, err, [status]] = await Promise.all([
    buffer(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return Object.defineProperty({ status, out: shown(bytes), err }, "bytes", { value: bytes });
}

/** The result of a run that prints `out` and nothing else. */
export const success = (out = "") => ({ status: 0, out, err: "" });

/** A test that gets a workplace, `here`, of its own. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- vitest reads the pattern to find what is needed.
  here: async ({}, use) => {
    const here = new Workplace();
    await use(here);
    rmSync(here.root, { recursive: true });
  },
}).concurrent;
