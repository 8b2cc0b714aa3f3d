import { ShyphenError, theOption } from "../../errors.js";
import { WHERE_LISTED } from "../../languages/tags.js";

/** The engine's advice names options, which here are fields of a dialog. */
const FIELDS: [option: string, field: string][] = [
  [theOption("encoding"), "the Encoding setting"],
  [theOption("outputEncoding"), "the Output encoding setting"],
  [theOption("lang"), "the Language field"],
  [WHERE_LISTED, ""],
];

export function reword(message: string): string {
  return FIELDS.reduce((text, [option, field]) => text.replace(option, field), message);
}

export function rewordError(error: unknown): unknown {
  if (!(error instanceof ShyphenError)) return error;
  const message = reword(error.message);
  return message === error.message ? error : new ShyphenError(error.code, message);
}
