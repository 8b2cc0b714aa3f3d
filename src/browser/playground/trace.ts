import type { Trace, TracedWord } from "../../api/trace.js";
import type { MarkedWord } from "../../inspect/marked-text.js";
import { describeLanguage, explainTrace } from "../../inspect/wording.js";
import { element } from "../parts/dom.js";

/** The patterns of a word under its letters, and what else decided its breaks. */
export function drawTrace({ hyphenated, parts }: Trace, word: MarkedWord): HTMLElement[] {
  // The trace is of the word alone. Only its place in the text can tell that it ends a paragraph.
  const notes = word.keptWhole
    ? [`Kept whole: ${word.keptWhole}.`]
    : parts.flatMap((part) => explainTrace(part, word));
  return [
    element("p", {}, [
      element("b", { lang: word.language }, [word.keptWhole ? word.text : hyphenated]),
      element("small", {}, [describeLanguage(word)]),
    ]),
    ...parts.filter(({ characters }) => characters.length > 0).map(drawPatterns),
    ...notes.map((note) => element("p", { className: "note" }, [note])),
  ];
}

/** A table with a column for each letter, and one for the weight in front of it. */
function drawPatterns({ characters, patterns, weights }: TracedWord): HTMLElement {
  const dotted = [".", ...characters, "."];
  const drawRow = (start: number, length: number, own: readonly number[]): HTMLElement => {
    const cells = [...dotted, ""].flatMap((letter, at) => [
      drawWeight(own[at - start]),
      element("td", {}, [at >= start && at < start + length ? letter : ""]),
    ]);
    return element("tr", {}, cells);
  };
  const rows = patterns.map(({ pattern, start }) => {
    const own = Array.from(pattern).filter((_, at) => at % 2 === 0);
    return drawRow(start + 1, own.length - 1, own.map(Number));
  });
  const table = element("table", {}, [
    element("thead", {}, [drawRow(0, dotted.length, [])]),
    element("tbody", {}, rows),
    element("tfoot", {}, [drawRow(0, dotted.length, [0, ...weights])]),
  ]);
  return element("div", { className: "patterns" }, [table]);
}

function drawWeight(weight = 0): HTMLElement {
  const className = weight % 2 === 1 ? "weight odd" : "weight";
  return element("td", { className }, [weight === 0 ? "" : String(weight)]);
}
