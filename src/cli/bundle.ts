// The command line ships as a bundle of our own modules, since Node takes longer to load seventy
// files than we take to hyphenate a book. What it imports on demand stays in chunks of its own.

import { build, type Plugin } from "rolldown";

/** `require` loads these in a fraction of the time that `import` needs to list their exports. */
const COMMON_JS = /^(?:node:(?:fs|path|url|util)|commander|#bundled-languages)$/;
const PREFIX = "\0require:";

const keepPackagesOutside: Plugin = {
  name: "keep-packages-outside",
  resolveId(id, importer) {
    if (!importer || id.startsWith(".")) return null;
    return COMMON_JS.test(id) && !importer.startsWith(PREFIX)
      ? PREFIX + id
      : { id, external: true };
  },
  load: (id) =>
    id.startsWith(PREFIX) ? `module.exports = require("${id.slice(PREFIX.length)}");` : null,
};

export async function bundleCommandLine(): Promise<void> {
  await build({
    input: { shyphen: "dist/cli/bin.js", worker: "dist/cli/folders/worker.js" },
    platform: "node",
    plugins: [keepPackagesOutside],
    output: {
      dir: "dist/bin",
      cleanDir: true,
      comments: false,
      codeSplitting: {
        groups: [
          { name: "start", tags: ["$initial"], test: (id) => !/(?:bin|worker)\.js$/.test(id) },
        ],
      },
    },
  });
}
