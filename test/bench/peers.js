// shyphen beside the other hyphenators on npm.

import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CONTENDERS } from "./contenders.js";
import { CLI, medians, printRow, runNode, script, startTable } from "./timing.js";

const MEASURE = script("measure.js");
const NAMES = Object.keys(CONTENDERS);

const inProcess = (task, name, lang, files) => () =>
  JSON.parse(runNode([MEASURE, task, name, lang, ...files], { keepOutput: true }).stdout)
    .milliseconds;

const wholeProcess = (args, input) => () => runNode(args, { input }).milliseconds;

/** Ours comes first. Each peer gets its time and how many times faster than it we are. */
function printTimes(label, [ours, ...theirs]) {
  const format = (milliseconds) => `${milliseconds.toFixed(0)} ms`;
  printRow([
    label,
    format(ours),
    ...theirs.map((time) => `${format(time)} (${(time / ours).toFixed(1)}×)`),
  ]);
}

const labelOf = (name, ...files) =>
  `${name}, ${(files.reduce((sum, file) => sum + statSync(file).size, 0) / 1e6).toFixed(1)} MB`;

function derive(folder, { lang, file }, name, change) {
  const derived = join(folder, `${lang}-${name}.txt`);
  writeFileSync(derived, change(readFileSync(file, "utf8")));
  return derived;
}

function compareAll(title, task, texts) {
  startTable(title, ["Text", ...NAMES]);
  for (const { lang, file } of texts) {
    printTimes(
      labelOf(lang, file),
      medians(NAMES.map((name) => inProcess(task, name, lang, [file]))),
    );
  }
}

export function plainText({ texts, folder }) {
  compareAll("Plain text, one pass in a fresh process", "text", texts);

  startTable("Plain text ten times over, whole process", ["Text", "shyphen", "Hyphenopoly"]);
  for (const { lang, file } of texts) {
    const long = derive(folder, { lang, file }, "long", (text) => text.repeat(10));
    const commands = [
      [CLI, "--lang", lang],
      [MEASURE, "pipe", "Hyphenopoly", lang],
    ];
    printTimes(labelOf(lang, long), medians(commands.map((args) => wholeProcess(args, long))));
  }

  const distinct = (text) => [...new Set(text.toLowerCase().match(/\p{L}+/gu))].join("\n");
  compareAll(
    "Distinct words, where no cache helps",
    "text",
    texts.map((text) => ({ ...text, file: derive(folder, text, "distinct", distinct) })),
  );
}

export function wordByWord({ texts }) {
  compareAll("One call for each word", "words", texts);
}

export function html({ pages }) {
  startTable("HTML, in a fresh process", ["Pages", "shyphen", "hyphen"]);
  for (const [label, files] of [
    ["once", pages],
    ["ten times over", Array(10).fill(pages).flat()],
  ]) {
    printTimes(
      labelOf(label, ...files),
      medians(["shyphen", "hyphen"].map((name) => inProcess("html", name, "en", files))),
    );
  }
}

export function startUp({ folder }) {
  const word = join(folder, "word.txt");
  writeFileSync(word, "Silbentrennung\n");
  startTable("One German word, whole process", [
    "Input",
    "shyphen",
    "Hyphenopoly",
    "Node doing nothing",
  ]);
  const commands = [[CLI, "--lang", "de"], [script("hyphenopoly-word.js")], ["--eval", ""]];
  printTimes(
    "Silbentrennung",
    medians(
      commands.map((args) => wholeProcess(args, word)),
      31,
    ),
  );
}
