import { toFlagName } from "../../errors.js";
import { wrongUsage } from "../exit.js";
import { type Command, type Flag, flagsOf, spellFlag } from "./command.js";
import { SWITCH_ADVICE, unknownFlag, usageError } from "./mistakes.js";
import { type FlagToken, tokenize } from "./tokens.js";

type Values = Record<string, unknown>;

/** The flags in front of a subcommand are those of `command`, and their `values` apply to it too. */
export function parseCommandLine(
  command: Command,
  args: readonly string[],
  values: Values = {},
): { command: Command; operands: string[]; values: Values } {
  const flags = flagsOf(command);
  const rest = [...args];
  const given: FlagToken[] = [];
  const operands: string[] = [];
  let subcommand: Command | undefined;
  for (const token of tokenize(rest, flags)) {
    if (typeof token !== "string") given.push(token);
    else operands.push(token);
    subcommand = command.subcommands?.find(({ name }) => name === operands[0]);
    if (subcommand) break;
  }
  if (given.some(({ name }) => name === "help"))
    return { command, operands, values: { help: true } };
  for (const token of given) store(token, flags, values);
  if (subcommand) return parseCommandLine(subcommand, rest, values);

  checkAlternatives(command, values);
  checkOperands(command, operands);
  return { command, operands, values };
}

function store(
  { name, rawName, value }: FlagToken,
  flags: Map<string, Flag>,
  values: Values,
): void {
  const flag = flags.get(name);
  if (!flag) throw unknownFlag(rawName, flags);
  const isNegation = name.startsWith("no-");
  const key = toCamelCase(isNegation ? name.slice("no-".length) : name);
  if (value !== undefined) {
    if (!flag.value) throw wrongUsage(`${rawName} takes no value; ${SWITCH_ADVICE}`);
    values[key] = flag.read ? flag.read(value, `--${name}`, values[key]) : value;
  } else if (flag.value && !flag.isOptionalValue) {
    throw usageError(`option '${spellFlag(name, flag)}' argument missing`);
  } else {
    values[key] = !isNegation;
  }
}

function toCamelCase(name: string): string {
  return name.replace(/-(.)/g, (_, initial: string) => initial.toUpperCase());
}

function checkAlternatives({ alternatives = [] }: Command, values: Values): void {
  for (const keys of alternatives) {
    const [first, second] = keys.filter((key) => key in values).map(toFlagName);
    if (second) throw wrongUsage(`--${first!} cannot be used with --${second}; choose one`);
  }
}

function checkOperands({ name, operands }: Command, { length }: string[]): void {
  if (operands?.isRequired && length === 0)
    throw usageError(`missing required argument '${operands.name}'`);
  if (operands?.isList || length <= (operands ? 1 : 0)) return;
  const expected = operands ? "1 argument" : "0 arguments";
  const message = `too many arguments for '${name}'. Expected ${expected} but got ${length}`;
  throw operands?.advice ? wrongUsage(`${message}; ${operands.advice}`) : usageError(message);
}
