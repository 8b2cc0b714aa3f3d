// How time and memory grow with the input. These sizes need a text that is repeated, so the times
// say nothing of speed.

import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { HARD_INPUTS } from "./hard-inputs.js";
import { CLI, printRow, runCli, runNode, startTable } from "./timing.js";

const escape = (text) => text.replace(/[&<]/g, " ");

/** By name: the format, the smaller size in MB, and a document's start, paragraph and end. */
const SHAPES = {
  text: ["text", 43.4, "", (text) => `${text}\n\n`, ""],
  HTML: ["html", 10, "<meta charset=utf-8>", (text) => `<p class="a">${escape(text)}</p>\n`, ""],
  XML: ["xml", 10, "<a>", (text) => `<p>${escape(text)}</p>\n`, "</a>"],
  feed: [
    "xml",
    10,
    "<rss><channel>",
    (text) => `<item><description>&lt;p>${escape(text)}</description></item>\n`,
    "</channel></rss>",
  ],
  Markdown: ["markdown", 0.7, "", (text) => `${text}\n\n`, ""],
};

export function growth({ texts: [{ lang, file }], folder }) {
  const paragraphs = readFileSync(file, "utf8").split("\n\n");
  const input = join(folder, "growing");
  startTable("Ten times the input", ["Format", "Size", "Time", "Peak memory"]);
  for (const [name, [from, megabytes, start, paragraph, end]] of Object.entries(SHAPES)) {
    const blocks = paragraphs.map((text) => Buffer.from(paragraph(text)));
    const [small, large] = [megabytes, 10 * megabytes].map((size) => {
      writeFileSync(input, start);
      for (let left = size * 1e6; left > 0;) {
        appendFileSync(input, Buffer.concat(blocks.filter((block) => (left -= block.length) >= 0)));
      }
      appendFileSync(input, end);
      return runCli(["--lang", lang, "--from", from], input);
    });
    const change = (key, unit) =>
      `${small[key].toFixed(0)} → ${large[key].toFixed(0)} ${unit} (${(large[key] / small[key]).toFixed(1)}×)`;
    printRow([
      name,
      `${megabytes} → ${10 * megabytes} MB`,
      change("milliseconds", "ms"),
      change("megabytes", "MB"),
    ]);
  }
}

export function hardInputs({ folder }) {
  startTable("Hard inputs, under a heap of 256 MB", ["Input", "Time", "Outcome"]);
  const input = join(folder, "hard");
  for (const [name, { from, flags = [], make, mayRefuse }] of Object.entries(HARD_INPUTS)) {
    const text = make();
    writeFileSync(input, text);
    const args = ["--max-old-space-size=256", CLI, "--quiet", "--from", from, ...flags];
    const { status, stdout, stderr, milliseconds } = runNode(args, {
      input,
      keepOutput: true,
      mayFail: true,
    });
    const isWhole = status === 0 && stdout.replaceAll("\u00ad", "") === text;
    const limit =
      mayRefuse && status === 3 && /^shyphen: .*(over the limit .*)\n$/.exec(stderr)?.[1];
    if (!isWhole && !limit) process.exitCode = 1;
    printRow([
      name,
      `${(milliseconds / 1000).toFixed(1)} s`,
      isWhole ? "whole" : limit || "FAILED",
    ]);
  }
}
