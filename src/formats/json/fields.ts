import { quote, ShyphenError } from "../../errors.js";
import type { Key } from "./scanner.js";

/** The rest of each path that fits so far, with a dot after every step. */
export type OpenPaths = readonly string[];

export const NO_PATHS: OpenPaths = [];

/** The `fields` option: names, which match at any depth, and paths, which start at the top. */
export class Fields {
  readonly paths: OpenPaths;
  private readonly names: ReadonlySet<string>;

  constructor(readonly given: readonly string[]) {
    // "menu.title" is a path, and in a flat catalogue a name as well.
    this.names = new Set(given);
    this.paths = given.filter((field) => /[./[*]/.test(field)).map(normalisePath);
  }

  /** Whether the value under `key` is a field. `paths` are those that are open inside that value. */
  matches(key: Key, paths: OpenPaths): boolean {
    const isNamed = typeof key === "string" && (this.names.has(key) || this.names.has("*"));
    return isNamed || paths.includes("");
  }
}

/** Takes one step. A path need not mention an array, so it stays open for each item. */
export function follow(paths: OpenPaths, key: Key): OpenPaths {
  if (paths.length === 0 || key === undefined) return paths;
  const open = new Set(typeof key === "number" ? paths : NO_PATHS);
  for (const path of paths) {
    for (const step of [`${key}.`, "*."])
      if (path.startsWith(step)) open.add(path.slice(step.length));
  }
  return [...open];
}

/** `items.0.title.` for `items[0].title`, `$.items.0.title` and `/items/0/title` alike. */
function normalisePath(field: string): string {
  if (/^\$?\.\.|\[[?(]/.test(field)) {
    const advice = "give a name, which matches at any depth, or a path such as items.title";
    throw new ShyphenError("BAD_OPTION", `option "fields" cannot take ${quote(field)}: ${advice}`);
  }
  const dotted = field.startsWith("/")
    ? field.replaceAll("/", ".").replaceAll("~1", "/").replaceAll("~0", "~")
    : field.replace(/\[["']?(.*?)["']?\]/g, (_, step: string) => `.${step || "*"}`);
  return `${dotted.replace(/^\$?\./, "")}.`;
}
