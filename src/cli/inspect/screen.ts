import { printable } from "../../errors.js";
import { widthOf } from "../../wrap/columns.js";
import { STANDARD, STANDARD_OUTPUT } from "../files.js";
import { print } from "../output.js";
import { isTerminal, outputWidth } from "../terminal.js";
import type { CommonFlags } from "../usage/flags.js";

/** The flags of every command that inspects. */
export interface InspectFlags extends CommonFlags {
  json?: true;
}

const INKS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 94, magenta: 35, cyan: 36 };

export type Ink = keyof typeof INKS;

/** Where a report goes. Only a terminal gets colours, and only a terminal sets the width. */
export class Screen {
  readonly isTerminal: boolean;
  readonly width: number;
  private readonly hasColour: boolean;
  private readonly path: string;

  constructor({ output = STANDARD }: CommonFlags) {
    this.path = output;
    this.isTerminal = output === STANDARD && isTerminal(STANDARD_OUTPUT);
    this.width = outputWidth(this.isTerminal);
    this.hasColour = this.isTerminal && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  }

  /** Users' text passes through here, so that it cannot steer the terminal. */
  paint(text: string, ...inks: (Ink | false | undefined)[]): string {
    const codes = inks.flatMap((ink) => (ink ? INKS[ink] : []));
    const safe = printable(text);
    return this.hasColour && codes.length > 0 && text !== ""
      ? `\x1b[${codes.join(";")}m${safe}\x1b[0m`
      : safe;
  }

  print(lines: readonly string[]): Promise<void> {
    return print(lines.map((line) => `${line.trimEnd()}\n`).join(""), this.path);
  }

  printJson(value: unknown): Promise<void> {
    return this.print(JSON.stringify(value, undefined, 2).split("\n").map(printable));
  }
}

export function padEnd(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - widthOf(text)));
}

/** Lines cells up. `isRightAligned` is asked for each column. */
export function table(
  rows: readonly (readonly string[])[],
  isRightAligned: (column: number) => boolean = () => false,
): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, widthOf(cell))));
  const align = (cell: string, column: number): string =>
    isRightAligned(column)
      ? " ".repeat(widths[column]! - widthOf(cell)) + cell
      : padEnd(cell, widths[column]!);
  return rows.map((row) => row.map(align).join("  "));
}
