import { escapeUTF8 as escapeHtml } from "entities/escape";
import type { ComparedWord, Comparison } from "../../inspect/compare.js";
import { counted, figure } from "../../counts.js";
import {
  cutWord,
  type Difference,
  type Gap,
  hasSpellingChanges,
  piecesOf,
} from "./comparison-pieces.js";
import { toParagraphs } from "../../inspect/paragraphs.js";
import { describePatterns } from "../../inspect/wording.js";

/** Colour-blind readers can tell these colours apart. Each variant also has its own height. */
const COLOURS = ["#d55e00", "#009e73", "#2b7fd4", "#e69f00", "#cc79a7", "#56b4e9"];

/** After this many characters, a paragraph goes on in the next line of the file. */
const LONGEST_LINE = 100_000;

/** The page needs no other file, and may load none. */
const HEAD = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Breaks compared</title>`;

const STYLE = `
:root { color-scheme: light dark; --paper: #fffefb; --ink: #1f1d1a; --faint: #6b675f; --rule: #dedad0; }
@media (prefers-color-scheme: dark) {
  :root { --paper: #1b1a18; --ink: #ece9e2; --faint: #a5a095; --rule: #403d37; }
}
body { margin: 0; background: var(--paper); color: var(--ink); font: 15px/1.4 system-ui, sans-serif; }
header { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: .5em 2em; align-items: center;
  padding: .8em 1.5rem; background: var(--paper); border-bottom: 1px solid var(--rule); }
h1 { margin: 0; font-size: 1em; }
label { white-space: nowrap; cursor: pointer; }
input { vertical-align: middle; }
small { color: var(--faint); }
main { margin: 1.5rem; font-family: Charter, Georgia, "DejaVu Serif", serif; }
main { max-width: 42em; font-size: 22px; line-height: 1.9; overflow-wrap: break-word; }
.word { white-space: nowrap; }
.gap { display: inline-grid; grid: repeat(var(--variants), 1fr) / .2em; gap: 1px; height: 1.35em; margin: 0 .07em;
  vertical-align: middle; background: linear-gradient(var(--rule) 0 0) center / 1px 100% no-repeat; }
.gap i { border-radius: 1px; background: var(--colour); }
.gap .spelling { margin: 0 -.07em; background: var(--paper); border: 2px solid var(--colour); border-radius: 50%; }
header .gap { font-size: 22px; margin: 0 .2em; }
input { accent-color: var(--colour); }
table { border-collapse: collapse; font-size: 18px; line-height: 1.5; white-space: nowrap; }
th { color: var(--colour, var(--faint)); font: bold 15px system-ui, sans-serif; }
th, td { padding: .3em 1.5em .3em 0; border-bottom: 1px solid var(--rule); text-align: start; }
tr > :last-child { padding-right: 0; text-align: end; }`;

/** The running text with a stack of coloured bars at each break, or a table of the `differences`. */
export function* comparisonPage(
  comparison: Comparison,
  differences: Difference[] | undefined,
): Generator<string> {
  const { variants } = comparison;
  const variantStyles = variants.map(
    (_, at) => `
.v${at} { --colour: ${COLOURS[at % COLOURS.length]!}; grid-row: ${at + 1}; }
body:has(#v${at}:not(:checked)) main .v${at} { visibility: hidden; }`,
  );
  const controls = variants.map((it, at) => {
    const key = drawGap(variants.map((_, other) => (other === at ? "break" : undefined)));
    const about = `${escapeHtml(describePatterns(it))}; ${counted(it.breaks, "break")}`;
    return `<label class="v${at}"><input type="checkbox" id="v${at}" checked>${key}<b>${escapeHtml(it.name)}</b> <small>${about}</small></label>`;
  });
  if (hasSpellingChanges(comparison))
    controls.push(`<span>${drawGap(["spelling"])} changes the spelling</span>`);
  const drawWord = (word: ComparedWord): string => {
    const title = variants.map(({ name }, at) => `${name}: ${word.hyphenated[at]!}`).join("\n");
    const pieces = cutWord(word).map((it) =>
      typeof it === "string" ? escapeHtml(it) : drawGap(it),
    );
    return `<span class="word" title="${escapeHtml(title)}">${pieces.join("")}</span>`;
  };
  yield HEAD;
  yield `<style>${STYLE}\n:root { --variants: ${variants.length}; }${variantStyles.join("")}\n</style>`;
  yield* ["<header>", "<h1>Breaks compared</h1>", ...controls, "</header>", '<main lang="">'];
  // The page for a long book is too large for one string, so its content is put in piece by piece.
  if (differences) {
    yield* drawTable(comparison, differences, drawWord);
  } else {
    for (const pieces of toParagraphs(piecesOf(comparison))) yield* drawParagraph(pieces, drawWord);
  }
  yield "</main>\n</html>";
}

function* drawParagraph(
  pieces: (string | ComparedWord)[],
  drawWord: (word: ComparedWord) => string,
): Generator<string> {
  let line = '<p dir="auto">';
  for (const piece of pieces) {
    line += typeof piece === "string" ? escapeHtml(piece) : drawWord(piece);
    if (line.length < LONGEST_LINE || typeof piece !== "string" || !piece.endsWith(" ")) continue;
    yield line;
    line = "";
  }
  yield `${line}</p>`;
}

function drawGap(gap: Gap): string {
  const bars = gap.map((kind, at) =>
    kind ? `<i class="v${at}${kind === "spelling" ? " spelling" : ""}"></i>` : "",
  );
  return `<span class="gap">${bars.join("")}</span>`;
}

function drawTable(
  { variants }: Comparison,
  differences: Difference[],
  drawWord: (word: ComparedWord) => string,
): string[] {
  if (differences.length === 0) return ["<p>No word differs.</p>"];
  const names = variants.map(({ name }, at) => `<th class="v${at}">${escapeHtml(name)}`);
  const rows = differences.map((word) => {
    const cells = word.hyphenated.map((it) => `<td>${escapeHtml(it)}`);
    return `<tr><td>${drawWord(word)}${cells.join("")}<td>${figure(word.count)}`;
  });
  return [`<table>\n<tr><th>word${names.join("")}<th>count`, ...rows, "</table>"];
}
