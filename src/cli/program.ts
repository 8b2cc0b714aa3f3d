import { fileURLToPath } from "node:url";
import { Command, CommanderError, type OutputConfiguration } from "commander";
import type { Action } from "../engine/setup.js";
import { convert } from "./convert.js";
import { reportFailure } from "./exit.js";
import { readText, STANDARD, statOf } from "./files.js";
import {
  addCommonFlags,
  addFolderFlags,
  type ConvertFlags,
  refuseSingleDash,
  separateHyphensFlag,
} from "./flags.js";
import { addInspectingCommands } from "./inspect/commands.js";
import { print } from "./output.js";

const EXAMPLES = `
Examples:
  echo Silbentrennung | shyphen --lang de --mark -  see the breaks
  shyphen page.html -o page.html                    add soft hyphens to a page
  shyphen dist --write                              the same for a whole site
  shyphen book.epub -o hyphenated.epub              and for a book
  shyphen --lang nl --spelling --to tex essay.txt   discretionaries for TeX
  shyphen strip page.html                           take soft hyphens out again

Exit status: 0 done, 1 --check found a difference, 2 wrong usage,
3 input that could not be read or written.`;

/** Runs the command line, and sets the exit status. */
export async function run(args: readonly string[]): Promise<void> {
  const printed = { out: "", error: "" };
  const program = createProgram(args, {
    writeOut: (text) => (printed.out += text),
    outputError: (text) => (printed.error += text),
  });
  try {
    refuseSingleDash(args, program);
    await program.parseAsync(separateHyphensFlag(args), { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) reportFailure(error);
    else if (error.exitCode === 0) await print(printed.out).catch(reportFailure);
    else reportFailure((await import("./mistakes.js")).explainUsage(printed.error, program));
  }
}

function createProgram(args: readonly string[], output: OutputConfiguration): Command {
  const program = new Command("shyphen")
    .description(
      "Adds hyphenation points to text, HTML, XML, feeds, Markdown and EPUB, with TeX's patterns.",
    )
    .usage("[options] [files or folders]\n       shyphen <command> [options]")
    .enablePositionalOptions()
    .helpCommand(true)
    .exitOverride()
    .configureOutput(output)
    .addHelpText("after", EXAMPLES)
    .option("-V, --version", "print the version")
    .argument("[files...]", "what to hyphenate (default: standard input)");
  const start = async (action: Action, files: string[], flags: ConvertFlags): Promise<void> => {
    if (files.some((file) => file !== STANDARD && !statOf(file)))
      (await import("./mistakes.js")).refuseStrayWords(files, program);
    await convert(action, files, flags);
  };
  addFolderFlags(addCommonFlags(program)).action(
    (files: string[], flags: ConvertFlags & { version?: true }) =>
      flags.version ? printVersion() : start("hyphenate", files, flags),
  );

  /** Only the command that is called gets the common flags, which saves start-up time. */
  const subcommand = (name: string, description: string): Command => {
    const command = program.command(name).description(description);
    return args.includes(name) ? addCommonFlags(command) : command;
  };

  addFolderFlags(subcommand("strip", "take soft hyphens out, the author's own too"))
    .argument("[files...]", "what to strip (default: standard input)")
    .action((files: string[], _flags, command: Command) =>
      start("strip", files, command.optsWithGlobals()),
    );

  addInspectingCommands(subcommand);

  program
    .command("languages")
    .description("list the languages, with their minima and licences")
    .option("--json", "print JSON")
    .action(async (flags: { json?: true }) =>
      (await import("./languages.js")).showLanguages(flags),
    );

  return program;
}

function printVersion(): Promise<void> {
  const manifest = readText(fileURLToPath(new URL("../../package.json", import.meta.url)));
  return print(`${(JSON.parse(manifest) as { version: string }).version}\n`);
}
