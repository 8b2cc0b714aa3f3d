// The man page, made from the table of commands and flags.

import { type Command, flagsOf, type Row } from "./command.js";
import { rowsOf, spellCommand } from "./help.js";

const FILES: Row[] = [
  [
    "shyphen.config.json",
    "Options as JSON. It is looked for in the working folder, and then upward.",
  ],
];

export function manualPage(main: Command, version: string): string {
  const common = flagsOf(main);
  const subcommands = (main.subcommands ?? []).flatMap((command) => {
    const rows = rowsOf(Object.fromEntries(flagsOf(command)), (name) => !common.has(name));
    const flags = rows.length > 0 ? [".RS", ...list(rows), ".RE"] : [];
    return [...list([[`shyphen ${spellCommand(command)}`, command.about]]), ...flags];
  });
  const lines = [
    `.TH SHYPHEN 1 "" "shyphen ${version}" "User Commands"`,
    // A flag that is hyphenated cannot be searched for.
    ".nh",
    ".ad l",
    ".SH NAME",
    "shyphen \\- add hyphenation points to documents",
    ".SH SYNOPSIS",
    "\\fBshyphen\\fR [options] [files or folders]",
    ".br",
    "\\fBshyphen\\fR <command> [options]",
    ".SH DESCRIPTION",
    escape(`${main.about} With no file, it reads standard input.`),
    ".SH EXAMPLES",
    ...list(main.examples ?? []),
    ".SH OPTIONS",
    ...Object.entries(main.flagGroups).flatMap(([heading, flags]) => [
      `.SS ${escape(heading)}`,
      ...list(rowsOf(flags)),
    ]),
    ".SH COMMANDS",
    escape(
      "Each is shown with the flags that only it has. For all of them, see shyphen help COMMAND.",
    ),
    ...subcommands,
    ".SH EXIT STATUS",
    ...list(main.exitStatuses ?? []),
    ".SH FILES",
    ...list(FILES),
    ".SH SEE ALSO",
    "The manual is in the folder docs of the package.",
  ];
  return `${lines.join("\n")}\n`;
}

function list(rows: readonly Row[]): string[] {
  return rows.flatMap(([term, about]) => [".TP", `\\fB${escape(term)}\\fR`, escape(about)]);
}

/** roff would set other characters for these, and take a line with a leading dot for a request. */
function escape(text: string): string {
  return text
    .replaceAll("\\", "\\e")
    .replaceAll("-", "\\-")
    .replaceAll("'", "\\(aq")
    .replace(
      /[^ -~]/gu,
      (it) => `\\[u${it.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}]`,
    )
    .replace(/^\./, "\\&.");
}
