// The packages whose code goes into a bundle, and the licences that must go with it.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

interface Manifest {
  name: string;
  version: string;
  type?: string;
}

/** The folder of the package that a module is in. Undefined for our own modules. */
export function packageFolderOf(id: string): string | undefined {
  return /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0];
}

export function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
}

/** The licences of the packages that these modules are in, as one text. */
export function licencesOf(ids: readonly string[]): string {
  const folders = new Set(ids.flatMap((id) => packageFolderOf(id) ?? []));
  const licences = [...folders].map(licenceOf).sort();
  return licences.join(`\n${"-".repeat(80)}\n\n`);
}

function licenceOf(folder: string): string {
  const { name, version } = manifestOf(folder);
  const file = readdirSync(folder).find((it) => /^licen[cs]e/i.test(it));
  const text = file
    ? readFileSync(join(folder, file), "utf8")
    : /^## Licen[cs]e\s+.+/m.exec(readFileSync(join(folder, "readme.md"), "utf8"))?.[0];
  if (!text) throw new Error(`${name} is bundled, but has no licence`);
  return `${name} ${version}\n\n${text.trim()}\n`;
}
