// The description of `shyphen learn`. Its code is loaded when it is called.

import { PROFILES } from "../learn/levels.js";
import type { Command } from "./usage/command.js";
import { GENERAL_FLAGS, HELP_FLAG, number, tag } from "./usage/flags.js";
import { file } from "./usage/values.js";

export const LEARN: Command = {
  name: "learn",
  about: "make patterns from a list of hyphenated words, as patgen does",
  operands: {
    name: "list",
    isRequired: true,
    about: 'words with "-" or "=" at their breaks, and any counts; "-" reads standard input',
  },
  flagGroups: {
    Options: {
      output: {
        ...GENERAL_FLAGS.output,
        about: "write the patterns to this file; a .tex file gets \\patterns{} and the minima",
      },
      quiet: { short: "q", about: "print no progress or figures" },
      ...HELP_FLAG,
    },
    "How to learn": {
      profile: {
        value: "<name>",
        choices: () => Object.keys(PROFILES),
        about:
          "balanced, small, exact or corrections (default: balanced; with --base, corrections)",
      },
      levels: {
        value: "<file>",
        read: file("levels, such as 2 5 1 2 20"),
        about:
          "file with a line for each level: shortest, longest, good weight, bad weight, threshold",
      },
      base: { ...tag, about: "add the levels on top of this language's patterns" },
      lang: {
        ...tag,
        short: "l",
        about: "take the minima, and the list's section, for this language",
      },
      "left-min": { ...number, about: "fewest letters before a break (default: 2)" },
      "right-min": { ...number, about: "fewest letters after a break (default: 3)" },
      "no-hold-out": { about: "skip the trial on held-out words" },
    },
  },
  alternatives: [["levels", "profile"]],
  examples: [
    ["shyphen learn words.txt -o patterns.txt", "learn from a list"],
    ["shyphen learn fixes.txt --base de -o house.tex", "add corrections to German"],
    ["shyphen --dictionary patterns.txt essay.txt", "use the result"],
  ],
  run: async ([path], flags) => (await import("./learn.js")).learnPatterns(path!, flags),
};
