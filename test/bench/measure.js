// One measurement in a fresh process: measure.js TASK CONTENDER LANG FILE...

import { readFileSync, writeFileSync } from "node:fs";
import { CONTENDERS } from "./contenders.js";

const [task, name, lang, ...files] = process.argv.slice(2);
const from = task === "html" ? "html" : undefined;
const contender = await CONTENDERS[name](lang, from);

if (task === "pipe") {
  writeFileSync(1, contender.text(readFileSync(0, "utf8")));
} else {
  const texts = files.map((file) => readFileSync(file, "utf8"));
  const inputs = task === "words" ? texts.join(" ").match(/\p{L}+/gu) : texts;
  const hyphenate = (task === "words" && contender.word) || contender.text;
  // Loading the language is not part of the time.
  hyphenate("hyphenation");

  const start = performance.now();
  let length = 0;
  for (const input of inputs) {
    const output = hyphenate(input);
    // Reading a character makes the runtime finish a string that it built lazily.
    length += output.length + (output[output.length >> 1] ? 0 : 1);
  }
  console.log(JSON.stringify({ milliseconds: performance.now() - start, length }));
}
