// Node's `parseArgs` knows no optional values, such as that of `--hyphens [chars]`.

import type { Flag } from "./command.js";

export interface FlagToken {
  readonly name: string;
  /** As it was typed, with its dashes. */
  readonly rawName: string;
  readonly value: string | undefined;
  /** The place among the arguments. */
  readonly index: number;
}

export interface Tokens {
  readonly flags: FlagToken[];
  readonly operands: { readonly value: string; readonly index: number }[];
}

/** Splits arguments as POSIX does: `--lang de`, `--lang=de`, `-l de`, `-qlde`, and `--` to end the flags. */
export function tokenize(args: string[], known: Map<string, Flag>): Tokens {
  const { flags, operands }: Tokens = { flags: [], operands: [] };
  let next = 0;

  const addFlag = (name: string, rawName: string, joined: string | undefined): void => {
    const index = next - 1;
    const takesNext = joined === undefined && isValueOf(known.get(name), args[next]);
    flags.push({ name, rawName, value: takesNext ? args[next++] : joined, index });
  };

  const addLetters = (letters: string): void => {
    const [letter = ""] = letters;
    const rest = letters.slice(letter.length);
    const [name = letter, flag] = [...known].find(([, { short }]) => short === letter) ?? [];
    addFlag(
      name,
      letter === "-" ? args[next - 1]! : `-${letter}`,
      (flag?.value && rest) || undefined,
    );
    if (rest && !flag?.value) addLetters(rest);
  };

  for (let hasFlags = true; next < args.length;) {
    const arg = args[next++]!;
    const equals = arg.indexOf("=", "--x".length);
    if (!hasFlags || !looksLikeFlag(arg)) operands.push({ value: arg, index: next - 1 });
    else if (arg === "--") hasFlags = false;
    else if (!arg.startsWith("--")) addLetters(arg.slice(1));
    else if (equals < 0) addFlag(arg.slice(2), arg, undefined);
    else addFlag(arg.slice(2, equals), arg.slice(0, equals), arg.slice(equals + 1));
  }
  return { flags, operands };
}

/** A value that is not optional may look like anything, as in `--mark -x`. */
function isValueOf(flag: Flag | undefined, arg: string | undefined): boolean {
  if (!flag?.value || arg === undefined) return false;
  return !flag.isOptionalValue || (!looksLikeFlag(arg) && flag.isOptionalValue(arg));
}

function looksLikeFlag(arg: string): boolean {
  return arg.startsWith("-") && arg !== "-";
}
