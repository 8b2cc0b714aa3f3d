// The command line ships as a bundle of our own modules, since Node takes longer to load seventy
// files than we take to hyphenate a book. It is CommonJS, which spares starting the loader of ES
// modules, and which a code cache can hold.

import { execFileSync } from "node:child_process";
import { chmodSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { build, type InputOptions, type OutputOptions, type Plugin } from "rolldown";

const FOLDER = "dist/bin";

/**
 * A module that is resolved here has no package type. Rolldown then takes the default export of a
 * package from what `require` gives for an ES module, where it would take all of it.
 */
const keepPackagesOutside: Plugin = {
  name: "keep-packages-outside",
  resolveId(id, importer) {
    if (importer === undefined) return resolve(id);
    if (id === "#kernel-binary") return resolve("dist/wasm/binary.js");
    if (id === "#bundled-languages") return { id: "../compiled/load.cjs", external: true };
    return id.startsWith(".") ? resolve(dirname(importer), id) : { id, external: true };
  },
};

function bundle(input: InputOptions["input"], output?: OutputOptions): Promise<unknown> {
  return build({
    input,
    platform: "node",
    plugins: [keepPackagesOutside],
    preserveEntrySignatures: "allow-extension",
    output: {
      dir: FOLDER,
      format: "cjs",
      strict: true,
      // ASCII is decoded several times faster than other UTF-8.
      charset: "ascii",
      comments: false,
      ...output,
    },
  });
}

// All that every run needs is in program.js. What it imports on demand gets chunks of its own.
await bundle(
  { program: "dist/cli/program.js" },
  { cleanDir: true, codeSplitting: { groups: [{ name: "program", tags: ["$initial"] }] } },
);
await bundle({ shyphen: "dist/cli/launch/bin.js" });
writeFileSync(`${FOLDER}/package.json`, '{ "type": "commonjs" }\n');
chmodSync(`${FOLDER}/shyphen.js`, 0o755);
// The first run saves the code cache, and the next may be by a user who cannot write here.
execFileSync(process.execPath, [`${FOLDER}/shyphen.js`, "--no-config", "--lang", "de"], {
  input: "Silbentrennung\n",
});
