import { printable } from "../errors.js";

const ERASE_LINE = "\r\x1b[K";
let isStatusShown = false;

/** One line on standard error. File names and documents cannot steer the terminal through it. */
export function say(message: string): void {
  clearStatus();
  write(`shyphen: ${printable(message)}\n`);
}

/** Shows a short line on a terminal, until the next one takes its place. */
export function showStatus(text: string): void {
  write(ERASE_LINE + text.slice(0, (process.stderr.columns || 80) - 1));
  isStatusShown = true;
}

export function clearStatus(): void {
  if (isStatusShown) write(ERASE_LINE);
  isStatusShown = false;
}

function write(text: string): void {
  // With `2>&1 | head`, nobody may be left to hear of it.
  if (process.stderr.listenerCount("error") === 0) process.stderr.on("error", () => undefined);
  process.stderr.write(text);
}
