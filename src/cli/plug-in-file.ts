// This module must stay out of the start chunk: code that comes from the code cache cannot `import()`.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { messageOf, quote } from "../errors.js";
import { optionTable } from "../options/option-table.js";
import { didYouMean } from "../suggest.js";
import { wrongUsage } from "./exit.js";

export async function importPlugIn(name: string, folder: string): Promise<unknown> {
  const path = resolve(folder, name);
  if (!existsSync(path)) {
    const hint = didYouMean(name, optionTable.method.shape.words ?? []);
    throw wrongUsage(`the method ${quote(name)} is not "patterns", "url" or a file${hint}`);
  }
  const plugIn = (await import(pathToFileURL(path).href).catch((error: unknown) => {
    throw wrongUsage(`cannot load the method ${name}: ${messageOf(error)}`);
  })) as { default?: unknown };
  if (typeof plugIn.default !== "function")
    throw wrongUsage(`the default export of ${name} must be a function`);
  return plugIn.default;
}
