// Completion scripts for shells, made from the table of commands and flags.

import { quote } from "../../errors.js";
import { didYouMean } from "../../suggest.js";
import { wrongUsage } from "../exit.js";
import { type Command, type Flag, flagsOf } from "./command.js";

type NamedFlag = Flag & { readonly name: string; readonly about: string };
/** What may stand somewhere: one of some words, a path, or something that cannot be completed. */
type Values = readonly string[] | "file" | "folder" | undefined;

const SCRIPTS = new Map([
  ["bash", forBash],
  ["zsh", forZsh],
  ["fish", forFish],
]);

export function completionScript(main: Command, shell: string): string {
  const script = SCRIPTS.get(shell);
  if (script) return `${script(main).join("\n")}\n`;
  const hint = didYouMean(shell, [...SCRIPTS.keys()]) || "; choose bash, zsh or fish";
  throw wrongUsage(`there is no completion for ${quote(shell)}${hint}`);
}

/** The flags that the help shows. */
function shownFlags(command: Command): NamedFlag[] {
  return [...flagsOf(command)].flatMap(([name, { about, ...flag }]) =>
    about ? { ...flag, name, about } : [],
  );
}

function spellings({ name, short }: NamedFlag): string[] {
  return short ? [`-${short}`, `--${name}`] : [`--${name}`];
}

function needsValue({ value, isOptionalValue }: Flag): boolean {
  return value !== undefined && !isOptionalValue;
}

function valuesOf({ value = "", choices }: Flag): Values {
  if (choices) return choices();
  if (value === "<folder>") return "folder";
  return /^<files?>$/.test(value) ? "file" : undefined;
}

function operandsOf({ operands }: Command): Values {
  return (
    operands?.choices?.() ?? (/^(?:files?|list)$/.test(operands?.name ?? "") ? "file" : undefined)
  );
}

/** One word for bash and zsh. */
function word(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function forBash(main: Command): string[] {
  const subcommands = main.subcommands ?? [];
  const names = subcommands.map(({ name }) => name);
  const assign = (values: Values): string =>
    typeof values === "string" ? `paths=${values}` : `words=${word(values?.join(" ") ?? "")}`;
  const branch = (command: Command): string[] => [
    `    ${command === main ? "*" : command.name})`,
    "      case $flag in",
    ...shownFlags(command)
      .filter(needsValue)
      .map((flag) => `        ${spellings(flag).join("|")}) ${assign(valuesOf(flag))} ;;`),
    `        *) if [[ $current == -* ]]; then ${assign(shownFlags(command).map(({ name }) => `--${name}`))}`,
    `           else ${assign(operandsOf(command))}${command === main ? `; ${assign(names)}` : ""}; fi ;;`,
    "      esac ;;",
  ];
  return [
    "_shyphen() {",
    "  local current=${COMP_WORDS[COMP_CWORD]} flag=${COMP_WORDS[COMP_CWORD-1]} command= word words= paths=",
    "  # Bash makes three words of --lang=de.",
    "  if [[ $current == = ]]; then current=; elif [[ $flag == = ]]; then flag=${COMP_WORDS[COMP_CWORD-2]}; fi",
    '  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do',
    `    case $word in ${names.join("|")}) command=$word; break ;; esac`,
    "  done",
    "  case $command in",
    ...[...subcommands, main].flatMap(branch),
    "  esac",
    '  COMPREPLY=($(compgen -W "$words" -- "$current"))',
    "  [[ $paths ]] || return 0",
    "  compopt -o filenames 2>/dev/null",
    '  while IFS= read -r word; do COMPREPLY+=("$word"); done < <(',
    '    if [[ $paths == folder ]]; then compgen -d -- "$current"; else compgen -f -- "$current"; fi)',
    "}",
    "complete -F _shyphen shyphen",
  ];
}

function forZsh(main: Command): string[] {
  const subcommands = main.subcommands ?? [];
  const escape = (text: string): string => text.replace(/[\\[\]:]/g, "\\$&");
  const action = (values: Values): string => {
    if (typeof values === "string") return values === "file" ? "_files" : "_files -/";
    return values ? `(${values.join(" ")})` : " ";
  };
  const specs = (flag: NamedFlag): string[] =>
    spellings(flag).map((spelling) => {
      const about = `[${escape(flag.about)}]`;
      if (!needsValue(flag)) return `*${spelling}${about}`;
      const joint = spelling.startsWith("--") ? "=" : "+";
      return `*${spelling}${joint}${about}:${escape(flag.value!)}:${action(valuesOf(flag))}`;
    });
  const branch = (command: Command): string[] => {
    const operands =
      command === main
        ? ["1: :_shyphen_first", "*:file:_files"]
        : ["1:command:", `*:${command.operands?.name ?? "nothing"}:${action(operandsOf(command))}`];
    const all = [...shownFlags(command).flatMap(specs), ...operands];
    return [
      `    ${command === main ? "*" : command.name}) _arguments -s -S \\`,
      `${all.map((spec) => `      ${word(spec)}`).join(" \\\n")} ;;`,
    ];
  };
  return [
    "#compdef shyphen",
    "_shyphen_first() {",
    `  local -a names=(${subcommands.map(({ name, about }) => word(`${name}:${about}`)).join(" ")})`,
    "  _describe command names",
    "  _files",
    "}",
    "_shyphen() {",
    `  case \${\${words[2,CURRENT-1]}[(r)(${subcommands.map(({ name }) => name).join("|")})]} in`,
    ...[...subcommands, main].flatMap(branch),
    "  esac",
    "}",
    "# The first case is a file in $fpath, and the second is `source`.",
    'if [[ $funcstack[1] == _shyphen ]]; then _shyphen "$@"; else compdef _shyphen shyphen; fi',
  ];
}

function forFish(main: Command): string[] {
  const subcommands = main.subcommands ?? [];
  const fishWord = (text: string): string => `'${text.replace(/[\\']/g, "\\$&")}'`;
  const completing = (values: Values): string => {
    if (values === "file") return "-F";
    if (values === "folder") return "-f -a '(__fish_complete_directories)'";
    return values ? `-f -a ${fishWord(values.join(" "))}` : "-f";
  };
  const start = (command: Command): string => {
    const names = command === main ? subcommands.map(({ name }) => name) : [command.name];
    const condition = `${command === main ? "not " : ""}__fish_seen_subcommand_from ${names.join(" ")}`;
    return `complete -c shyphen -n ${fishWord(condition)}`;
  };
  const line = (command: Command, flag: NamedFlag): string =>
    [
      start(command),
      flag.short && `-s ${flag.short}`,
      `-l ${flag.name}`,
      needsValue(flag) && `-r ${completing(valuesOf(flag))}`,
      `-d ${fishWord(flag.about)}`,
    ]
      .filter(Boolean)
      .join(" ");
  return [
    ...subcommands.map(({ name, about }) => `${start(main)} -a ${name} -d ${fishWord(about)}`),
    ...subcommands
      .filter((command) => operandsOf(command) !== "file")
      .map((command) => `${start(command)} ${completing(operandsOf(command))}`),
    ...[main, ...subcommands].flatMap((command) =>
      shownFlags(command).map((it) => line(command, it)),
    ),
  ];
}
