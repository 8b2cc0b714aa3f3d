import { type Command, InvalidArgumentError, Option } from "commander";
import type { CommonFlags } from "../flags.js";

/** The flags of every command that inspects. */
export interface InspectFlags extends CommonFlags {
  json?: true;
}

export interface CompareFlags extends InspectFlags {
  langs?: string[];
  sets?: string[];
  patternFiles?: string[];
  dictionaryFiles?: string[];
  differences?: true;
  html?: true;
}

export interface WordsFlags extends InspectFlags {
  unbroken?: number;
  html?: true;
}

export interface ScoreFlags extends InspectFlags {
  worst: number;
}

/** Declares `trace`, `compare`, `words` and `score`. The code of each is loaded when it is called. */
export function addInspectingCommands(
  subcommand: (name: string, description: string) => Command,
): void {
  const inspecting = (name: string, description: string): Command => {
    const command = subcommand(name, description);
    const output = command.options.find(({ long }) => long === "--output");
    if (output) output.description = "write the report to this file";
    return command.optionsGroup("What to show:").option("--json", "print JSON");
  };
  const html = (about: string): Option => new Option("--html", about).conflicts("json");

  inspecting("trace", "show the patterns and rules behind the breaks of a word")
    .argument("<words...>", "the words to explain")
    .action(async (words: string[], _flags, command: Command) =>
      (await import("./trace.js")).showTraces(words, command.optsWithGlobals()),
    );

  inspecting("compare", "show the breaks of several languages or settings in one text")
    .argument("[files...]", "what to hyphenate (default: standard input)")
    .option("--langs <tags>", "languages to compare, such as de,nl,en,fr", list)
    .option("--sets <names>", "feature sets to compare", list)
    .option(
      "--pattern-files <files>",
      "files of patterns, each added to the language in turn",
      list,
    )
    .option("--dictionary-files <files>", "dictionaries, each used for the language in turn", list)
    .option("--differences", "list only the words that differ")
    .addOption(html("write a page with coloured bars"))
    .action(async (files: string[], _flags, command: Command) =>
      (await import("./compare.js")).showComparison(files, command.optsWithGlobals()),
    );

  inspecting("words", "list the words of a document with their breaks, as exceptions")
    .argument("[files...]", "what to read (default: standard input)")
    .option("--unbroken <n>", "list only words of n or more letters that got no break", count)
    .addOption(html("write a proof page of the text").conflicts("unbroken"))
    .action(async (files: string[], _flags, command: Command) =>
      (await import("./words.js")).showWords(files, command.optsWithGlobals()),
    );

  inspecting("score", "measure the breaks against a list of hyphenated words")
    .argument("<list>", 'words with "-" or "=" at their breaks; "-" reads standard input')
    .option("--worst <n>", "how many words to list", count, 20)
    .action(async (path: string, _flags, command: Command) =>
      (await import("./score.js")).showScore(path, command.optsWithGlobals()),
    );
}

function list(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(",").flatMap((item) => item.trim() || [])];
}

function count(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Expected a whole number.");
  return Number(text);
}
