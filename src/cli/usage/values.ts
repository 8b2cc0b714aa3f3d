// The kinds of value that flags take.

import { accessSync, existsSync } from "node:fs";
import { messageOf, quote, ShyphenError } from "../../errors.js";
import { wrongUsage } from "../exit.js";
import { fileError } from "../files.js";
import type { ReadValue } from "./command.js";

export const text: ReadValue = (given) => given;

/** True, false or a number. Anything else stays a string, for the option's own check to judge. */
export const literal: ReadValue = (given) => {
  if (given === "true" || given === "false") return given === "true";
  return /^-?\d+$/.test(given) ? Number(given) : given;
};

export const count: ReadValue = (given, flag) => {
  if (/^\d+$/.test(given)) return Number(given);
  throw wrongUsage(`option ${quote(flag)} must be a whole number, not ${quote(given)}`);
};

export const json: ReadValue = (given, flag) => {
  try {
    return JSON.parse(given) as unknown;
  } catch (error) {
    const advice = existsSync(given) ? "; for a file of options, use --config" : "";
    throw wrongUsage(`${flag} takes JSON: ${messageOf(error)}${advice}`);
  }
};

/** An empty path is most likely a variable that the shell had no value for. */
export const path: ReadValue = (given, flag) => {
  if (given === "") throw wrongUsage(`the name after ${flag} is empty`);
  return given;
};

/** People also give what should be in the file, so a missing one says what is wanted. */
export function file(wanted: string): ReadValue {
  return (given, flag) => {
    path(given, flag);
    try {
      accessSync(given);
      return given;
    } catch (error) {
      const problem = messageOf(fileError(error, "read", given));
      throw new ShyphenError("FILE_ERROR", `${problem}; ${flag} takes a file of ${wanted}`);
    }
  };
}

/** Each use of the flag adds an item to a list. */
export function repeated(readItem: ReadValue): ReadValue {
  return (given, flag, earlier = []) => [...(earlier as unknown[]), readItem(given, flag)];
}

/** As `repeated`, but one use may have several items, with commas between them. */
export function commaList(readItem: ReadValue): ReadValue {
  return (given, flag, earlier = []) => {
    const items = given.split(",").flatMap((item) => item.trim() || []);
    return [...(earlier as unknown[]), ...items.map((item) => readItem(item, flag))];
  };
}
