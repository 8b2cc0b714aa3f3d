import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

/** The root of the checkout. */
export const ROOT = fileURLToPath(new URL("../../", import.meta.url));

/** Runs a program, and rejects if it fails. */
export const run = promisify(execFile);

/** A path in the folder of reference data that lies beside the checkout. */
export function sharedPath(path) {
  const found = fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));
  if (!existsSync(found)) throw new Error(`The integration tests need ${found}`);
  return found;
}

/** Copies the checkout as it is now, with dist/ but with no dependencies or history. */
export function copyCheckout(folder) {
  const filter = (path) => !["node_modules", ".git", "coverage"].includes(basename(path));
  cpSync(ROOT, folder, { recursive: true, filter });
}

/**
 * Packs the package as it is built now into `folder`, and returns the tarball's path. It packs a
 * copy with no `prepare` script: npm 10 runs that even under --ignore-scripts, which would rebuild
 * dist/ under the other tests.
 */
export async function packTarball(folder) {
  const copy = mkdtempSync(join(tmpdir(), "shyphen-pack-"));
  try {
    copyCheckout(copy);
    const manifest = JSON.parse(readFileSync(join(copy, "package.json"), "utf8"));
    delete manifest.scripts.prepare;
    writeFileSync(join(copy, "package.json"), JSON.stringify(manifest, undefined, 2));
    const { stdout } = await run("npm", ["pack", "--silent", "--pack-destination", folder], {
      cwd: copy,
    });
    return join(folder, stdout.trim());
  } finally {
    rmSync(copy, { recursive: true });
  }
}

/** Starts the Chromium that CHROMIUM names, or the one on PATH. The caller closes it. */
export async function launchChromium() {
  const executablePath =
    process.env.CHROMIUM ??
    process.env.PATH.split(delimiter)
      .map((folder) => join(folder, "chromium"))
      .find((path) => existsSync(path));
  if (!executablePath) throw new Error("The integration tests need Debian's package chromium");
  const { chromium } = await import("playwright-core");
  return chromium.launch({
    executablePath,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}
