import { printable } from "../errors.js";
import { STANDARD_OUTPUT, statOf } from "./files.js";

const ERASE_LINE = "\r\x1b[K";
const USUAL_WIDTH = 80;
let isStatusShown = false;

export function isTerminal(descriptor: number): boolean {
  // node:tty brings all of Node's streams and sockets along, so it is asked last.
  const stats = statOf(descriptor);
  if (stats?.isFile() || stats?.isFIFO() || stats?.isSocket()) return false;
  return process.getBuiltinModule("node:tty").isatty(descriptor);
}

/** The columns that text should fill, on standard output or else in a file. */
export function outputWidth(isShown = isTerminal(STANDARD_OUTPUT)): number {
  return (isShown && process.stdout.columns) || USUAL_WIDTH;
}

/** One line on standard error. File names and documents cannot steer the terminal through it. */
export function say(message: string): void {
  clearStatus();
  write(`shyphen: ${printable(message)}\n`);
}

/** Shows a short line on a terminal, until the next one takes its place. */
export function showStatus(text: string): void {
  write(ERASE_LINE + text.slice(0, (process.stderr.columns || USUAL_WIDTH) - 1));
  isStatusShown = true;
}

export function clearStatus(): void {
  if (isStatusShown) write(ERASE_LINE);
  isStatusShown = false;
}

function write(text: string): void {
  // With `2>&1 | head`, standard error may be closed already.
  if (process.stderr.listenerCount("error") === 0) process.stderr.on("error", () => undefined);
  process.stderr.write(text);
}
