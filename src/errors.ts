/** What went wrong. Codes are stable; the wording of messages is not. */
export type ErrorCode =
  | "UNKNOWN_OPTION"
  | "BAD_OPTION"
  | "UNKNOWN_LANGUAGE"
  | "MISSING_LANGUAGE"
  | "MISSING_FORMAT"
  | "BAD_PATTERN"
  | "BAD_EXCEPTION"
  | "BAD_DICTIONARY"
  | "BAD_SELECTOR"
  | "BAD_CONFIG"
  | "METHOD_FAILED"
  | "BAD_INPUT"
  | "NOT_PROSE"
  | "BAD_ENCODING"
  | "UNENCODABLE"
  | "BAD_EPUB"
  | "FILE_ERROR"
  | "LIMIT_EXCEEDED";

/** Every error that shyphen raises on purpose. */
export class ShyphenError extends Error {
  override readonly name = "ShyphenError";

  constructor(
    /** What went wrong, for programs to test. */
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Something in a document that the user should know of, but that stops nothing. */
export interface Warning {
  code:
    | "UNKNOWN_LANGUAGE"
    | "MISSING_LANGUAGE"
    | "ASSUMED_LANGUAGE"
    | "DETECTED_LANGUAGE"
    | "UNDETECTED_LANGUAGE"
    | "WRONG_LANGUAGE"
    | "ASSUMED_FORMAT"
    | "LEFT_ALONE"
    | "UNKNOWN_FEATURE_SET"
    | "UNUSED_EXCEPTION"
    | "NO_COMPOUNDS";
  message: string;
}

/** Puts a place, such as `words.txt:3`, in front of one of our errors. Others pass unchanged. */
export function withPlace(error: unknown, place: string): unknown {
  if (!(error instanceof ShyphenError)) return error;
  return new ShyphenError(error.code, `${place}: ${error.message}`, { cause: error.cause });
}

/** Names an option so that the advice serves both in code and on the command line. */
export function theOption(name: string): string {
  return `the ${name} option (--${toFlagName(name)})`;
}

/** `left-min` for `leftMin`. */
export function toFlagName(option: string): string {
  return option.replace(/[A-Z]/g, "-$&").toLowerCase();
}

/** `name:line`, for an offset in the text of a file. */
export function placeInFile(name: string, text: string, offset: number): string {
  return `${name}:${text.slice(0, offset).split(/\r\n?|\n/).length}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Quotes users' text for a message: short, on one line, and unable to steer a terminal. */
export function quote(text: string): string {
  return `"${printable(text.length > 80 ? `${text.slice(0, 80)}…` : text)}"`;
}

/** Spells out control characters. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
