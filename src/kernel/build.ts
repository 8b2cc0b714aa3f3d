// A step of the build: it compiles `assembly/` to WebAssembly, and that again to JavaScript.

import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import binaryen from "assemblyscript/binaryen";

const FLAGS = [
  "--runtime",
  "stub",
  "--uncheckedBehavior",
  "always",
  "--noAssert",
  "--use",
  "abort=",
];
/** These have no counterpart in JavaScript. */
const PORTABLE = ["--disable", "bulk-memory,sign-extension,nontrapping-f2i"];
const SIMD = ["--enable", "simd"];
/** Functions up to this size are inlined. The others stay apart, each with the registers to itself. */
const SMALL = 130;

/** In a process of its own, since importing the compiler would mix its global types with ours. */
function compile(entry: string, features: string[]): Uint8Array {
  const compiler = createRequire(import.meta.url).resolve("assemblyscript/bin/asc.js");
  const file = "dist/kernel/module.wasm";
  const args = [compiler, `src/kernel/assembly/${entry}`, "--outFile", file, ...FLAGS, ...features];
  execFileSync(process.execPath, args, { stdio: "inherit" });
  const binary = readFileSync(file);
  rmSync(file);
  return binary;
}

function optimise(binary: Uint8Array, goal: "size" | "speed"): binaryen.Module {
  const { MutableGlobals, SIMD128, BulkMemory, BulkMemoryOpt, SignExt } = binaryen.Features;
  const module = binaryen.readBinary(binary);
  module.setFeatures(
    goal === "size"
      ? MutableGlobals
      : MutableGlobals | SIMD128 | BulkMemory | BulkMemoryOpt | SignExt,
  );
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(goal === "size" ? 2 : 0);
  binaryen.setAlwaysInlineMaxSize(goal === "size" ? 2 : SMALL);
  binaryen.setAllowInliningFunctionsWithLoops(goal === "speed");
  binaryen.setOneCallerInlineMaxSize(SMALL);
  module.optimize();
  return module;
}

/** Binaryen writes a module with one instance. This makes a function of it that returns a new one. */
function toScript(binary: Uint8Array): string {
  // The script goes into bundles, and whatever runs it does its own inlining.
  const script = optimise(binary, "size").emitAsmjs();
  const [, definitions] = /^import .*$([^]*)^var retasmFunc/m.exec(script)!;
  return `export function instantiateScript(imports) {${definitions!}return asmFunc(imports);\n}\n`;
}

function toConstant(name: string, binary: Uint8Array): string {
  const base64 = Buffer.from(optimise(binary, "speed").emitBinary()).toString("base64");
  return `export const ${name} = "${base64}";\n`;
}

const words = compile("index.ts", PORTABLE);
writeFileSync("dist/kernel/compiled.js", toScript(words));
copyFileSync("src/kernel/compiled.d.ts", "dist/kernel/compiled.d.ts");
writeFileSync(
  "dist/kernel/binary.js",
  toConstant("binary", words) + toConstant("runCacheBinary", compile("run-cache/index.ts", SIMD)),
);
