import { join } from "node:path";
import type { Action } from "../engine/setup.js";
import { initCommand } from "./config-init.js";
import { convert } from "./convert.js";
import { reportFailure } from "./exit.js";
import { readText } from "./files.js";
import { INSPECTING_COMMANDS } from "./inspect/commands.js";
import { LEARN } from "./learn-command.js";
import { print } from "./output.js";
import { type Command, showing } from "./usage/command.js";
import {
  type ConvertFlags,
  DESTINATIONS,
  FOLDER_FLAGS,
  GENERAL_FLAGS,
  OPTION_FLAGS,
} from "./usage/flags.js";
import { refuseStrayWords, unknownCommand } from "./usage/mistakes.js";
import { parseCommandLine } from "./usage/parse.js";

const HYPHENATE: Command = {
  name: "hyphenate",
  about: "add soft hyphens, as shyphen does with no command",
  operands: { name: "files", isList: true, about: "what to hyphenate (default: standard input)" },
  flagGroups: { Options: GENERAL_FLAGS, ...OPTION_FLAGS, "Many files": FOLDER_FLAGS },
  alternatives: [DESTINATIONS],
  run: (paths, flags) => start("hyphenate", paths, flags),
};

/** With `urls` or `method`, zero-width spaces go too. The others say where a document's prose is. */
const STRIP_FLAGS =
  /^(?:output|config|quiet|help|from|(?:output-)?encoding|fields|unprotect|urls|method)$/;

const STRIP: Command = {
  ...HYPHENATE,
  name: "strip",
  about: "take soft hyphens out, the author's own too",
  operands: { name: "files", isList: true, about: "what to strip (default: standard input)" },
  flagGroups: showing(
    HYPHENATE.flagGroups,
    (name) => STRIP_FLAGS.test(name) || name in FOLDER_FLAGS,
  ),
  run: (paths, flags) => start("strip", paths, flags),
};

const REDO: Command = {
  ...HYPHENATE,
  name: "redo",
  about: "take soft hyphens out and find the breaks anew, as after a new exception",
  operands: { name: "files", isList: true, about: "what to redo (default: standard input)" },
  examples: [["shyphen redo book.epub --exceptions fixes.txt -w", "apply new exceptions"]],
  run: (paths, flags) => start("redo", paths, flags),
};

const COMPLETION: Command = {
  name: "completion",
  about: "print a script that makes a shell complete commands and flags",
  operands: {
    name: "shell",
    isRequired: true,
    about: "bash, zsh or fish",
    choices: () => ["bash", "zsh", "fish"],
  },
  flagGroups: { Options: { help: { short: "h" } } },
  examples: [
    ["source <(shyphen completion bash)", "in ~/.bashrc"],
    ["source <(shyphen completion zsh)", "in ~/.zshrc, after compinit"],
    ["shyphen completion fish | source", "in ~/.config/fish/config.fish"],
  ],
  run: async ([shell]) =>
    print((await import("./usage/completion.js")).completionScript(MAIN, shell!)),
};

const SUBCOMMANDS = [
  HYPHENATE,
  STRIP,
  REDO,
  ...INSPECTING_COMMANDS,
  LEARN,
  initCommand,
  COMPLETION,
];

const NAMES = SUBCOMMANDS.map(({ name }) => name);

const HELP: Command = {
  name: "help",
  about: "display help for command",
  operands: {
    name: "command",
    about: "the command to explain (default: all)",
    choices: () => NAMES,
  },
  flagGroups: {
    Options: { man: { about: "print the man page, for man -l" }, help: { short: "h" } },
  },
  async run([name], flags: { man?: true }) {
    if (flags.man) return print((await import("./usage/manual.js")).manualPage(MAIN, version()));
    const command = name === undefined ? MAIN : SUBCOMMANDS.find((it) => it.name === name);
    if (!command) throw unknownCommand(name!, NAMES);
    return showHelp(command);
  },
};

const MAIN: Command = {
  ...HYPHENATE,
  name: "shyphen",
  about:
    "Adds hyphenation points to text, HTML, XML, feeds, Markdown, EPUB, JSON and PO, with TeX's patterns.",
  flagGroups: {
    ...HYPHENATE.flagGroups,
    Options: { version: { short: "V", about: "print the version" }, ...GENERAL_FLAGS },
  },
  subcommands: [...SUBCOMMANDS, HELP],
  examples: [
    ["echo Silbentrennung | shyphen --lang de --mark -", "see the breaks"],
    ["shyphen page.html -o page.html", "add soft hyphens to a page"],
    ["shyphen dist --write", "the same for a whole site"],
    ["shyphen book.epub -o hyphenated.epub", "and for a book"],
    ["shyphen locales --from json --out-dir build", "and for an app's strings"],
    ["shyphen --lang nl --spelling --to tex essay.txt", "discretionaries for TeX"],
    ["shyphen strip page.html", "take soft hyphens out again"],
  ],
  commonFlags: [
    "lang",
    "best",
    "output",
    "write",
    "out-dir",
    "check",
    "from",
    "to",
    "mark",
    "min-length",
    "exceptions",
    "quiet",
  ],
  exitStatuses: [
    ["0", "done"],
    ["1", "--check found a file that would change"],
    ["2", "wrong usage"],
    ["3", "input that is not prose, or could not be read or written"],
  ],
  run: (paths, flags: ConvertFlags & { version?: true }) =>
    flags.version ? print(`${version()}\n`) : start("hyphenate", paths, flags),
};

/** Runs the command line and sets the exit status. Tells whether the main command did its work. */
export async function run(args: string[]): Promise<boolean> {
  try {
    const { command, operands, values } = parseCommandLine(MAIN, args);
    await (values.help ? showHelp(command) : command.run(operands, values));
    return command === MAIN && !values.help && !values.version && !process.exitCode;
  } catch (error) {
    reportFailure(error);
    return false;
  }
}

/** What `pandoc-shyphen` runs. */
export async function runFilter(args: string[]): Promise<void> {
  return (await import("./pandoc/filter.js")).runFilter(args);
}

function start(action: Action, paths: string[], flags: ConvertFlags): Promise<void> {
  refuseStrayWords(paths, NAMES);
  return convert(action, paths, flags);
}

async function showHelp(command: Command): Promise<void> {
  return (await import("./usage/help.js")).showHelp(command);
}

function version(): string {
  const manifest = readText(join(import.meta.dirname, "../../package.json"));
  return (JSON.parse(manifest) as { version: string }).version;
}
