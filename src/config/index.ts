import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

import { printable, type Warning } from "../errors.js";
import { compileRules } from "../formats/markup/rules.js";
import { bundledLoaders } from "../options/bundled.js";
import { optionTable } from "../options/option-table.js";
import type { Options } from "../options/options.js";
import { Scopes } from "../options/scopes.js";

import { check, objectOf, text } from "../options/shapes.js";
import { ConfigFile } from "./config-file.js";
import { findConfig } from "./find.js";
import { plugInsOf } from "./stored-options.js";
import { loadWordLists } from "./word-lists.js";

/** The second argument of `loadConfig`. */
export interface ConfigOptions {
  /** Hears of doubtful entries in the word lists. By default they are printed to standard error. */
  onWarning?: (warning: Warning) => void;
}

/**
 * The options of a config file, with its word lists, dictionaries and plug-ins read. `path` is the
 * file, or a folder from which to look upward for `shyphen.config.json`. If none is found, there
 * are no options.
 *
 * @example
 * hyphenate(page, { ...loadConfig(), from: "html" });
 */
export function loadConfig(path: string | URL = ".", how: ConfigOptions = {}): Options {
  if (path instanceof URL) path = fileURLToPath(path);
  check(text, path, ["path"]);
  check(objectOf({ onWarning: optionTable.onWarning }), how, []);
  const { onWarning = printWarning } = how;
  const found = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? findConfig(path) : path;
  if (found === undefined) return {};

  const config = new ConfigFile(found);
  try {
    const stored = config.readOptions();
    for (const plugIn of plugInsOf(stored, config.folder)) {
      let module: unknown;
      try {
        module = createRequire(plugIn.path)(plugIn.path);
      } catch (error) {
        plugIn.fail(error);
      }
      plugIn.take(module);
    }
    const { warnings } = loadWordLists(stored, config);
    // A book is known by its content, and functions and streams have no such format.
    if (stored.from === "epub") delete stored.from;
    const options = stored as Options;
    // A wrong language or selector is to show here, where its line is known.
    new Scopes({ ...options, exceptions: [] }, bundledLoaders);
    compileRules(options);
    for (const warning of warnings) onWarning(warning);
    return options;
  } catch (error) {
    throw config.blame(error);
  }
}

function printWarning({ message }: Warning): void {
  console.warn(`shyphen: ${printable(message)}`);
}
