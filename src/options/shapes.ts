import { type OptionPath, quote, ShyphenError, spellPath } from "../errors.js";
import { didYouMean } from "../suggest.js";

/**
 * What a value may be. It both checks values and describes them, as JSON Schema and in words.
 * Most runs need no words, so those that take work are getters.
 */
export interface Shape {
  readonly expected: string;
  /** Absent where JSON cannot hold the value. The build spells out the shapes and fields in it. */
  readonly schema?: Readonly<Record<string, unknown>>;
  /** The words that are allowed, to suggest one. */
  readonly words?: readonly string[];
  accepts(value: unknown): boolean;
  /** Checks the parts of a value that was accepted. */
  checkParts?(value: never, path: OptionPath): void;
}

export type Fields = Readonly<Record<string, { readonly shape: Shape; readonly about?: string }>>;

export function check(shape: Shape, value: unknown, path: OptionPath): void {
  if (!shape.accepts(value)) {
    const hint = typeof value === "string" ? suggest(value, shape.words ?? []) : "";
    const subject = path.length > 0 ? `option ${quote(spellPath(path))}` : "the options";
    const message = `${subject} must be ${shape.expected}, not ${show(value)}${hint}`;
    throw new ShyphenError("BAD_OPTION", message, { option: path });
  }
  shape.checkParts?.(value as never, path);
}

/** What people type for our options and values, where the spelling gives no hint. */
const OTHER_NAMES: Readonly<Record<string, readonly string[]>> = {
  lang: ["language", "locale"],
  from: ["format", "html"],
  mark: ["hyphenChar", "hyphen"],
  xml: ["rss", "atom", "feed", "xhtml"],
  markdown: ["md"],
  entity: ["html"],
};

function suggest(wrong: string, choices: readonly string[]): string {
  const meant = choices.find((choice) => OTHER_NAMES[choice]?.includes(wrong));
  return didYouMean(meant ?? wrong, choices);
}

function show(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  return isRecord(value) ? "an object" : String(value);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export const flag: Shape = {
  expected: "true or false",
  schema: { type: "boolean" },
  accepts: (value) => typeof value === "boolean",
};

export const text: Shape = {
  expected: "a string",
  schema: { type: "string" },
  accepts: (value) => typeof value === "string",
};

export function count(minimum: number, maximum: number): Shape {
  return {
    expected: `a whole number from ${minimum} to ${maximum}`,
    schema: { type: "integer", minimum, maximum },
    accepts: (value) =>
      Number.isInteger(value) && Number(value) >= minimum && Number(value) <= maximum,
  };
}

export function oneOf(...values: readonly (string | false)[]): Shape {
  return {
    get expected() {
      return values.map(show).join(" or ");
    },
    schema: { enum: values },
    words: values.filter((value) => value !== false),
    accepts: (value) => values.some((allowed) => allowed === value),
  };
}

export function either(first: Shape, second: Shape): Shape {
  return {
    get expected() {
      return `${first.expected}, or ${second.expected}`;
    },
    schema: second.schema ? { anyOf: [first, second] } : first.schema,
    words: [...(first.words ?? []), ...(second.words ?? [])],
    accepts: (value) => first.accepts(value) || second.accepts(value),
    checkParts: (value, path) => (first.accepts(value) ? first : second).checkParts?.(value, path),
  };
}

export function listOf(item: Shape): Shape {
  return {
    expected: "an array",
    schema: item.schema && { type: "array", items: item },
    accepts: Array.isArray,
    checkParts(values: unknown[], path) {
      for (const [index, value] of values.entries()) check(item, value, [...path, index]);
    },
  };
}

export function recordOf(item: Shape): Shape {
  return {
    expected: "an object",
    schema: { type: "object", additionalProperties: item },
    accepts: isRecord,
    checkParts(record: object, path) {
      for (const [name, value] of Object.entries(record)) check(item, value, [...path, name]);
    },
  };
}

export function objectOf(fields: Fields, required: readonly string[] = []): Shape {
  return {
    expected: "an object",
    schema: { type: "object", properties: fields, required, additionalProperties: false },
    accepts: isRecord,
    checkParts(record: Record<string, unknown>, path) {
      for (const name of new Set([...Object.keys(record), ...required])) {
        const option = [...path, name];
        if (!Object.hasOwn(fields, name)) {
          const hint = suggest(name, Object.keys(fields));
          const message = `unknown option ${quote(spellPath(option))}${hint}`;
          throw new ShyphenError("UNKNOWN_OPTION", message, { option });
        }
        if (record[name] !== undefined || required.includes(name))
          check(fields[name]!.shape, record[name], option);
      }
    },
  };
}
