import { ShyphenError } from "../errors.js";

/** The engine's advice names the command line's flags, which here are fields of a dialog. */
const FIELDS: [RegExp, string][] = [
  [/(?<=such as )--encoding /, ""],
  [/--encoding\b/, "the Encoding setting"],
  [/--output-encoding\b/, "the Output encoding setting"],
  [/--lang\b/, "the Language field"],
  [/ "shyphen languages" lists them all$/, ""],
];

export function reword(message: string): string {
  return FIELDS.reduce((text, [flag, field]) => text.replace(flag, field), message);
}

export function rewordError(error: unknown): unknown {
  if (!(error instanceof ShyphenError)) return error;
  const message = reword(error.message);
  return message === error.message ? error : new ShyphenError(error.code, message);
}
