// What the parser and the help both read: the description of a command and its flags.

/** Turns the text after a flag into its value. `earlier` is what the same flag gave before. */
export type ReadValue = (text: string, flag: string, earlier?: unknown) => unknown;

export interface Flag {
  /** Without it, the help leaves the flag out. */
  readonly about?: string;
  /** One letter. */
  readonly short?: string;
  /** As the help shows it. A flag without one is a switch. */
  readonly value?: string;
  /** Makes the value optional, and tells it from a file name that follows the flag. */
  readonly isOptionalValue?: (text: string) => boolean;
  /** Without it, the value is the text itself. */
  readonly read?: ReadValue;
}

/** By name, without the dashes. `left-min` sets `leftMin`, and `no-config` sets `config` to false. */
export type Flags = Readonly<Record<string, Flag>>;

/** The arguments that are no flags. */
export interface Operands {
  readonly name: string;
  readonly about: string;
  readonly isRequired?: true;
  readonly isList?: true;
}

export interface Command {
  readonly name: string;
  readonly about: string;
  readonly operands?: Operands;
  /** By their heading in the help. */
  readonly flagGroups: Readonly<Record<string, Flags>>;
  /** Sets of values, of each of which only one may be given. */
  readonly alternatives?: readonly (readonly string[])[];
  readonly subcommands?: readonly Command[];
  /** What the help ends with. */
  readonly epilogue?: string;
  run(operands: string[], values: object): Promise<void>;
}

export function flagsOf({ flagGroups }: Command): Map<string, Flag> {
  return new Map(Object.values(flagGroups).flatMap((flags) => Object.entries(flags)));
}

/** `-l, --lang <tag>` */
export function spellFlag(name: string, { short, value }: Flag): string {
  return [short && `-${short},`, `--${name}`, value].filter(Boolean).join(" ");
}
