import { fstatSync, readdirSync, realpathSync, type Stats, statSync } from "node:fs";

export { fileError, readBytes, readText, systemCode } from "../files/disk.js";

/** The name that stands for standard input or output. */
export const STANDARD = "-";
export const STANDARD_INPUT = 0;
export const STANDARD_OUTPUT = 1;

export const DANGLING_LINK = "it is a link to a file that does not exist";

export function displayName(path: string): string {
  return path === STANDARD ? "standard input" : path;
}

/** What is at a path, or undefined if that cannot be told. Opening it will say why. */
export function statOf(file: string | number): Stats | undefined {
  try {
    return typeof file === "number" ? fstatSync(file) : statSync(file);
  } catch {
    return undefined;
  }
}

/** Some of the names in a folder, to suggest one of them. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).slice(0, 10_000);
  } catch {
    return [];
  }
}

export function statOfInput(path: string): Stats | undefined {
  return statOf(path === STANDARD ? STANDARD_INPUT : path);
}

/** Whether an input is the regular file `output`, by whatever name. The output "-" is no file. */
export function isSameFile(input: string, output: string | number): boolean {
  const target = output === STANDARD ? undefined : statOf(output);
  if (!target?.isFile()) return false;
  const source = statOfInput(input);
  // Some file systems do not number their files, and the numbers of Windows may be too large to be exact.
  if (target.ino === 0 || !Number.isSafeInteger(target.ino))
    return typeof output === "string" && realPathOf(input) === realPathOf(output);
  return source?.ino === target.ino && source.dev === target.dev;
}

export function realPathOf(path: string): string | undefined {
  return statOf(path) && realpathSync.native(path);
}
