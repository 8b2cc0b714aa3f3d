import { setupForAnyFormat } from "../../api/any-format.js";
import type { Setup } from "../../engine/setup.js";
import { messageOf, ShyphenError, usingOption } from "../../errors.js";
import { FILE_FORMATS, type FileFormat } from "../../format-registry.js";
import { AUTO, normaliseTag } from "../../languages/tags.js";
import { readList } from "../../word/patterns/list-file.js";
import { parsePatterns } from "../../word/patterns/pattern.js";
import { checkOptions, optionTable } from "../../options/option-table.js";
import type { Options } from "../../options/options.js";
import { check, oneOf } from "../../options/shapes.js";
import type { Properties } from "./red.js";

type OptionName = keyof Options;

const ACTIONS = ["hyphenate", "strip", "tokens"] as const;

/** Where a value that the dialog does not hold is looked up, for each document. */
export interface Source {
  readonly type: string;
  readonly name: string;
}
const SOURCE_TYPES = ["msg", "flow", "global", "env"];

/** The options that a flow file can hold: all but those that are code. */
const OPTION_NAMES = (Object.keys(optionTable) as OptionName[]).filter(
  (name) => optionTable[name].shape.schema,
);

const JSON_FIELDS: readonly OptionName[] = ["features", "rules", "byLanguage"];

/** A `hyphenate` node's properties, with the defaults filled in. */
export interface Configuration {
  readonly property: string;
  readonly action: (typeof ACTIONS)[number];
  /** Whether a sequence of messages is one document. */
  readonly sequences: boolean;
  readonly languageSource: Source | undefined;
  readonly listSource: Source | undefined;
  /** The message property for the report, if there is to be one. */
  readonly report: string | undefined;
  /** Undefined if the format is to be detected. */
  readonly from: FileFormat | undefined;
  /** All but `from`. */
  readonly options: Options;
}

export function readConfiguration(own: Properties, shared: Properties = {}): Configuration {
  const action = asText(own.action) ?? "hyphenate";
  check(oneOf(...ACTIONS), action, ["action"]);
  const from = asText(own.from) ?? asText(shared.from) ?? "auto";
  check(oneOf("auto", ...FILE_FORMATS), from, ["from"]);
  const addsBreaks = action !== "strip";
  const sourceOf = (property: string): Source | undefined => {
    const type = SOURCE_TYPES.find((it) => it === own[`${property}Type`]);
    return type && addsBreaks ? { type, name: asText(own[property]) ?? property } : undefined;
  };
  const languageSource = sourceOf("lang");
  const options: Options = { ...readOptions(shared), ...readOptions(own) };
  // The dialog hides the fields that do not apply, but saves them.
  if (languageSource || !addsBreaks) delete options.lang;
  if (!addsBreaks || normaliseTag(options.lang ?? AUTO) !== AUTO) delete options.detectAmong;
  if (!addsBreaks) delete options.best;
  if (action !== "hyphenate") {
    delete options.to;
    delete options.langField;
  }
  if ((options.to ?? "soft") !== "soft") delete options.mark;
  return {
    property: asText(own.property) ?? "payload",
    action: action as Configuration["action"],
    from: from === "auto" ? undefined : (from as FileFormat),
    sequences: own.sequences !== false,
    languageSource,
    listSource: sourceOf("wordList"),
    report: addsBreaks ? asText(own.report) : undefined,
    options,
  };
}

/** Compiles the options for any format, and refuses those that do not go with the chosen one. */
export function compile(options: Options, from: FileFormat | undefined): Setup {
  const setup = setupForAnyFormat(options);
  if (from && from !== "epub") setup.with({ from });
  // Checked whatever the format, as any message may bring JSON.
  if (options.fields) setup.with({ from: "json", to: undefined });
  return setup;
}

/** The options among a node's properties. Each is typed text, or the value itself as in code. */
function readOptions(properties: Properties): Options {
  const options: Record<string, unknown> = {};
  for (const name of OPTION_NAMES) {
    const given = properties[name] ?? "";
    if (given === "" || name === "from") continue;
    options[name] =
      typeof given === "string" ? usingOption([name], () => readField(name, given)) : given;
  }
  checkOptions(options);
  return options;
}

function readField(name: OptionName, text: string): unknown {
  if (name === "exceptions") return [text];
  if (name === "patterns" || name === "removePatterns") {
    return readList(text, name, (entry) => {
      parsePatterns(entry);
      return entry;
    });
  }
  if (name === "fields") return text.match(/[^,\s](?:[^,]*[^,\s])?/g) ?? undefined;
  if (name === "detectAmong" || name === "unprotect") return text.match(/[^,\s]+/g) ?? undefined;
  // A delimiter may be a comma, so each pair has its own line.
  if (name === "keep") return text.match(/\S(?:.*\S)?/g) ?? undefined;
  if (name === "langField") return asText(text.trim());
  if (JSON_FIELDS.includes(name)) return text.trim() === "" ? undefined : parseJson(text);
  const isLiteral = /^\s*(?:true|false|0|[1-9]\d*)\s*$/.test(text);
  const value: unknown = isLiteral ? JSON.parse(text) : text;
  return optionTable[name].shape.accepts(value) ? value : text;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new ShyphenError("BAD_OPTION", `this is not JSON: ${messageOf(error)}`);
  }
}

export function asText(value: unknown): string | undefined {
  return typeof value === "string" && value !== "" ? value : undefined;
}
