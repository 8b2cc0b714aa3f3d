// The three columns: shyphen's, one with no hyphenation, and one with the browser's own.

import { counted } from "../../counts.js";
import type { MarkedParagraph, MarkedWord } from "../../inspect/marked-text.js";
import { type Column, languageOf } from "../parts/column.js";
import { byId, element } from "../parts/dom.js";

/** The columns show this many words and spaces at most, so that typing stays quick. */
const MOST_PIECES = 6000;
const OTHER_OBJECTS = /<(audio|canvas|iframe|input|math|select|textarea|video)(?=[\s/>])/gi;

/** Returns whether all of the text is on show. */
export function drawColumns(column: Column, all: MarkedParagraph[], words: MarkedWord[]): boolean {
  let left = MOST_PIECES;
  const paragraphs = all.flatMap((pieces) => {
    const start = pieces.slice(0, Math.max(0, left));
    left -= pieces.length;
    return start.length > 0 ? [start] : [];
  });
  column.show(paragraphs, words);
  for (const id of ["plain", "native"])
    byId(id, HTMLElement).replaceChildren(...paragraphs.map((it) => drawPlain(it, words)));

  const breaks = all
    .flat()
    .reduce<number>((sum, it) => sum + (typeof it === "number" ? words[it]!.breaks.length : 0), 0);
  byId("break-count", HTMLElement).textContent = counted(breaks, "break");
  byId("native-note", HTMLElement).textContent = browserHyphenates(words)
    ? "hyphens: auto"
    : "finds no breaks";
  return left >= 0;
}

function drawPlain(pieces: MarkedParagraph, words: MarkedWord[]): HTMLElement {
  const text = pieces.map((it) => (typeof it === "string" ? it : words[it]!.text)).join("");
  return element("p", { dir: "auto", lang: languageOf(pieces, words) }, [text]);
}

/** Many browsers have no dictionary for a language, and then leave its words on one line. */
function browserHyphenates(words: MarkedWord[]): boolean {
  const probe = byId("probe", HTMLElement);
  const long = words.filter(({ breaks }) => breaks.length > 0).slice(0, 20);
  const spans = long.map(({ text, language }) => element("span", { lang: language }, [text]));
  probe.replaceChildren(...spans.flatMap((span) => [span, " "]));
  const hyphenates = spans.length === 0 || spans.some((span) => span.getClientRects().length > 1);
  probe.replaceChildren();
  return hyphenates;
}

/** The columns differ in height, so each scrolls by the same share of its own. */
export function scrollTogether(): void {
  const columns = [...document.querySelectorAll(".column")];
  const rangeOf = (it: Element): number => it.scrollHeight - it.clientHeight;
  /** Where each column was put, so that its own scroll event does not move the others back. */
  const placed = new Map<Element, number>();
  for (const leader of columns) {
    leader.addEventListener("scroll", () => {
      if (placed.get(leader) === leader.scrollTop) return;
      const share = leader.scrollTop / rangeOf(leader);
      for (const column of columns) {
        if (column !== leader) column.scrollTop = share * rangeOf(column);
        placed.set(column, column.scrollTop);
      }
    });
  }
}

/**
 * The HTML reader does not report code or images, only that something stands there. So the columns
 * read code as an element that opts out, and get one with a label in front of each image or field.
 */
export function withObjectsShown(markup: string): string {
  const optOut = "class=donthyphenate";
  return markup
    .replace(/<(\/?)(?:code|kbd|samp|tt|var)(?=[\s>])/gi, `<$1bdi ${optOut}`)
    .replace(/<(\/?)pre(?=[\s>])/gi, `<$1div ${optOut}`)
    .replace(/<(?:img|svg)(?=[\s/>])/gi, `<bdi ${optOut}>[image]</bdi>$&`)
    .replace(OTHER_OBJECTS, `<bdi ${optOut}>[$1]</bdi>$&`);
}
