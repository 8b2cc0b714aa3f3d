import { type Command, Option } from "commander";
import { messageOf } from "../errors.js";
import { optionTable } from "../settings/option-table.js";
import type { Options } from "../settings/options.js";
import { wrongUsage } from "./exit.js";

/** The flags that every command takes, as commander gives them. */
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

/** The flags of the main command and of `strip`. */
export interface ConvertFlags extends CommonFlags {
  write?: true;
  outDir?: string;
  check?: true;
  ignore?: string[];
}

type Parse = (text: string, earlier: never) => unknown;

interface Flag {
  /** As the help shows it; a flag without one is a switch. */
  value?: string;
  parse?: Parse;
  /** In place of the option's own description. */
  about?: string;
  short?: string;
  isOnByDefault?: true;
}

const LITERALS = new Map<string, boolean>([
  ["true", true],
  ["false", false],
]);

/** Anything else stays a string, for the option's own check to refuse. */
const literal: Parse = (text) => LITERALS.get(text) ?? (/^-?\d+$/.test(text) ? Number(text) : text);
const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];
const json: Parse = (text) => {
  try {
    return JSON.parse(text) as unknown;
  } catch (error) {
    throw wrongUsage(`--features, --rules and --by-language take JSON: ${messageOf(error)}`);
  }
};
const number: Flag = { value: "<n>", parse: literal };

const GROUPS: Record<string, Partial<Record<keyof Options, Flag>>> = {
  "Language and format:": {
    lang: {
      short: "-l",
      value: "<tag>",
      about: "language, such as de or en-GB; a document's own wins (default: en-US)",
    },
    from: {
      short: "-f",
      value: "<format>",
      about: "text, html, xml, markdown, annotated or epub (default: detected)",
    },
    to: {
      short: "-t",
      value: "<output>",
      about: "soft, entity, tex, annotated or json (default: soft)",
    },
    mark: { short: "-m", value: "<text>" },
    encoding: { value: "<name>", about: "encoding of the input (default: detected)" },
    outputEncoding: { value: "<name>", about: "encoding of the output (default: the same)" },
  },
  "Where words break:": {
    leftMin: number,
    rightMin: number,
    minLength: number,
    capitals: { isOnByDefault: true, about: "leave capitalised words whole" },
    exceptions: {
      value: "<file>",
      parse: repeated,
      about: "file of words with their breaks, such as hy-phen-ation",
    },
    patterns: {
      value: "<file>",
      parse: repeated,
      about: "file of patterns to add to the language",
    },
    removePatterns: {
      value: "<patterns>",
      parse: repeated,
      about: "patterns to take out, or a file of them",
    },
    spelling: {},
    compoundsOnly: {},
    method: { value: "<name>", about: '"patterns", "url" or a plug-in such as ./method.js' },
    protect: {
      isOnByDefault: true,
      about: "hyphenate in URLs, addresses, paths, identifiers and formulas too",
    },
    urls: { value: "<what>" },
    packSlashes: { isOnByDefault: true, about: "let URLs break between two slashes" },
  },
  "Typesetting:": {
    rightWords: number,
    rightChars: number,
    hyphens: { value: "[chars]", parse: literal },
    hyphenOnly: {},
    rightEdge: { value: "<rules>", parse: literal },
    characters: { value: "<chars>" },
    joiners: {},
    preHyphen: { value: "<text>" },
    postHyphen: { value: "<text>" },
  },
  "Parts of a document:": {
    skip: { value: "<selector>", parse: repeated },
    only: { value: "<selector>", parse: repeated },
    use: { value: "<name>" },
    features: { value: "<json>", parse: json },
    rules: { value: "<json>", parse: json },
    byLanguage: { value: "<json>", parse: json },
  },
};

export function toFlagName(option: string): string {
  return option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** Gives a command a flag for each option, and the others that all commands share. */
export function addCommonFlags(command: Command): Command {
  command
    .option("-o, --output <file>", "write to this file; it may be the input")
    .option(
      "-c, --config <file>",
      "read options from this file (default: the nearest shyphen.config.json)",
    )
    .option("--no-config", "read no config file")
    .option(
      "--dictionary <file>",
      "use a TeX pattern file or LibreOffice .dic file for the language",
      repeated,
    )
    .option("-q, --quiet", "print no warnings, progress or totals");
  for (const [heading, flags] of Object.entries(GROUPS)) {
    for (const [name, flag] of Object.entries(flags)) {
      for (const option of toOptions(name as keyof Options, flag))
        command.addOption(option.helpGroup(heading));
    }
  }
  return command;
}

export function addFolderFlags(command: Command): Command {
  const options = [
    new Option("-w, --write", "change the files in place"),
    new Option("-d, --out-dir <folder>", "write a mirror of the files there"),
    new Option("--check", "list the files that would change, and exit with 1 if any"),
    new Option("--ignore <glob>", "pass by these files and folders").argParser(repeated),
  ];
  for (const option of options) command.addOption(option.helpGroup("Many files:"));
  return command;
}

function toOptions(
  name: keyof Options,
  { value, parse, about = optionTable[name].about, short, isOnByDefault }: Flag,
): Option[] {
  const flag = toFlagName(name);
  const option = new Option(
    [short && `${short},`, `--${flag}`, value].filter(Boolean).join(" "),
    about,
  );
  if (parse) option.argParser((text, earlier: unknown) => parse(text, earlier as never));
  if (!optionTable[name].shape.accepts(false)) return [option];
  // Each switch has both forms, so that a flag can undo the config file. The help shows one.
  const negation = new Option(`--no-${flag}`, about);
  (isOnByDefault ? option : negation).hideHelp();
  return [option, negation];
}

/** Keeps `--hyphens`, whose value is optional, from taking a file name for its characters. */
export function separateHyphensFlag(args: readonly string[]): string[] {
  return args.map((arg, index) => {
    if (arg !== "--hyphens") return arg;
    const next = args[index + 1] ?? "";
    return /^(?:true|false|(?!--$)[^\p{L}\p{N}.]+)$/u.test(next) ? arg : "--hyphens=true";
  });
}

/** `-output x` would be read as `-o utput x`, and `-mark -` as `-m ark -`. */
export function refuseSingleDash(args: readonly string[], { options }: Command): void {
  const end = args.includes("--") ? args.indexOf("--") : undefined;
  const slip = args
    .slice(0, end)
    .find((arg) => options.some(({ long }) => long === `-${arg.split("=")[0]}`));
  if (slip !== undefined) throw wrongUsage(`${slip} needs two dashes: -${slip}`);
}
