import { existsSync, writeFileSync } from "node:fs";
import { CONFIG_NAME } from "../config/find.js";
import { fileError, systemCode } from "../files/disk.js";
import { Library } from "../languages/library.js";
import { AUTO } from "../languages/tags.js";
import { say } from "./terminal.js";
import type { Command } from "./usage/command.js";
import { HELP_FLAG, tag } from "./usage/flags.js";

const LIST_NAME = "exceptions.txt";

const LIST = `# Your word list. It overrules shyphen, in capital and small letters alike.
#
#   data-base       a word, with "-" at each break
#   present         a word with no "-" stays whole
#   Wunder-kind*    a stem: its endings get their usual breaks
#   [de]            the entries below apply to German alone; [*] is every language

`;

function configFor(lang: string | undefined): string {
  return `{
  "$schema": "./node_modules/shyphen/dist/schema.json",
  // The language of text that does not declare its own.
  ${lang === undefined ? '// "lang": "en-US",' : `"lang": ${JSON.stringify(lang)},`}
  // The best breaks that shyphen knows. They may improve with each release.
  "best": true,
  // Your names and corrections.
  "exceptionFiles": ["${LIST_NAME}"]
}
`;
}

export const initCommand: Command = {
  name: "init",
  about: `start a project with ${CONFIG_NAME} and a word list`,
  flagGroups: {
    Options: {
      lang: { ...tag, short: "l", about: "language of the text" },
      ...HELP_FLAG,
    },
  },
  examples: [["shyphen init --lang de", "write both files here; none is overwritten"]],
  run(_, { lang }: { lang?: string }) {
    if (lang !== AUTO) new Library(lang, [], { loadLanguage: () => undefined });
    // A list that an existing config does not name would have no effect.
    if (existsSync(CONFIG_NAME)) {
      say(`${CONFIG_NAME} exists already, so nothing was written`);
    } else {
      writeNew(CONFIG_NAME, configFor(lang));
      writeNew(LIST_NAME, LIST);
    }
    return Promise.resolve();
  },
};

function writeNew(path: string, content: string): void {
  try {
    writeFileSync(path, content, { flag: "wx" });
    say(`wrote ${path}`);
  } catch (error) {
    if (systemCode(error) !== "EEXIST") throw fileError(error, "write", path);
    say(`${path} exists already, and stays as it is`);
  }
}
