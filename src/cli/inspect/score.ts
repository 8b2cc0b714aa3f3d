import { decodeFile } from "../../bytes/decode-file.js";
import { readGold } from "../../inspect/gold.js";
import { type ChangedWord, type Score, scoreList, type ScoreTotals } from "../../inspect/score.js";
import { counted, figure } from "../../counts.js";
import { ShyphenError } from "../../errors.js";
import { displayName } from "../files.js";
import { readWhole } from "../input.js";
import { type Ink, type InspectFlags, Screen, table } from "./screen.js";
import { refuseToOverwrite, startJob, forSingleWords } from "./sources.js";
import { describePatterns } from "../../inspect/wording.js";

export interface ScoreFlags extends InspectFlags {
  worst: number;
}

interface Measure {
  name: string;
  of: (totals: ScoreTotals) => number;
  isRatio?: true;
  isBad?: true;
}

const MEASURES: Measure[] = [
  { name: "right", of: (it) => it.right },
  { name: "wrong", of: (it) => it.wrong, isBad: true },
  { name: "missed", of: (it) => it.missed, isBad: true },
  { name: "precision %", of: (it) => it.precision, isRatio: true },
  { name: "recall %", of: (it) => it.recall, isRatio: true },
  { name: "words exact %", of: (it) => it.exact / it.words, isRatio: true },
];

export async function showScore(path: string, flags: ScoreFlags): Promise<void> {
  refuseToOverwrite([path], flags);
  const { patterns, removePatterns, exceptions, ...unedited } = flags;
  const { setup } = await startJob(flags);
  const isEdited = patterns ?? removePatterns ?? exceptions;
  const before = isEdited && (await startJob({ ...unedited, quiet: true })).setup;

  const name = displayName(path);
  const list = readGold(decodeFile(await readWhole(path), name), name);
  // A file with no break at all has marks that we do not know, and would score 100%.
  if (list.every(({ breaks }) => breaks.length === 0))
    throw new ShyphenError("BAD_INPUT", `${name}: no word has a break, such as hy-phen`);
  const score = scoreList(list, forSingleWords(setup), before && forSingleWords(before), name);

  const screen = new Screen(flags);
  if (flags.json) return screen.printJson(score);
  return screen.print([
    `${screen.paint(name, "bold")}  ${screen.paint(`(${counted(score.words, "word")}; ${describePatterns(score)})`, "dim")}`,
    "",
    ...drawTotals(score, screen),
    ...drawWords(score, flags.worst, screen),
  ]);
}

function drawTotals(score: Score, screen: Screen): string[] {
  const { before } = score;
  const rows = MEASURES.map(({ name, of, isRatio, isBad = false }) => {
    const write = (value: number): string => (isRatio ? (100 * value).toFixed(2) : figure(value));
    if (!before) return [name, write(of(score))];
    const change = of(score) - of(before);
    const signed = change === 0 ? "" : (change > 0 ? "+" : "-") + write(Math.abs(change));
    return [
      name,
      write(of(before)),
      write(of(score)),
      screen.paint(signed, change < 0 === isBad ? "green" : "red"),
    ];
  });
  if (before) rows.unshift(["", "before", "after", "change"].map((it) => screen.paint(it, "dim")));
  return table(rows, (column) => column > 0).map((line) => `  ${line}`);
}

function drawWords(
  { worst, mended = [], spoiled = [] }: Score,
  most: number,
  screen: Screen,
): string[] {
  const section = (title: string, ink: Ink, header: string[], rows: string[][]): string[] => {
    const shown = rows.slice(0, most).map((row) => row.map((cell) => screen.paint(cell)));
    if (shown.length === 0) return [];
    const extent = shown.length < rows.length ? `${figure(shown.length)} of ` : "";
    const lines = table([header.map((it) => screen.paint(it, "dim")), ...shown], (column) =>
      /wrong|missed/.test(header[column]!),
    );
    return [
      "",
      `${screen.paint(title, "bold", ink)} (${extent}${counted(rows.length, "word")})`,
      ...lines.map((line) => `  ${line}`),
    ];
  };
  const changes = (title: string, ink: Ink, words: ChangedWord[]): string[] => {
    const rows = words.map((it) => [it.expected, it.before, it.found]);
    return section(title, ink, ["expected", "before", "after"], rows);
  };
  const mistakes = worst.map((it) => [it.expected, it.found, figure(it.wrong), figure(it.missed)]);
  return [
    ...changes("Mended", "green", mended),
    ...changes("Spoiled", "red", spoiled),
    ...section("Worst", "yellow", ["expected", "found", "wrong", "missed"], mistakes),
  ];
}
