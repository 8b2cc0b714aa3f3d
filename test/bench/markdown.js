// Markdown beside markdown-it's parser, on the pages that are named or else on those in node_modules.

import MarkdownIt from "markdown-it";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { hyphenate } from "shyphen";
import { medians, printRow, script, startTable } from "./timing.js";

const PAGE = /\.(?:md|mdx|qmd|markdown)$/;

const hyphenatePage = (page) => hyphenate(page, { from: "markdown", lang: "en" });

/** Pieces that make a careless parser slow when they are repeated. */
const HARD_PIECES = [
  ...["a\n", "> a\n", "- a\n", "[a]: b\n", "[a](\n\n", "<a b={\n\n", "<!--\n\n", "{", "{% a %}"],
  ...["::: a\n", "!!! a\n", "a|b\n-|-\n", "-- --\n", "\\begin{a}", "++a\n", "www.", " "],
];

function cpuTime(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

export function markdown({ named }) {
  const given = named(PAGE);
  const files = given.length > 0 ? given : pagesIn(script("../../node_modules"));
  compareSpeed([...new Set(files.map((file) => readFileSync(file, "utf8")))]);
  measureGrowth();
}

function pagesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && PAGE.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name));
}

function compareSpeed(pages) {
  const megabytes = Buffer.byteLength(pages.join("")) / 1e6;
  const markdownIt = new MarkdownIt({ html: true });
  const [ours, theirs] = medians([
    () => cpuTime(() => pages.forEach(hyphenatePage)),
    () => cpuTime(() => pages.forEach((page) => markdownIt.parse(page, {}))),
  ]);
  const speed = (milliseconds) => `${((megabytes * 1000) / milliseconds).toFixed(1)} MB/s`;
  startTable("Markdown", ["Pages", "shyphen", "markdown-it, parsing only", "Ratio"]);
  const size = `${pages.length}, ${megabytes.toFixed(1)} MB`;
  printRow([size, speed(ours), speed(theirs), (theirs / ours).toFixed(2)]);
}

function measureGrowth() {
  startTable("Markdown, ten times the input", ["Repeated piece", "30 → 300 kB"]);
  for (const piece of HARD_PIECES) {
    const pages = [3e4, 3e5].map((length) => `${piece.repeat(length / piece.length)}a`);
    const runs = pages.map((page) => () => cpuTime(() => hyphenatePage(page)));
    const [small, large] = medians(runs, 3);
    const times = `${small.toFixed(0)} → ${large.toFixed(0)} ms (${(large / small).toFixed(1)}×)`;
    printRow([`\`${JSON.stringify(piece).replaceAll("|", "\\|")}\``, times]);
  }
}
