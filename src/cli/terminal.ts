import { printable } from "../errors.js";

/** One line on standard error. File names and documents cannot steer the terminal through it. */
export function say(message: string): void {
  process.stderr.write(`shyphen: ${printable(message)}\n`);
}
