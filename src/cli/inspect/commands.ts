// The commands that write a report. The code of each is loaded when it is called.

import type { Command, Flags } from "../usage/command.js";
import {
  type CommonFlags,
  dictionaryFile,
  GENERAL_FLAGS,
  HELP_FLAG,
  OPTION_FLAGS,
  patternFile,
} from "../usage/flags.js";
import { commaList, count, text } from "../usage/values.js";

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

const USUAL_WORST = 20;

const output = { ...GENERAL_FLAGS.output, about: "write the report to this file" };
const json = { about: "print JSON" };

function withCommonFlags(own: Flags): Command["flagGroups"] {
  return {
    Options: { ...GENERAL_FLAGS, output },
    ...OPTION_FLAGS,
    "What to show": { json, ...own },
  };
}

export const INSPECTING_COMMANDS: Command[] = [
  {
    name: "trace",
    about: "show the patterns and rules behind the breaks of a word",
    operands: { name: "words", isList: true, isRequired: true, about: "the words to explain" },
    flagGroups: withCommonFlags({}),
    run: async (words, flags) => (await import("./trace.js")).showTraces(words, flags),
  },
  {
    name: "compare",
    about: "show the breaks of several languages or settings in one text",
    operands: { name: "files", isList: true, about: "what to hyphenate (default: standard input)" },
    flagGroups: withCommonFlags({
      langs: {
        value: "<tags>",
        read: commaList(text),
        about: "languages to compare, such as de,nl,en,fr",
      },
      sets: { value: "<names>", read: commaList(text), about: "feature sets to compare" },
      "pattern-files": {
        value: "<files>",
        read: commaList(patternFile),
        about: "files of patterns, each added to the language in turn",
      },
      "dictionary-files": {
        value: "<files>",
        read: commaList(dictionaryFile),
        about: "dictionaries, each used for the language in turn",
      },
      differences: { about: "list only the words that differ" },
      html: { about: "write a page with coloured bars" },
    }),
    alternatives: [["html", "json"]],
    run: async (paths, flags) => (await import("./compare.js")).showComparison(paths, flags),
  },
  {
    name: "words",
    about: "list the words of a document with their breaks, as exceptions",
    operands: { name: "files", isList: true, about: "what to read (default: standard input)" },
    flagGroups: withCommonFlags({
      unbroken: {
        value: "<n>",
        read: count,
        about: "list only words of n or more letters that got no break",
      },
      html: { about: "write a proof page of the text" },
    }),
    alternatives: [
      ["html", "json"],
      ["html", "unbroken"],
    ],
    run: async (paths, flags) => (await import("./words.js")).showWords(paths, flags),
  },
  {
    name: "score",
    about: "measure the breaks against a list of hyphenated words",
    operands: {
      name: "list",
      isRequired: true,
      about: 'words with "-" or "=" at their breaks; "-" reads standard input',
    },
    flagGroups: withCommonFlags({
      worst: {
        value: "<n>",
        read: count,
        about: `how many words to list (default: ${USUAL_WORST})`,
      },
    }),
    run: async ([path], flags) =>
      (await import("./score.js")).showScore(path!, { worst: USUAL_WORST, ...flags }),
  },
  {
    name: "languages",
    about: "list the languages, with their minima and licences",
    flagGroups: { Options: { output, json, ...HELP_FLAG } },
    run: async (_, flags) => (await import("./languages.js")).showLanguages(flags),
  },
];
