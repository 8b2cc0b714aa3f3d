// A step of the build: it compiles `assembly/` to WebAssembly, and that again to JavaScript.

import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import binaryen from "assemblyscript/binaryen";

const FLAGS = [
  ...["--runtime", "stub", "--uncheckedBehavior", "always", "--noAssert", "--use", "abort="],
  // These have no counterpart in JavaScript.
  ...["--disable", "bulk-memory,sign-extension,nontrapping-f2i"],
];
/** Functions up to this size are inlined. The others stay apart, each with the registers to itself. */
const SMALL = 130;

/** In a process of its own, since importing the compiler would mix its global types with ours. */
function compile(): Uint8Array {
  const compiler = createRequire(import.meta.url).resolve("assemblyscript/bin/asc.js");
  const file = "dist/kernel/kernel.wasm";
  const args = [compiler, "src/kernel/assembly/index.ts", "--outFile", file, ...FLAGS];
  execFileSync(process.execPath, args, { stdio: "inherit" });
  const binary = readFileSync(file);
  rmSync(file);
  return binary;
}

function optimise(module: binaryen.Module, goal: "size" | "speed"): void {
  module.setFeatures(binaryen.Features.MutableGlobals);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(goal === "size" ? 2 : 0);
  if (goal === "speed") binaryen.setAlwaysInlineMaxSize(SMALL);
  binaryen.setOneCallerInlineMaxSize(SMALL);
  module.optimize();
}

/** Binaryen writes a module with one instance. This makes a function of it that returns a new one. */
function toScript(module: binaryen.Module): string {
  const [, definitions] = /^import .*$([^]*)^var retasmFunc/m.exec(module.emitAsmjs())!;
  return `export function instantiateScript(imports) {${definitions!}return asmFunc(imports);\n}\n`;
}

const unoptimised = compile();

// The script goes into bundles, and whatever runs it does its own inlining.
const small = binaryen.readBinary(unoptimised);
optimise(small, "size");
writeFileSync("dist/kernel/compiled.js", toScript(small));
copyFileSync("src/kernel/compiled.d.ts", "dist/kernel/compiled.d.ts");

const fast = binaryen.readBinary(unoptimised);
optimise(fast, "speed");
const binary = Buffer.from(fast.emitBinary()).toString("base64");
writeFileSync("dist/kernel/binary.js", `export const binary = "${binary}";\n`);
