// One measurement in a fresh process: measure.js TASK CONTENDER LANG FILE...

import { readFileSync, writeFileSync } from "node:fs";
import { CONTENDERS } from "./contenders.js";

const OPTIONS = { html: { from: "html" }, selector: { from: "html", skip: "nav" } };
/** Enough calls to make warming up count for little. */
const MOST_WORDS = 1_000_000;

const [task, name, lang, ...files] = process.argv.slice(2);
const contender = await CONTENDERS[name](lang, OPTIONS[task]);

if (task === "pipe") {
  writeFileSync(1, contender.text(readFileSync(0, "utf8")));
} else {
  const texts = files.map((file) => readFileSync(file, "utf8"));
  const words = () =>
    texts[0]
      .slice(0, 10 * MOST_WORDS)
      .match(/\p{L}+/gu)
      .slice(0, MOST_WORDS);
  const inputs = task === "words" || task === "split" ? words() : texts;
  const split = contender.split ?? ((word) => contender.text(word).split("\u00ad"));
  const hyphenate = task === "split" ? split : contender.text;
  // Loading the language is not part of the time.
  hyphenate("hyphenation");

  const start = performance.now();
  let length = 0;
  for (const input of inputs) {
    const output = hyphenate(input);
    // Reading a character makes the runtime finish a string that it built lazily.
    length += output.length + (output[output.length >> 1] ? 0 : 1);
  }
  const milliseconds = performance.now() - start;
  const breaks = task === "html" ? texts.map(hyphenate).join("").split("\u00ad").length - 1 : 0;
  console.log(JSON.stringify({ milliseconds, length, breaks }));
}
