import { toFlagName } from "../../errors.js";
import { wrongUsage } from "../exit.js";
import { type Command, type Flag, flagsOf, spellFlag } from "./command.js";
import { SWITCH_ADVICE, unknownFlag, usageError } from "./mistakes.js";
import { type FlagToken, tokenize } from "./tokens.js";

/** What a command line asks for. */
export type Call =
  | { command: Command; wantsHelp: true }
  | { command: Command; wantsHelp?: false; operands: string[]; values: Values };

type Values = Record<string, unknown>;

/** The flags in front of a subcommand are those of `command`, and their `values` hold for it too. */
export function parseCommandLine(command: Command, args: string[], values: Values = {}): Call {
  const flags = flagsOf(command);
  const tokens = tokenize(args, flags);
  const [first] = tokens.operands;
  const subcommand = command.subcommands?.find(({ name }) => name === first?.value);
  const end = first && subcommand ? first.index : args.length;

  const given = tokens.flags.filter((it) => it.index < end);
  for (const { index } of given) refuseSingleDash(args[index]!, flags);
  if (given.some(({ name }) => name === "help")) return { command, wantsHelp: true };
  for (const token of given) store(token, flags, values);
  if (subcommand) return parseCommandLine(subcommand, args.slice(end + 1), values);

  const operands = tokens.operands.map(({ value }) => value);
  checkAlternatives(command, values);
  checkOperands(command, operands);
  return { command, operands, values };
}

/** `-output x` would be read as `-o utput x`, and `-mark -` as `-m ark -`. */
function refuseSingleDash(arg: string, flags: Map<string, Flag>): void {
  if (flags.has(arg.slice(1).split("=")[0]!)) throw wrongUsage(`${arg} needs two dashes: -${arg}`);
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
  throw usageError(`too many arguments for '${name}'. Expected ${expected} but got ${length}`);
}
