// The panel that says why a word breaks where it does.

import { type TracedWord, traceWord } from "../../api/trace.js";
import { Setup } from "../../engine/setup.js";
import type { MarkedWord } from "../../inspect/marked-text.js";
import { describePatterns, explainTrace, WHY_KEPT_WHOLE } from "../../inspect/wording.js";
import { relabel } from "../../options/labels.js";
import type { Options } from "../../options/options.js";
import { loaders } from "../languages.js";
import { byId, element } from "../parts/dom.js";
import { toException } from "../proof/breaks.js";
import { drawCorrection } from "./exceptions.js";
import { LABELS } from "./settings.js";

/** In pixels, with the weight in front of it. */
const LETTER_WIDTH = 22;

const panel = byId("trace", HTMLElement);

/** The word's breaks, a form to correct them, its patterns, and what else decided. */
export function showTrace(word: MarkedWord, options: Options): void {
  const { parts, notes } = explain(word, options);
  const tables = parts.filter(({ characters }) => characters.length > 0).flatMap(drawPatterns);
  const legend = [
    "Each gap keeps the highest digit of its patterns. An ",
    element("span", { className: "odd" }, ["odd"]),
    " one allows a break.",
  ];
  panel.replaceChildren(
    element("p", {}, [
      element("b", { lang: word.language }, [toException(word.text, word.breaks)]),
      element("small", {}, [describePatterns(word)]),
    ]),
    ...(takesException(word) ? [drawCorrection(word)] : []),
    ...notes.map((message) => element("p", { className: "note" }, [relabel({ message }, LABELS)])),
    ...tables,
    ...(tables.length > 0 ? [element("p", { className: "note" }, legend)] : []),
  );
}

/** A word that is kept whole counts as fixed, even if it only lacks an entry in the list. */
function takesException({ keptWhole, wasHyphenated, isFixed }: MarkedWord): boolean {
  return keptWhole === WHY_KEPT_WHOLE.exceptionsOnly || !(isFixed ?? wasHyphenated);
}

/** A trace is of the word alone, so what its place in the text decided is added here. */
function explain(word: MarkedWord, options: Options): { parts: TracedWord[]; notes: string[] } {
  if (word.wasHyphenated)
    return { parts: [], notes: [`Not changed: ${WHY_KEPT_WHOLE.softHyphen}.`] };
  const alone = { ...options, lang: word.language, from: "text", rightWords: false };
  const { parts, breaks } = traceWord(new Setup(alone, { ...loaders, formats: {} }), word.text);
  if (word.keptWhole) return { parts, notes: [`Kept whole: ${word.keptWhole}.`] };
  const notes = parts.flatMap((part) => explainTrace(part, word));
  if (options.headings === "compounds" && breaks.length > word.breaks.length)
    notes.push("In a heading, only the seams of compounds break (--headings).");
  return { parts, notes };
}

/**
 * Tables with a column for each letter, and one for the weight in front of it. A word that is too
 * long for the panel goes on in the next table.
 */
function drawPatterns({ characters, patterns, weights }: TracedWord): HTMLElement[] {
  const dotted = [".", ...characters, "."];
  const rows = patterns.map(({ pattern, start }) => {
    const own = Array.from(pattern).filter((_, at) => at % 2 === 0);
    return { start: start + 1, end: start + own.length, weights: own.map(Number) };
  });
  const whole = { start: 0, end: dotted.length, weights: [0, ...weights] };
  const count = Math.ceil(
    dotted.length / Math.max(8, Math.floor(panel.clientWidth / LETTER_WIDTH)),
  );
  const length = Math.ceil(dotted.length / count);

  return Array.from({ length: count }, (_, index) => {
    const from = index * length;
    const letters = dotted.slice(from, from + length);
    const drawRow = (row: typeof whole): HTMLElement => {
      const cells = letters.flatMap((letter, at) => [
        drawWeight(row.weights[from + at - row.start]),
        element("td", {}, [from + at >= row.start && from + at < row.end ? letter : ""]),
      ]);
      return element("tr", {}, cells);
    };
    const drawn = rows.map(drawRow).filter(({ textContent }) => textContent !== "");
    const table = element("table", {}, [
      element("thead", {}, [drawRow({ ...whole, weights: [] })]),
      element("tbody", {}, drawn),
      element("tfoot", {}, [drawRow(whole)]),
    ]);
    return element("div", { className: "patterns" }, [table]);
  });
}

function drawWeight(weight = 0): HTMLElement {
  const className = weight % 2 === 1 ? "weight odd" : "weight";
  return element("td", { className }, [weight === 0 ? "" : String(weight)]);
}
