// The description of a command and its flags, for the parser, the help, the man page and completion.

/** Turns the text after a flag into its value. `earlier` is what the same flag gave before. */
export type ReadValue = (text: string, flag: string, earlier?: unknown) => unknown;

export interface Flag {
  /** The text for the help. A flag without one is hidden. */
  readonly about?: string;
  /** One letter. */
  readonly short?: string;
  /** As the help shows it. A flag without one is a switch. */
  readonly value?: string;
  /** Makes the value optional, and tells it from a file name that follows the flag. */
  readonly isOptionalValue?: (text: string) => boolean;
  /** By default, the value is the text itself. */
  readonly read?: ReadValue;
  /** The values that a shell completes. For `<file>` and `<folder>`, it completes paths. */
  readonly choices?: () => readonly string[];
}

/** By name, without the dashes. `left-min` sets `leftMin`, and `no-config` sets `config` to false. */
export type Flags = Readonly<Record<string, Flag>>;

/** The arguments that are not flags. */
export interface Operands {
  readonly name: string;
  readonly about: string;
  readonly isRequired?: true;
  readonly isList?: true;
  /** What to tell a user who gives too many. */
  readonly advice?: string;
  /** The values that a shell completes. */
  readonly choices?: () => readonly string[];
}

/** A line of a table in the help. */
export type Row = readonly [term: string, about: string];

export interface Command {
  readonly name: string;
  readonly about: string;
  readonly operands?: Operands;
  /** By their heading in the help. */
  readonly flagGroups: Readonly<Record<string, Flags>>;
  /** Sets of flags that exclude each other. */
  readonly alternatives?: readonly (readonly string[])[];
  readonly subcommands?: readonly Command[];
  /** What the help starts with: command lines, each with what it does. */
  readonly examples?: readonly Row[];
  /** The names of the flags that the help shows before all others. */
  readonly commonFlags?: readonly string[];
  readonly exitStatuses?: readonly Row[];
  run(operands: string[], values: object): Promise<void>;
}

export function flagsOf({ flagGroups }: Command): Map<string, Flag> {
  return new Map(Object.values(flagGroups).flatMap((flags) => Object.entries(flags)));
}

/**
 * The same flags, but those that fail the test are hidden: they do nothing in this command. They
 * are still accepted, so that a script can give one set of flags to every command.
 */
export function showing(
  groups: Command["flagGroups"],
  applies: (name: string) => boolean,
): Command["flagGroups"] {
  const hide = ([name, flag]: [string, Flag]): [string, Flag] => [
    name,
    applies(name.replace(/^no-/, "")) ? flag : { ...flag, about: undefined },
  ];
  return Object.fromEntries(
    Object.entries(groups).map(([heading, flags]) => [
      heading,
      Object.fromEntries(Object.entries(flags).map(hide)),
    ]),
  );
}

/** `-l, --lang <tag>` */
export function spellFlag(name: string, { short, value }: Flag): string {
  return [short && `-${short},`, `--${name}`, value].filter(Boolean).join(" ");
}
