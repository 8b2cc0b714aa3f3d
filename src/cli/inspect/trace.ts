import { type Trace, type TracedPattern, type TracedWord, traceWord } from "../../api/trace.js";
import type { BreakRules } from "../../word/rules.js";
import { widthOf } from "../../wrap/columns.js";
import { counted } from "../../counts.js";
import { type Ink, type InspectFlags, padEnd, Screen, table } from "./screen.js";
import { startJob, forSingleWords } from "./sources.js";
import { describePatterns, explainTrace } from "../../inspect/wording.js";

const INDENT = "  ";
const SOURCES = { stock: "", spelling: "spelling rule", user: "yours" };

export async function showTraces(words: string[], flags: InspectFlags): Promise<void> {
  const setup = forSingleWords((await startJob(flags)).setup);
  const { rules } = setup.scopes.root.style!.breaker;
  const traces = words.map((word) => traceWord(setup, word));
  const screen = new Screen(flags);
  if (flags.json) return screen.printJson(traces);
  return screen.print(
    traces.flatMap((trace) => ["", ...describeTrace(trace, rules, screen)]).slice(1),
  );
}

function describeTrace(
  { word, hyphenated, breaks, parts }: Trace,
  rules: BreakRules,
  screen: Screen,
): string[] {
  const lines = [
    `${screen.paint(word, "bold")}  ${screen.paint(`(${describePatterns(rules)})`, "dim")}`,
  ];
  for (const part of parts) {
    const notes = explainTrace(part, rules).map((note) => screen.paint(note, "yellow"));
    const name = parts.length > 1 ? [screen.paint(part.text, "bold")] : [];
    for (const block of [name, ...drawWeights(part, screen), notes])
      if (block.length > 0) lines.push("", ...block.map((line) => INDENT + line));
  }
  if (parts.length === 0) lines.push("", `${INDENT}There is no word in it.`);
  // The count tells a break from a hyphen that the word has anyway.
  const count = screen.paint(`(${counted(breaks.length, "break")})`, "dim");
  return [...lines, "", `${INDENT}Result: ${screen.paint(hyphenated, "bold", "green")}  ${count}`];
}

/** The patterns under their letters, and the running weights: side by side if they fit. */
function drawWeights(
  { characters, patterns, weights, method }: TracedWord,
  screen: Screen,
): string[][] {
  if (characters.length === 0) return [];
  // A combining mark gets a base of its own, or it would sit on the digit in front of it.
  const dotted = [".", ...characters, "."].map((it) =>
    screen.paint(it.replace(/^[\p{M}\p{Cf}]/u, "◌$&")),
  );
  const digit = (weight: number, isNew = true): string =>
    screen.paint(
      String(weight),
      weight === 0 || !isNew ? "dim" : inkOf(weight),
      weight > 0 && isNew && "bold",
    );
  /** Puts what `gap` gives in front of each character from `start` to `end`, and after the last. */
  const interleave = (start: number, end: number, gap: (at: number) => string): string =>
    dotted
      .slice(start, end)
      .map((it, at) => gap(at) + it)
      .join("") + gap(end - start);

  const drawPattern = ({ pattern, start }: TracedPattern): string => {
    const own = Array.from(pattern).filter((_, at) => at % 2 === 0);
    const indent = widthOf(interleave(0, start + 1, () => " ")) - 1;
    return (
      " ".repeat(indent) + interleave(start + 1, start + own.length, (at) => digit(Number(own[at])))
    );
  };
  const drawRunning = (running: number[], before: number[] = []): string =>
    running
      .map(
        (weight, at) =>
          digit(weight, weight > (before[at] ?? 0)) + padEnd("", widthOf(dotted[at + 1]!)),
      )
      .join("")
      .trimEnd();

  const header = [
    interleave(0, dotted.length, () => " "),
    interleave(1, dotted.length - 1, () => " "),
  ];
  const total = ` .${interleave(1, dotted.length - 1, (at) => digit(weights[at]!))}.`;
  const rows = patterns.map((it, at) => [
    drawPattern(it),
    drawRunning(it.weights, patterns[at - 1]?.weights),
    screen.paint([SOURCES[it.source], it.change].filter(Boolean).join(", "), "cyan"),
  ]);
  if (method) return [[header[0]!, total]];
  if (rows.length === 0) return [["No pattern matches."]];
  const rule = screen.paint(` ${"─".repeat(widthOf(total) - 1)}`, "dim");
  const wide = table([header, ...rows, [rule], [total]]);
  if (!screen.isTerminal || wide.every((line) => widthOf(INDENT + line.trimEnd()) <= screen.width))
    return [wide];
  return [
    table([
      [header[0]!],
      ...rows.map(([pattern = "", , note = ""]) => [pattern, note]),
      [rule],
      [total],
    ]),
    [header, ...rows].map(([, running = ""]) => `  ${running}`),
  ];
}

function inkOf(weight: number): Ink {
  return weight % 2 === 1 ? "green" : "red";
}
