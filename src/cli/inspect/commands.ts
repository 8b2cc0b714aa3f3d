// The commands that show breaks. The code of each is loaded when it is called.

import { type Command, type Flags, showing } from "../usage/command.js";
import {
  dictionaryFile,
  GENERAL_FLAGS,
  HELP_FLAG,
  OPTION_FLAGS,
  patternFile,
  tags,
} from "../usage/flags.js";
import { commaList, count, text } from "../usage/values.js";

const USUAL_WORST = 20;

const output = { ...GENERAL_FLAGS.output, about: "write the report to this file" };
const number = { value: "<n>", read: count };
const json = { about: "print JSON" };

// Flags that do nothing in a command that writes no document, reads no markup, or reads lone words.
const FOR_OUTPUT = ["to", "mark", "output-encoding"];
const FOR_MARKUP = ["force-lang", "skip", "only", "headings", "fields", "lang-field", "rules"];
const FOR_WORDS_IN_FILES = [...FOR_OUTPUT, ...FOR_MARKUP, "from", "encoding", "detect-among"];
const FOR_RUNNING_TEXT = ["right-words", "right-chars", "right-edge", "keep", "unprotect"];

function optionFlagsBut(hidden: string[]): Command["flagGroups"] {
  return showing(OPTION_FLAGS, (name) => !hidden.includes(name));
}

function withCommonFlags(own: Flags, hidden = FOR_OUTPUT): Command["flagGroups"] {
  return {
    Options: { ...GENERAL_FLAGS, output },
    "What to show": { json, ...own },
    ...optionFlagsBut(hidden),
  };
}

export const INSPECTING_COMMANDS: Command[] = [
  {
    name: "explain",
    about: "say why a file gets no breaks, or the ones that it gets",
    operands: {
      name: "file",
      about: "what to explain (default: standard input)",
      advice: "to ask about a word, write --word WORD",
    },
    examples: [
      ["shyphen explain page.html", "what was left alone, and why"],
      ["shyphen explain page.html --word table", "what became of one word"],
    ],
    flagGroups: withCommonFlags({
      word: { value: "<word>", about: "say what happens at each place of this word" },
    }),
    run: async ([path = "-"], flags) => (await import("./explain.js")).explain(path, flags),
  },
  {
    name: "wrap",
    about: "set plain text in lines, with hyphenation",
    operands: { name: "files", isList: true, about: "what to wrap (default: standard input)" },
    examples: [["shyphen wrap --width 40 --justify essay.txt", "a straight right edge"]],
    flagGroups: {
      Options: GENERAL_FLAGS,
      Lines: {
        width: {
          ...number,
          short: "w",
          about: "columns in a line (default: the terminal's, or 80)",
        },
        justify: { short: "j", about: "widen the spaces, so that the right edge is straight" },
      },
      ...optionFlagsBut(["to", "mark", ...FOR_MARKUP]),
    },
    run: async (paths, flags) => (await import("./wrap.js")).wrapFiles(paths, flags),
  },
  {
    name: "trace",
    about: "show the patterns and rules behind the breaks of a word",
    operands: { name: "words", isList: true, isRequired: true, about: "the words to explain" },
    examples: [["shyphen trace --lang de Silbentrennung", "see why it breaks there"]],
    flagGroups: withCommonFlags({}, FOR_WORDS_IN_FILES),
    run: async (words, flags) => (await import("./trace.js")).showTraces(words, flags),
  },
  {
    name: "compare",
    about: "show the breaks of several languages or settings in one text",
    operands: { name: "files", isList: true, about: "what to hyphenate (default: standard input)" },
    examples: [["shyphen compare --langs en-US,en-GB --differences a.txt", "where they differ"]],
    flagGroups: withCommonFlags({
      langs: { ...tags, about: "languages to compare, such as de,nl,en,fr" },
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
    examples: [
      ["shyphen words --suspect book.epub", "find wrong breaks"],
      ["shyphen words --html book.epub -o proof.html", "fix them with a click"],
      ["shyphen words --best --for tex book.tex -o breaks.tex", "correct TeX's own breaks"],
    ],
    flagGroups: withCommonFlags({
      unbroken: { ...number, about: "list only words of n or more letters that got no break" },
      suspect: { about: "list only words whose breaks look wrong, with the reason" },
      html: { about: "write a proof page, in which a click changes a break" },
      for: {
        value: "<program>",
        choices: () => ["tex", "context", "typst", "groff", "libreoffice"],
        about: "list the corrections for tex, context, typst, groff or libreoffice",
      },
    }),
    alternatives: [
      ["for", "html", "json"],
      ["for", "html", "unbroken"],
      ["for", "suspect", "unbroken"],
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
    flagGroups: withCommonFlags(
      { worst: { ...number, about: `how many words to list (default: ${USUAL_WORST})` } },
      [...FOR_WORDS_IN_FILES, ...FOR_RUNNING_TEXT],
    ),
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
