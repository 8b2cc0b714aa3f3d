// Compiles each kernel from AssemblyScript, in three forms:
//
// - `binary`: WebAssembly with SIMD, which Node runs.
// - `script`: JavaScript, for browser bundles and wherever WebAssembly does not start.
// - `checked`: the binary with bounds checks and assertions, which only the tests run.

import { execFile } from "node:child_process";
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { promisify } from "node:util";
import binaryen from "assemblyscript/binaryen";

interface Kernel {
  /** The name under which the binary is exported. */
  readonly constant: string;
  /** The folder in `src/` that holds its `kernel/`. */
  readonly folder: string;
  /**
   * Functions of up to this many instructions are inlined. V8 takes longer to optimise what is
   * inlined, and on one book or page more would cost more than it gains.
   */
  readonly inlined: number;
  /** The memory that the script starts with, in pages of 64 kB. To grow, it has to copy it all. */
  readonly pages: number;
}

const KERNELS: Kernel[] = [
  { constant: "wordsBinary", folder: "word", inlined: 60, pages: 192 },
  { constant: "htmlBinary", folder: "formats/html", inlined: 40, pages: 0 },
];

const { MutableGlobals, SIMD128, BulkMemory, BulkMemoryOpt, SignExt } = binaryen.Features;
const WITH_SIMD = MutableGlobals | SIMD128 | BulkMemory | BulkMemoryOpt | SignExt;
const UNCHECKED = "--uncheckedBehavior always --noAssert";

const FORMS = {
  binary: { flags: `${UNCHECKED} --enable simd`, features: WITH_SIMD },
  checked: { flags: "--uncheckedBehavior never --enable simd", features: WITH_SIMD },
  // The features that it disables have no counterpart in JavaScript.
  script: {
    flags: `${UNCHECKED} --disable bulk-memory,sign-extension,nontrapping-f2i`,
    features: MutableGlobals,
  },
};

type Form = keyof typeof FORMS;

async function compile({ folder, inlined, pages }: Kernel, form: Form): Promise<binaryen.Module> {
  // In a process of its own, since importing the compiler would mix its global types with ours.
  const compiler = createRequire(import.meta.url).resolve("assemblyscript/bin/asc.js");
  const file = `dist/${folder}/kernel-${form}.wasm`;
  const flags = `--runtime stub --use abort= ${FORMS[form].flags}`.split(" ");
  if (form === "script" && pages > 0) flags.push("--initialMemory", String(pages));
  const args = [compiler, `src/${folder}/kernel/index.ts`, "-o", file, ...flags];
  process.stderr.write((await promisify(execFile)(process.execPath, args)).stderr);
  const module = binaryen.readBinary(readFileSync(file));
  rmSync(file);
  module.setFeatures(FORMS[form].features);
  if (form === "checked") return module;

  // The script goes into bundles, and whatever runs it does its own inlining.
  const isScript = form === "script";
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(isScript ? 2 : 0);
  binaryen.setAlwaysInlineMaxSize(isScript ? 2 : inlined);
  binaryen.setAllowInliningFunctionsWithLoops(!isScript);
  // Larger functions stay apart, each with the registers to itself.
  binaryen.setOneCallerInlineMaxSize(100);
  module.optimize();
  return module;
}

/** Binaryen writes a module with one instance. This makes a function of it that returns a new one. */
async function writeScript(kernel: Kernel): Promise<void> {
  const script = (await compile(kernel, "script")).emitAsmjs();
  const [, definitions] = /^import .*$([^]*)^var retasmFunc/m.exec(script)!;
  const body = `${withoutUnused(definitions!)}return asmFunc(imports);\n`;
  const path = `${kernel.folder}/kernel-script`;
  writeFileSync(`dist/${path}.js`, `export function instantiateScript(imports) {${body}}\n`);
  copyFileSync(`src/${path}.d.ts`, `dist/${path}.d.ts`);
}

/** A minifier would keep these: views and functions of Math with no use, and the setters of exports. */
function withoutUnused(script: string): string {
  const isRead = (name: string): boolean =>
    script.includes(`${name}[`) || script.includes(`${name}(`);
  return script
    .replace(/^ *(?:var )?(HEAP\w+|Math_\w+) = .*\n/gm, (line, name: string) =>
      isRead(name) ? line : "",
    )
    .replace(/,\s*set value\(.*\n.*\n *\}/g, "");
}

const IMPORT = 'import { webAssembly } from "./web-assembly.js";\n';

async function writeBinaries(form: "binary" | "checked"): Promise<void> {
  const lines = KERNELS.map(async (kernel) => {
    const binary = (await compile(kernel, form)).emitBinary();
    return `export const ${kernel.constant} = webAssembly("${Buffer.from(binary).toString("base64")}");\n`;
  });
  writeFileSync(`dist/wasm/${form}.js`, [IMPORT, ...(await Promise.all(lines))].join(""));
}

await Promise.all([writeBinaries("binary"), writeBinaries("checked"), ...KERNELS.map(writeScript)]);
