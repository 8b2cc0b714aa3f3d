import { type ErrorCode, ShyphenError } from "../errors.js";
import { say } from "./terminal.js";

export const enum ExitStatus {
  Done = 0,
  WouldChange = 1,
  WrongUsage = 2,
  BadInput = 3,
}

const USAGE_ERRORS: readonly ErrorCode[] = [
  "UNKNOWN_OPTION",
  "BAD_OPTION",
  "UNKNOWN_LANGUAGE",
  "BAD_PATTERN",
  "BAD_EXCEPTION",
  "BAD_DICTIONARY",
  "BAD_SELECTOR",
  "BAD_CONFIG",
];

export function wrongUsage(message: string): ShyphenError {
  return new ShyphenError("BAD_OPTION", message);
}

/** Prints one of our errors and sets the exit status. Any other is a bug, and keeps its stack trace. */
export function reportFailure(error: unknown): void {
  if (!(error instanceof ShyphenError)) throw error;
  say(error.message);
  raiseStatus(USAGE_ERRORS.includes(error.code) ? ExitStatus.WrongUsage : ExitStatus.BadInput);
}

/** Of all that happens in a run, the worst sets the exit status. */
export function raiseStatus(status: ExitStatus): void {
  process.exitCode = Math.max(status, Number(process.exitCode ?? ExitStatus.Done));
}
