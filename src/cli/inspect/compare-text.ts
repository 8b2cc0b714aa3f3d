import type { ComparedWord, Comparison } from "../../inspect/compare.js";
import { SOFT_HYPHEN } from "../../unicode.js";
import { widthOf } from "../../wrap/columns.js";
import { counted, figure } from "../../counts.js";
import { cutWord, type Difference, hasSpellingChanges, piecesOf } from "./comparison-pieces.js";
import { toParagraphs } from "../../inspect/paragraphs.js";
import { type Ink, padEnd, type Screen, table } from "./screen.js";
import { describePatterns } from "../../inspect/wording.js";

const INKS: Ink[] = ["red", "green", "blue", "yellow", "magenta", "cyan"];
const MARKS = { break: "|", spelling: "~" };
const NARROWEST = 20;

/** A stretch of text, and under it a row of marks for each variant. */
interface Strip {
  width: number;
  rows: string[];
}

/** The text with a dot wherever any variant breaks, and under each line a row for each variant. */
export function* drawComparison(comparison: Comparison, screen: Screen): Generator<string> {
  const names = ["", ...paintNames(comparison, screen)];
  const margin = Math.max(...names.map(widthOf)) + 2;
  yield* drawLegend(comparison, screen);
  if (hasSpellingChanges(comparison))
    yield `${MARKS.spelling} marks a break that changes the spelling`;
  for (const paragraph of toParagraphs(piecesOf(comparison))) {
    const strips = stripsOf(paragraph, comparison.variants.length, screen);
    for (const { rows } of fillLines(strips, Math.max(NARROWEST, screen.width - margin))) {
      const hasBreaks = rows.slice(1).some((row) => row.trim() !== "");
      yield "";
      yield* rows
        .slice(0, hasBreaks ? undefined : 1)
        .map((row, at) => padEnd(names[at]!, margin) + row);
    }
  }
}

export function drawDifferences(
  comparison: Comparison,
  differences: Difference[],
  screen: Screen,
): string[] {
  const legend = drawLegend(comparison, screen);
  if (differences.length === 0) return [...legend, "", "No word differs."];
  const rows = differences.map(({ hyphenated, count }) => [
    ...hyphenated.map((word, variant) =>
      word
        .split(/(-|\{.*?\}\{.*?\}\{.*?\})/)
        .map((piece, at) => screen.paint(piece, at % 2 === 1 && inkOf(variant)))
        .join(""),
    ),
    figure(count),
  ]);
  const names = paintNames(comparison, screen);
  return [
    ...legend,
    "",
    ...table([[...names, "count"], ...rows], (column) => column === names.length),
  ];
}

function inkOf(variant: number): Ink {
  return INKS[variant % INKS.length]!;
}

function paintNames({ variants }: Comparison, screen: Screen): string[] {
  return variants.map(({ name }, variant) => screen.paint(name, "bold", inkOf(variant)));
}

function drawLegend(comparison: Comparison, screen: Screen): string[] {
  const names = paintNames(comparison, screen);
  const rows = comparison.variants.map((it, variant) => [
    `${screen.paint(MARKS.break, "bold", inkOf(variant))} ${names[variant]!}`,
    screen.paint(describePatterns(it)),
    counted(it.breaks, "break"),
  ]);
  return table(rows, (column) => column === 2);
}

/** One strip for each stretch of text between two spaces. */
function* stripsOf(
  paragraph: (string | ComparedWord)[],
  variants: number,
  screen: Screen,
): Generator<Strip> {
  let strip: Strip | undefined;
  const add = (text: string, mark: (variant: number, width: number) => string): void => {
    if (text === "") return;
    strip ??= { width: 0, rows: new Array<string>(variants + 1).fill("") };
    const width = widthOf(text);
    strip.width += width;
    strip.rows = strip.rows.map((row, at) => row + (at === 0 ? text : mark(at - 1, width)));
  };
  for (const piece of paragraph.flatMap((it) => (typeof it === "string" ? it : cutWord(it)))) {
    if (typeof piece !== "string") {
      add(screen.paint("·", "dim"), (at) =>
        piece[at] ? screen.paint(MARKS[piece[at]], "bold", inkOf(at)) : " ",
      );
      continue;
    }
    // Terminals disagree on the width of a soft hyphen.
    for (const [at, run] of piece.replaceAll(SOFT_HYPHEN, "").split(" ").entries()) {
      if (at > 0 && strip) {
        yield strip;
        strip = undefined;
      }
      add(screen.paint(run), (_, width) => " ".repeat(width));
    }
  }
  if (strip) yield strip;
}

function* fillLines(strips: Iterable<Strip>, width: number): Generator<Strip> {
  let line: Strip | undefined;
  for (const strip of strips) {
    if (line && line.width + 1 + strip.width <= width) {
      line.width += 1 + strip.width;
      line.rows = line.rows.map((row, at) => `${row} ${strip.rows[at]!}`);
    } else {
      if (line) yield line;
      line = strip;
    }
  }
  if (line) yield line;
}
