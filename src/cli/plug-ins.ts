import { optionTable } from "../options/option-table.js";
import { isRecord } from "../options/shapes.js";
import type { StoredOptions } from "./config-file.js";

/** Loads the plug-ins that options name by path, those of feature sets and languages too. */
export async function withPlugIns(options: StoredOptions, folder: string): Promise<StoredOptions> {
  const loaded = { ...options };
  const { method } = options;
  if (typeof method === "string" && !optionTable.method.shape.accepts(method))
    loaded.method = await (await import("./plug-in-file.js")).importPlugIn(method, folder);
  for (const group of ["features", "byLanguage"]) {
    const sets = options[group];
    if (!isRecord(sets)) continue;
    const loading = Object.entries(sets).map(async ([name, set]) => [
      name,
      isRecord(set) ? await withPlugIns(set, folder) : set,
    ]);
    loaded[group] = Object.fromEntries(await Promise.all(loading));
  }
  return loaded;
}
