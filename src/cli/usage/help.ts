import { print } from "../output.js";
import { outputWidth } from "../terminal.js";
import { type Command, type Flags, spellFlag } from "./command.js";

type Row = [term: string, about: string];

const GAP = "  ";
/** With less room than this, wrapping is left to the terminal. */
const NARROWEST = 40;

export function showHelp(command: Command): Promise<void> {
  const width = outputWidth();
  const sections = sectionsOf(command).filter(([, rows]) => rows.length > 0);
  const termWidth = Math.max(...sections.flatMap(([, rows]) => rows.map(([term]) => term.length)));
  const drawRow = ([term, about]: Row): string => {
    const start = GAP + term.padEnd(termWidth) + GAP;
    return start + wrap(about, width - start.length).join(`\n${" ".repeat(start.length)}`);
  };
  const paragraphs = [
    `Usage: ${usageOf(command)}`,
    wrap(command.about, width).join("\n"),
    ...sections.map(([heading, rows]) => [`${heading}:`, ...rows.map(drawRow)].join("\n")),
    command.epilogue,
  ];
  return print(`${paragraphs.filter(Boolean).join("\n\n")}\n`);
}

function usageOf(command: Command): string {
  return command.subcommands
    ? "shyphen [options] [files or folders]\n       shyphen <command> [options]"
    : `shyphen ${spellCommand(command)}`;
}

function sectionsOf({ operands, flagGroups, subcommands = [] }: Command): [string, Row[]][] {
  return [
    ["Arguments", operands ? [[operands.name, operands.about]] : []],
    ...Object.entries(flagGroups).map(([heading, flags]): [string, Row[]] => [
      heading,
      rowsOf(flags),
    ]),
    ["Commands", subcommands.map((it) => [spellCommand(it), it.about])],
  ];
}

function rowsOf(flags: Flags): Row[] {
  return Object.entries(flags).flatMap(([name, flag]): Row[] =>
    flag.about ? [[spellFlag(name, flag), flag.about]] : [],
  );
}

/** `trace [options] <words...>` */
function spellCommand({ name, flagGroups, operands }: Command): string {
  const words = [name];
  if (Object.values(flagGroups).some((flags) => rowsOf(flags).length > 0)) words.push("[options]");
  if (operands) {
    const term = operands.name + (operands.isList ? "..." : "");
    words.push(operands.isRequired ? `<${term}>` : `[${term}]`);
  }
  return words.join(" ");
}

function wrap(text: string, width: number): string[] {
  if (width < NARROWEST) return [text];
  return text.match(new RegExp(String.raw`\S.{0,${width - 1}}(?!\S)`, "g")) ?? [];
}
