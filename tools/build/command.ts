// The command line ships as a bundle, since Node takes longer to load seventy files than we take to
// hyphenate a book. The bundle is CommonJS, which spares starting the loader of ES modules, and which
// a code cache can hold.

import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, resolve } from "node:path";
import { build, type InputOptions, type OutputOptions, type Plugin } from "rolldown";

const FOLDER = "dist/bin";
const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** The folders of the packages that went into a bundle. */
const bundledPackages = new Set<string>();

function manifestOf(folder: string): { name: string; version: string; type?: string } {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as ReturnType<
    typeof manifestOf
  >;
}

/**
 * Packages in CommonJS stay outside. ES modules go in, because under Yarn's Plug'n'Play an ES module
 * that is loaded with `require` cannot find its own imports.
 */
const choosePackages: Plugin = {
  name: "choose-packages",
  async resolveId(id, importer) {
    if (importer === undefined) return resolve(id);
    if (id === "#kernel-binary") return resolve("dist/wasm/binary.js");
    if (id === "#bundled-languages") return { id: "../compiled/load.cjs", external: true };
    if (isBuiltin(id)) return { id, external: true };
    if (PACKAGE_FOLDER.test(importer)) return null;
    // Resolved here, a module has no package type. Otherwise Rolldown would take all that `require`
    // gives for a package's default export, even where that has a `default` of its own.
    if (id.startsWith(".")) return resolve(dirname(importer), id);
    const folder = PACKAGE_FOLDER.exec((await this.resolve(id, importer))?.id ?? "")?.[0];
    return folder && manifestOf(folder).type === "module" ? null : { id, external: true };
  },
  moduleParsed({ id }) {
    const folder = PACKAGE_FOLDER.exec(id)?.[0];
    if (folder) bundledPackages.add(folder);
  },
};

function bundle(input: InputOptions["input"], output?: OutputOptions): Promise<unknown> {
  return build({
    input,
    platform: "node",
    plugins: [choosePackages],
    preserveEntrySignatures: "allow-extension",
    output: {
      dir: FOLDER,
      format: "cjs",
      exports: "named",
      strict: true,
      // ASCII is decoded several times faster than other UTF-8.
      charset: "ascii",
      comments: false,
      ...output,
    },
  });
}

function licenceOf(folder: string): string {
  const { name, version } = manifestOf(folder);
  const file = readdirSync(folder).find((it) => /^licen[cs]e/i.test(it));
  const text = file
    ? readFileSync(join(folder, file), "utf8")
    : /^## Licen[cs]e\s+.+/m.exec(readFileSync(join(folder, "readme.md"), "utf8"))?.[0];
  if (!text) throw new Error(`${name} has no licence to ship with the command`);
  return `${name} ${version}\n\n${text.trim()}\n`;
}

// All that every run needs is in program.js. What it imports on demand gets chunks of its own.
await bundle(
  { program: "dist/cli/program.js" },
  { cleanDir: true, codeSplitting: { groups: [{ name: "program", tags: ["$initial"] }] } },
);
await bundle({ shyphen: "dist/cli/launch/bin.js" });
// The library too loads the detector with `require`, so that stands by itself.
await bundle({ detector: "dist/languages/detector.js" });
writeFileSync(`${FOLDER}/package.json`, '{ "type": "commonjs" }\n');
const licences = [...bundledPackages].map(licenceOf).sort();
writeFileSync(`${FOLDER}/LICENSES.txt`, licences.join(`\n${"-".repeat(80)}\n\n`));
chmodSync(`${FOLDER}/shyphen.js`, 0o755);

const shyphen = (args: string[], input = ""): Buffer =>
  execFileSync(process.execPath, [`${FOLDER}/shyphen.js`, ...args], { input });
// The first run saves the code cache, and the next may be by a user who cannot write here.
shyphen(["--no-config", "--lang", "de"], "Silbentrennung\n");
writeFileSync("dist/shyphen.1", shyphen(["help", "--man"]));
