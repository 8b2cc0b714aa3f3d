import { fileURLToPath } from "node:url";
import { Command, CommanderError } from "commander";
import { printable } from "../errors.js";
import { convert } from "./convert.js";
import { ExitStatus, reportFailure } from "./exit.js";
import { readText, STANDARD, statOf } from "./files.js";
import { addCommonFlags, addFolderFlags, type ConvertFlags, separateHyphensFlag } from "./flags.js";
import { addInspectingCommands } from "./inspect/commands.js";
import { print } from "./output.js";

const EXAMPLES = `
Examples:
  echo Silbentrennung | shyphen --lang de --mark -    see the breaks
  shyphen page.html -o page.html                      add soft hyphens to a page
  shyphen dist --write                                the same for a whole site
  shyphen book.epub -o hyphenated.epub                and for a book
  shyphen --lang nl --spelling --to tex essay.txt     discretionaries for TeX
  shyphen strip page.html                             take soft hyphens out again

Exit status: 0 done, 1 --check found a difference, 2 wrong usage,
3 input that could not be read or written.`;

/** Runs the command line, and sets the exit status. */
export async function run(args: readonly string[]): Promise<void> {
  try {
    await createProgram(args).parseAsync(separateHyphensFlag(args), { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) reportFailure(error);
    else if (error.exitCode !== 0) process.exitCode = ExitStatus.WrongUsage;
  }
}

function createProgram(args: readonly string[]): Command {
  const program = new Command("shyphen")
    .description(
      "Adds hyphenation points to text, HTML, XML, feeds, Markdown and EPUB, with TeX's patterns.",
    )
    .usage("[options] [files or folders]\n       shyphen <command> [options]")
    .enablePositionalOptions()
    .helpCommand(true)
    .exitOverride()
    .configureOutput({ outputError: (message, write) => write(`shyphen: ${reword(message)}\n`) })
    .addHelpText("after", EXAMPLES)
    .option("-V, --version", "print the version")
    .argument("[files...]", "what to hyphenate (default: standard input)");
  addFolderFlags(addCommonFlags(program)).action(
    async (files: string[], flags: ConvertFlags & { version?: true }) => {
      if (flags.version) return printVersion();
      if (files.some((file) => file !== STANDARD && !statOf(file))) {
        const commands = program.commands.map((command) => command.name());
        (await import("./mistakes.js")).refuseMisplacedCommand(files, commands);
      }
      return convert("hyphenate", files, flags);
    },
  );

  /** Only the command that is called gets the common flags, which saves start-up time. */
  const subcommand = (name: string, description: string): Command => {
    const command = program.command(name).description(description);
    return args.includes(name) ? addCommonFlags(command) : command;
  };

  addFolderFlags(subcommand("strip", "take soft hyphens out, the author's own too"))
    .argument("[files...]", "what to strip (default: standard input)")
    .action((files: string[], _flags, command: Command) =>
      convert("strip", files, command.optsWithGlobals()),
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

/** Puts one of commander's messages on one line, in the form of ours. */
function reword(message: string): string {
  return printable(
    message
      .trim()
      .replace(/^error: /, "")
      .replace(/\n\(Did (you mean .*)\)$/, "; did $1"),
  );
}

function printVersion(): Promise<void> {
  const manifest = readText(fileURLToPath(new URL("../../package.json", import.meta.url)));
  return print(`${(JSON.parse(manifest) as { version: string }).version}\n`);
}
