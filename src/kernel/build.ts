// A step of the build: it compiles each module in `assembly/` to WebAssembly with SIMD. Those that
// browsers need too are compiled once more without it, and that again to JavaScript.

import { execFile } from "node:child_process";
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { promisify } from "node:util";
import binaryen from "assemblyscript/binaryen";

const FLAGS = "--runtime stub --uncheckedBehavior always --noAssert --use abort=".split(" ");
const { MutableGlobals, SIMD128, BulkMemory, BulkMemoryOpt, SignExt } = binaryen.Features;

const TARGETS = {
  binary: {
    flags: ["--enable", "simd"],
    features: MutableGlobals | SIMD128 | BulkMemory | BulkMemoryOpt | SignExt,
    shrinkLevel: 0,
  },
  script: {
    // These have no counterpart in JavaScript.
    flags: ["--disable", "bulk-memory,sign-extension,nontrapping-f2i"],
    features: MutableGlobals,
    shrinkLevel: 2,
  },
};

/** Functions of up to `inlined` instructions are inlined. */
async function compile(
  name: string,
  target: keyof typeof TARGETS,
  inlined: number,
): Promise<binaryen.Module> {
  const { flags, features, shrinkLevel } = TARGETS[target];
  // In a process of its own, since importing the compiler would mix its global types with ours.
  const compiler = createRequire(import.meta.url).resolve("assemblyscript/bin/asc.js");
  const file = `dist/kernel/${name}-${target}.wasm`;
  const args = [compiler, `src/kernel/assembly/${name}/index.ts`, "-o", file, ...FLAGS, ...flags];
  process.stderr.write((await promisify(execFile)(process.execPath, args)).stderr);
  const module = binaryen.readBinary(readFileSync(file));
  rmSync(file);

  module.setFeatures(features);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(shrinkLevel);
  binaryen.setAlwaysInlineMaxSize(inlined);
  binaryen.setAllowInliningFunctionsWithLoops(target === "binary");
  // Larger functions stay apart, each with the registers to itself.
  binaryen.setOneCallerInlineMaxSize(Math.max(inlined, 100));
  module.optimize();
  return module;
}

/** Binaryen writes a module with one instance. This makes a function of it that returns a new one. */
async function writeScript(name: string): Promise<void> {
  // The script goes into bundles, and whatever runs it does its own inlining.
  const script = (await compile(name, "script", 2)).emitAsmjs();
  const [, definitions] = /^import .*$([^]*)^var retasmFunc/m.exec(script)!;
  const body = `${definitions!}return asmFunc(imports);\n`;
  writeFileSync(
    `dist/kernel/${name}-script.js`,
    `export function instantiateScript(imports) {${body}}\n`,
  );
  copyFileSync(`src/kernel/${name}-script.d.ts`, `dist/kernel/${name}-script.d.ts`);
}

async function declareBinary(constant: string, name: string, inlined: number): Promise<string> {
  const binary = (await compile(name, "binary", inlined)).emitBinary();
  return `export const ${constant} = "${Buffer.from(binary).toString("base64")}";\n`;
}

// V8 takes longer to optimise what is inlined, and on one book or page that costs more than it gains.
const declarations = Promise.all([
  declareBinary("wordsBinary", "words", 60),
  declareBinary("htmlBinary", "html", 40),
  declareBinary("runCacheBinary", "run-cache", 130),
]);
await Promise.all([
  declarations.then((lines) => writeFileSync("dist/kernel/binary.js", lines.join(""))),
  writeScript("words"),
  writeScript("html"),
]);
