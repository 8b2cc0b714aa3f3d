// Node's `parseArgs` knows no optional values, such as that of `--hyphens [chars]`.

import { wrongUsage } from "../exit.js";
import type { Flag } from "./command.js";

export interface FlagToken {
  readonly name: string;
  /** As it was typed, with its dashes. */
  readonly rawName: string;
  readonly value: string | undefined;
}

/**
 * Splits arguments as POSIX does: `--lang de`, `--lang=de`, `-l de`, `-qlde`, and `--` to end the flags.
 * A string is an operand. Each argument is taken out of `args` when its turn comes.
 */
export function* tokenize(args: string[], known: Map<string, Flag>): Generator<FlagToken | string> {
  const flagToken = (name: string, rawName: string, joined?: string): FlagToken => {
    const value = joined ?? (isValueOf(known.get(name), args[0]) ? args.shift() : undefined);
    return { name, rawName, value };
  };

  function* readLetters(letters: string, arg: string): Generator<FlagToken> {
    const [letter = ""] = letters;
    const rest = letters.slice(letter.length);
    const [name = letter, flag] = [...known].find(([, { short }]) => short === letter) ?? [];
    yield flagToken(name, letter === "-" ? arg : `-${letter}`, (flag?.value && rest) || undefined);
    if (rest && !flag?.value) yield* readLetters(rest, arg);
  }

  for (let arg, hasFlags = true; (arg = args.shift()) !== undefined;) {
    const equals = arg.indexOf("=", "--x".length);
    if (!hasFlags || !looksLikeFlag(arg)) yield arg;
    else if (arg === "--") hasFlags = false;
    else if (lacksDash(arg, known)) throw wrongUsage(`${arg} needs two dashes: -${arg}`);
    else if (!arg.startsWith("--")) yield* readLetters(arg.slice(1), arg);
    else if (equals < 0) yield flagToken(arg.slice(2), arg);
    else yield flagToken(arg.slice(2, equals), arg.slice(0, equals), arg.slice(equals + 1));
  }
}

/** `-output x` would be read as `-o utput x`, and `-mark -` as `-m ark -`. */
function lacksDash(arg: string, known: Map<string, Flag>): boolean {
  return known.has(arg.slice(1).split("=")[0]!);
}

/** A value that is not optional may look like anything, as in `--mark -x`. */
function isValueOf(flag: Flag | undefined, arg: string | undefined): boolean {
  if (!flag?.value || arg === undefined) return false;
  return !flag.isOptionalValue || (!looksLikeFlag(arg) && flag.isOptionalValue(arg));
}

function looksLikeFlag(arg: string): boolean {
  return arg.startsWith("-") && arg !== "-";
}
