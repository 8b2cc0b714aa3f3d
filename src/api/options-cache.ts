import { checkOptions } from "../options/option-table.js";
import type { Options } from "../options/options.js";
import { isRecord } from "../options/shapes.js";

const REMEMBERED = 16;

type Fields = [name: string, value: unknown][];

/**
 * Remembers what the last options used were compiled to. They are compared by content, since
 * callers write them anew for each call, or change one object between calls.
 */
export function cachedByOptions<Compiled>(
  compile: (options: Options) => Compiled,
): (options: unknown) => Compiled {
  const entries: { fields: Fields; compiled: Compiled }[] = [];
  return (given) => {
    for (const entry of entries)
      if (hasFields(given, entry.fields, isSameOption)) return entry.compiled;
    const options = copyOptions(given);
    const compiled = compile(options);
    if (entries.unshift({ fields: Object.entries(options), compiled }) > REMEMBERED) entries.pop();
    return compiled;
  };
}

/** Checks options, and puts them out of the reach of their caller's later changes. */
export function copyOptions(options: unknown): Options {
  checkOptions(options);
  // Readers and languages never change, and are too large to copy and compare.
  return mapFields(options, (value, name) => {
    if (name === "from") return value;
    return name === "dictionaries" ? options.dictionaries?.slice() : copyData(value);
  });
}

function isSameOption(known: unknown, given: unknown, name: string): boolean {
  if (known === given) return true;
  if (name === "from") return false;
  return name === "dictionaries"
    ? haveSameItems(known, given, Object.is)
    : isSameData(known, given);
}

function copyData(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyData);
  return isRecord(value) ? mapFields(value, copyData) : value;
}

function isSameData(known: unknown, given: unknown): boolean {
  if (known === given) return true;
  return isRecord(known)
    ? hasFields(given, Object.entries(known), isSameData)
    : haveSameItems(known, given, isSameData);
}

/** Inherited fields count too, as they do wherever an option is read. */
function mapFields(record: object, map: (value: unknown, name: string) => unknown): object {
  const fields: Fields = [];
  for (const name in record) fields.push([name, map(record[name as keyof object], name)]);
  return Object.fromEntries(fields);
}

function haveSameItems(known: unknown, given: unknown, isSame: typeof isSameData): boolean {
  if (!Array.isArray(known) || !Array.isArray(given)) return false;
  return known.length === given.length && known.every((item, at) => isSame(item, given[at]));
}

/** Their order must agree too, which is quicker to test, and at worst compiles options twice. */
function hasFields(given: unknown, fields: Fields, isSame: typeof isSameOption): boolean {
  if (!isRecord(given)) return false;
  let count = 0;
  for (const name in given) {
    const field = fields[count++];
    if (field?.[0] !== name || !isSame(field[1], given[name], name)) return false;
  }
  return count === fields.length;
}
