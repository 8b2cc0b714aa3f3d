import { Setup } from "../engine/setup.js";
import { quote, ShyphenError } from "../errors.js";
import { escapeString, jsonFormat } from "../formats/json/reader.js";
import { checkLimit, JSON_DEPTH } from "../limits.js";
import type { Options } from "../options/options.js";
import { PLAIN_NOTATION } from "../outputs/writer.js";
import { cachedByOptions } from "./options-cache.js";
import { fullPlatform } from "./platform.js";

/** JSON that is parsed again at once, so its `entity` output is that of plain text. */
const VALUES = jsonFormat({ ...PLAIN_NOTATION, escape: escapeString });

type Container = Record<string, unknown>;

/** An object or array that is being copied. */
interface Level {
  readonly original: object;
  readonly copy: Container;
  readonly keys: readonly string[];
  next: number;
  /** How many cycles had been found when this level was opened. */
  readonly cyclesBefore: number;
}

const setupFor = cachedByOptions((options) => setupForFields(new Setup(options, fullPlatform)));

/**
 * Returns a copy of an object or array, with breaks in the strings that `fields` names, or else in
 * those that read as prose. Dates, buffers and other values pass unchanged.
 *
 * @example
 * hyphenateFields(articles, { lang: "de", fields: ["title", "summary"] });
 */
export function hyphenateFields<Value>(value: Value, options: Options = {}): Value {
  const copy = new FieldCopy(value);
  return copy.fill(setupFor(options).hyphenate(copy.json));
}

/** Gives a setup the format that reads the JSON of a `FieldCopy`. */
export function setupForFields(setup: Setup): Setup {
  const { to = "soft" } = setup.options;
  if (to !== "soft" && to !== "entity") {
    const problem = `fields can only have "soft" or "entity" output, not ${quote(to)}`;
    throw new ShyphenError("BAD_OPTION", problem, { option: ["to"] });
  }
  return setup.with({ from: VALUES });
}

/** Whether a value has fields, unlike an array, a date or a buffer. */
export function isObject(value: unknown): value is object {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/**
 * A copy of a value, and its strings as one JSON document, each on a line of its own. That way
 * fields, feeds and languages follow the same rules as in a file.
 */
export class FieldCopy<Value> {
  json = "";
  private readonly holder: Container;
  /** Where each of the strings belongs in the copy. */
  private readonly strings: [Container, string][] = [];
  private readonly levels: Level[] = [];
  /** The copies of the open objects, and of those that lead into a cycle. */
  private readonly copies = new Map<unknown, Container>();
  private cycles = 0;

  constructor(value: Value) {
    this.holder = { value };
    this.add(this.holder, "value");
    for (let level; (level = this.levels.at(-1));) {
      const key = level.keys[level.next++];
      if (key === undefined) {
        this.close(level);
        continue;
      }
      if (level.next > 1) this.json += ",";
      if (!Array.isArray(level.copy)) this.json += `${JSON.stringify(key)}:`;
      this.add(level.copy, key);
    }
  }

  /** Puts the strings of the converted JSON into the copy, and returns it. */
  fill(converted: string): Value {
    const lines = converted.split("\n");
    for (const [index, [container, key]] of this.strings.entries())
      container[key] = JSON.parse(lines[2 * index + 1]!);
    return this.holder.value as Value;
  }

  private add(container: Container, key: string): void {
    const value = container[key];
    const known = this.copies.get(value);
    if (typeof value === "string") {
      this.strings.push([container, key]);
      this.json += `\n${JSON.stringify(value)}\n`;
    } else if (!known && this.isCopied(value)) {
      container[key] = this.open(value);
    } else {
      this.json += "0";
      if (!known) return;
      container[key] = known;
      this.cycles++;
    }
  }

  /** A record itself may be of any class. Inside it, an instance is data, as a date or a buffer is. */
  private isCopied(value: unknown): value is object {
    if (Array.isArray(value)) return true;
    if (!isObject(value)) return false;
    const { levels } = this;
    if (levels.length === 0 || (levels.length === 1 && Array.isArray(levels[0]!.copy))) return true;
    // An object from another realm, such as a function node's, has another `Object.prototype`.
    const prototype: unknown = Object.getPrototypeOf(value);
    return prototype === null || Object.getPrototypeOf(prototype) === null;
  }

  private open(original: object): Container {
    const isArray = Array.isArray(original);
    const prototype = Object.getPrototypeOf(original) as object | null;
    const copy = Object.setPrototypeOf(
      isArray ? Object.assign(new Array(original.length), original) : { ...original },
      prototype,
    ) as Container;
    const keys = isArray ? Array.from(original.keys(), String) : Object.keys(original);
    const level = { original, copy, keys, next: 0, cyclesBefore: this.cycles };
    checkLimit(JSON_DEPTH, this.levels.push(level));
    this.copies.set(original, copy);
    this.json += isArray ? "[" : "{";
    return copy;
  }

  private close({ original, copy, cyclesBefore }: Level): void {
    this.levels.pop();
    this.json += Array.isArray(copy) ? "]" : "}";
    // An object that merely stands in two places is copied for each, as their paths differ.
    if (this.cycles === cyclesBefore) this.copies.delete(original);
  }
}
