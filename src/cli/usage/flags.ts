import { COMMON_ENCODINGS } from "../../bytes/codec.js";
import { toFlagName } from "../../errors.js";
import { FILE_FORMATS } from "../../format-registry.js";
import { catalogue } from "../../languages/catalogue.js";
import { AUTO, shortestTag } from "../../languages/tags.js";
import { describedOptions } from "../../options/option-texts.js";
import type { Options } from "../../options/options.js";
import type { Flag, Flags, ReadValue } from "./command.js";
import { commaList, file, json, literal, path, repeated, text } from "./values.js";

/** The values of the flags that all commands with options take. */
export interface CommonFlags extends Partial<Record<keyof Options, unknown>> {
  patterns?: string[];
  removePatterns?: string[];
  exceptions?: string[];
  dictionary?: string[];
  method?: string;
  /** A path, or false for `--no-config`. */
  config?: string | false;
  output?: string;
  quiet?: boolean;
}

/** The flags of the main command, `strip` and `redo`. */
export interface ConvertFlags extends CommonFlags {
  write?: true;
  outDir?: string;
  check?: true;
  ignore?: string[];
}

/** The flags that say where the output goes. */
export const DESTINATIONS = ["output", "write", "outDir", "check"] as const;

export const patternFile = file("patterns, such as a1b; to add a few, echo a1b > patterns.txt");
export const dictionaryFile = file("TeX or LibreOffice patterns; bundled ones come with --lang");
const exceptionFile = file("words with their breaks; to add a few, echo ta-ble > words.txt");
const patternsOrFile: ReadValue = (given, flag) =>
  /\S\.(?:txt|pat|tex)$/.test(given) ? file("patterns, or the patterns")(given, flag) : given;

/** The option's own check judges the number. */
export const number: Flag = { value: "<n>", read: literal };
export const tag: Flag = { value: "<tag>", choices: languageTags };
export const tags: Flag = { value: "<tags>", read: commaList(text), choices: languageTags };
const encoding: Flag = { value: "<name>", choices: () => COMMON_ENCODINGS };

function languageTags(): string[] {
  return [...new Set(catalogue.flatMap((it) => [shortestTag(it.tag), it.tag]))];
}

export const HELP_FLAG: Flags = { help: { short: "h", about: "display help for command" } };

export const GENERAL_FLAGS: Flags = {
  output: {
    short: "o",
    value: "<file>",
    read: path,
    about: "write to this file; it may be the input",
  },
  config: {
    short: "c",
    value: "<file>",
    read: file("options, as JSON"),
    about: "read options from this file (default: the nearest shyphen.config.json)",
  },
  "no-config": { about: "read no config file" },
  dictionary: {
    value: "<file>",
    read: repeated(dictionaryFile),
    about: "use a TeX pattern file or LibreOffice .dic file for the language",
  },
  quiet: { short: "q", about: "print no warnings, progress or totals" },
  ...HELP_FLAG,
};

export const OPTION_FLAGS = {
  "Language and format": forOptions({
    lang: {
      choices: () => [AUTO, ...languageTags()],
      short: "l",
      value: "<tag>",
      about:
        "language, such as de, en-GB or auto; a document's own wins (default: detected in files, else en-US)",
    },
    forceLang: {},
    detectAmong: tags,
    secondLang: tag,
    from: {
      short: "f",
      value: "<format>",
      choices: () => FILE_FORMATS,
      about: `${FILE_FORMATS.join(", ")} (default: detected)`,
    },
    to: {
      short: "t",
      value: "<output>",
      about: "soft, entity, tex, annotated or json (default: soft)",
    },
    mark: { short: "m", value: "<text>" },
    encoding: { ...encoding, about: "encoding of the input (default: detected)" },
    outputEncoding: { ...encoding, about: "encoding of the output (default: the same)" },
  }),
  "Where words break": forOptions({
    best: { short: "b" },
    leftMin: number,
    rightMin: number,
    minLength: number,
    capitals: { whenOff: "leave capitalised words whole" },
    acronyms: { whenOff: "leave words of up to six capitals whole" },
    exceptions: {
      value: "<file>",
      read: repeated(exceptionFile),
      about: "file of words with their breaks, such as hy-phen-ation",
    },
    exceptionsOnly: {},
    patterns: {
      value: "<file>",
      read: repeated(patternFile),
      about: "file of patterns to add to the language",
    },
    removePatterns: {
      value: "<patterns>",
      read: repeated(patternsOrFile),
      about: "patterns to take out, or a file of them",
    },
    spelling: {},
    compoundsOnly: {},
    preferCompounds: {},
    method: { value: "<name>", about: '"patterns", "url" or a plug-in such as ./method.js' },
    protect: { whenOff: "hyphenate in URLs, addresses, paths, identifiers and formulas too" },
    urls: { value: "<what>" },
    packSlashes: { whenOff: "let URLs break between two slashes" },
  }),
  Typesetting: forOptions({
    rightWords: number,
    rightChars: number,
    hyphens: {
      value: "[chars]",
      read: literal,
      isOptionalValue: (next) => /^(?:true|false|[^\p{L}\p{N}.]+)$/u.test(next),
    },
    hyphenOnly: {},
    rightEdge: { value: "<rules>", read: literal },
    characters: { value: "<chars>" },
    joiners: {},
    preHyphen: { value: "<text>" },
    postHyphen: { value: "<text>" },
  }),
  "Parts of a document": forOptions({
    skip: { value: "<selector>", read: repeated(text) },
    only: { value: "<selector>", read: repeated(text) },
    headings: { value: "<which>" },
    keep: { value: "<delimiters>", read: repeated(text) },
    unprotect: { value: "<names>", read: commaList(text) },
    fields: { value: "<field>", read: repeated(text) },
    langField: { value: "<field>" },
    use: { value: "<name>" },
    features: { value: "<json>", read: json },
    rules: { value: "<json>", read: json },
    byLanguage: { value: "<json>", read: json },
  }),
};

export const FOLDER_FLAGS: Flags = {
  write: { short: "w", about: "change the files in place" },
  "out-dir": {
    short: "d",
    value: "<folder>",
    read: path,
    about: "write a mirror of the files there",
  },
  check: { about: "list the files that would change, and exit with 1 if any" },
  ignore: { value: "<glob>", read: repeated(text), about: "skip these files and folders" },
};

interface OptionFlag extends Flag {
  /** For a switch that is on by default: what the help says of its `--no-` form. */
  readonly whenOff?: string;
}

/** An option that may be false has both forms, so that a flag can undo the config file. */
function forOptions(options: Partial<Record<keyof Options, OptionFlag>>): Flags {
  const flags: Record<string, Flag> = {};
  for (const [option, flag] of Object.entries(options)) {
    const { shape, about } = describedOptions[option as keyof Options];
    const { words } = shape;
    const name = toFlagName(option);
    flags[name] = flag.whenOff
      ? {}
      : { about, choices: words?.length ? () => words : undefined, ...flag };
    if (shape.accepts(false)) flags[`no-${name}`] = { about: flag.whenOff };
  }
  return flags;
}
