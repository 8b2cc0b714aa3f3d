// A step of the build: it compiles `assembly/` to WebAssembly, and that again to JavaScript.

import { execFile } from "node:child_process";
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { promisify } from "node:util";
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
const FEATURES = {
  simd: ["--enable", "simd"],
  /** What it turns off has no counterpart in JavaScript. */
  portable: ["--disable", "bulk-memory,sign-extension,nontrapping-f2i"],
};
/** Functions up to this size are inlined. The others stay apart, each with the registers to itself. */
const SMALL = 130;

/** In a process of its own, since importing the compiler would mix its global types with ours. */
async function compile(name: string, features: keyof typeof FEATURES): Promise<Uint8Array> {
  const compiler = createRequire(import.meta.url).resolve("assemblyscript/bin/asc.js");
  const entry = `src/kernel/assembly/${name}/index.ts`;
  const file = `dist/kernel/${name}-${features}.wasm`;
  const args = [compiler, entry, "--outFile", file, ...FLAGS, ...FEATURES[features]];
  process.stderr.write((await promisify(execFile)(process.execPath, args)).stderr);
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
function writeScript(name: string, binary: Uint8Array): void {
  // The script goes into bundles, and whatever runs it does its own inlining.
  const script = optimise(binary, "size").emitAsmjs();
  const [, definitions] = /^import .*$([^]*)^var retasmFunc/m.exec(script)!;
  writeFileSync(
    `dist/kernel/${name}-script.js`,
    `export function instantiateScript(imports) {${definitions!}return asmFunc(imports);\n}\n`,
  );
  copyFileSync(`src/kernel/${name}-script.d.ts`, `dist/kernel/${name}-script.d.ts`);
}

function toConstant(name: string, binary: Uint8Array): string {
  const base64 = Buffer.from(optimise(binary, "speed").emitBinary()).toString("base64");
  return `export const ${name} = "${base64}";\n`;
}

const [words, html, runCache, portableWords, portableHtml] = await Promise.all([
  compile("words", "simd"),
  compile("html", "simd"),
  compile("run-cache", "simd"),
  compile("words", "portable"),
  compile("html", "portable"),
]);
writeFileSync(
  "dist/kernel/binary.js",
  toConstant("wordsBinary", words) +
    toConstant("htmlBinary", html) +
    toConstant("runCacheBinary", runCache),
);
writeScript("words", portableWords);
writeScript("html", portableHtml);
