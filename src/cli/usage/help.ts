import { print } from "../output.js";
import { outputWidth } from "../terminal.js";
import { type Command, type Flags, flagsOf, type Row, spellFlag } from "./command.js";

type Section = [heading: string, rows: readonly Row[]];

const GAP = "  ";
/** A longer term gets a line of its own, so that it does not narrow all the others. */
const LONGEST_TERM = 28;
/** In fewer columns than this, wrapping is left to the terminal. */
const NARROWEST = 40;

export function showHelp(command: Command): Promise<void> {
  const width = outputWidth();
  /** The sections share their columns. */
  const draw = (sections: Section[], longestTerm = Infinity): string[] => {
    const lengths = sections.flatMap(([, rows]) => rows.map(([term]) => term.length));
    const termWidth = Math.max(0, ...lengths.filter((it) => it <= longestTerm));
    const indent = " ".repeat(termWidth + 2 * GAP.length);
    const drawRow = ([term, about]: Row): string =>
      GAP +
      (term.length > termWidth ? `${term}\n${indent}` : term.padEnd(termWidth) + GAP) +
      wrapText(about, width - indent.length).join(`\n${indent}`);
    return sections
      .filter(([, rows]) => rows.length > 0)
      .map(([heading, rows]) => [`${heading}:`, ...rows.map(drawRow)].join("\n"));
  };
  const paragraphs = [
    `Usage: ${usageOf(command)}`,
    wrapText(command.about, width).join("\n"),
    ...draw([["Examples", command.examples ?? []]]),
    ...draw(sectionsOf(command), LONGEST_TERM),
    ...draw([["Exit status", command.exitStatuses ?? []]]),
  ];
  return print(`${paragraphs.join("\n\n")}\n`);
}

function usageOf(command: Command): string {
  return command.subcommands
    ? "shyphen [options] [files or folders]\n       shyphen <command> [options]"
    : `shyphen ${spellCommand(command)}`;
}

function sectionsOf(command: Command): Section[] {
  const { operands, flagGroups, subcommands = [], commonFlags = [] } = command;
  const flags = flagsOf(command);
  const common = Object.fromEntries(commonFlags.map((name) => [name, flags.get(name)!]));
  return [
    ["Common options", rowsOf(common)],
    ["Commands", subcommands.map((it) => [spellCommand(it), it.about])],
    ["Arguments", operands ? [[operands.name, operands.about]] : []],
    ...Object.entries(flagGroups).map(([heading, group]): Section => [
      heading,
      rowsOf(group, (name) => !commonFlags.includes(name)),
    ]),
  ];
}

export function rowsOf(flags: Flags, isShown: (name: string) => boolean = () => true): Row[] {
  return Object.entries(flags).flatMap(([name, flag]): Row[] =>
    flag.about && isShown(name) ? [[spellFlag(name, flag), flag.about]] : [],
  );
}

/** `trace [options] <words...>` */
export function spellCommand({ name, flagGroups, operands }: Command): string {
  const words = [name];
  if (Object.values(flagGroups).some((flags) => rowsOf(flags).length > 0)) words.push("[options]");
  if (operands) {
    const term = operands.name + (operands.isList ? "..." : "");
    words.push(operands.isRequired ? `<${term}>` : `[${term}]`);
  }
  return words.join(" ");
}

export function wrapText(text: string, width: number): string[] {
  if (width < NARROWEST) return [text];
  return text.match(new RegExp(String.raw`\S.{0,${width - 1}}(?!\S)|\S+`, "g")) ?? [];
}
