// A column of prose with a tick at each break, in which one word can be chosen.

import type { MarkedBreak, MarkedParagraph, MarkedWord } from "../../inspect/marked-text.js";
import { changesSpelling, positionOf } from "../../inspect/position.js";
import { SOFT_HYPHEN } from "../../unicode.js";
import { arrowStep, byId, element } from "./dom.js";

export function offsetOf(it: MarkedBreak): number {
  return typeof it === "number" ? it : positionOf(it);
}

/** A paragraph has the language of its first word. */
export function languageOf(paragraph: MarkedParagraph, words: MarkedWord[]): string {
  const first = paragraph.find((it) => typeof it === "number");
  return first === undefined ? "" : words[first]!.language;
}

/** The text with a tick at each break, and with what lets the browser break the line there. */
export function drawBreaks(text: string, breaks: readonly MarkedBreak[]): (Node | string)[] {
  const drawn: (Node | string)[] = [];
  let start = 0;
  for (const it of breaks) {
    drawn.push(text.slice(start, (start = offsetOf(it))));
    if (typeof it === "number") drawn.push(element("i"), SOFT_HYPHEN);
    // A browser cannot change the spelling at a break, so this one is only shown.
    else if (changesSpelling(it)) drawn.push(element("i", { className: "spelling" }));
    else drawn.push(element("i"), element("wbr"));
  }
  return [...drawn, text.slice(start)];
}

export class Column {
  /** The word that was last clicked, or reached with the arrow keys. */
  chosen: HTMLElement | undefined;
  /** The words on show, in their order. */
  readonly words = new Map<HTMLElement, MarkedWord>();

  constructor(
    readonly root: HTMLElement,
    private readonly onChoose: (word: MarkedWord) => void,
  ) {
    root.addEventListener("click", (event) => {
      const span = event.target instanceof Element && event.target.closest<HTMLElement>(".word");
      // The end of a drag over some text is no click on a word.
      if (span && getSelection()?.isCollapsed) this.choose(span);
    });
    root.addEventListener("keydown", (event) => {
      const step = arrowStep(event);
      if (step === 0) return;
      event.preventDefault();
      const next = this.neighbour(step, /Up|Down/.test(event.key));
      next?.scrollIntoView({ block: "nearest" });
      if (next) this.choose(next);
    });
  }

  show(paragraphs: MarkedParagraph[], words: MarkedWord[], headings: number[] = []): void {
    this.words.clear();
    this.chosen = undefined;
    const drawn = paragraphs.map((pieces, at) => {
      const lang = languageOf(pieces, words);
      const children = pieces.flatMap((it) =>
        typeof it === "string" ? drawBetween(it) : this.drawWord(words[it]!, lang),
      );
      return element(headings.includes(at) ? "h2" : "p", { dir: "auto", lang }, children);
    });
    this.root.replaceChildren(element("div", {}, drawn));
  }

  choose(span: HTMLElement): void {
    this.chosen?.classList.remove("chosen");
    (this.chosen = span).classList.add("chosen");
    this.onChoose(this.words.get(span)!);
  }

  private drawWord(word: MarkedWord, outerLanguage: string): HTMLElement {
    const span = element("span", { className: "word" }, drawBreaks(word.text, word.breaks));
    if (word.language !== outerLanguage) span.lang = word.language;
    if (word.keptWhole) {
      span.classList.add("kept");
      span.title = `Kept whole: ${word.keptWhole}`;
    }
    this.words.set(span, word);
    return span;
  }

  /** The next or previous word that is long enough to break, perhaps on another line. */
  private neighbour(step: number, changesLine: boolean): HTMLElement | undefined {
    const spans = [...this.words.keys()];
    const topOf = (span: HTMLElement): number => span.getBoundingClientRect().top;
    const { chosen } = this;
    const from = chosen ? spans.indexOf(chosen) : -1;
    const ahead = chosen && step < 0 ? spans.slice(0, from).reverse() : spans.slice(from + 1);
    return ahead.find((span) => {
      const { text, leftMin, rightMin } = this.words.get(span)!;
      const isOnSameLine = changesLine && chosen && topOf(span) === topOf(chosen);
      return text.length >= leftMin + rightMin && !isOnSameLine;
    });
  }
}

/** Letters between words were protected or skipped, and never given to the patterns. */
function drawBetween(text: string): (Node | string)[] {
  if (!/\p{L}/u.test(text)) return [text];
  const [start, end] = [text.length - text.trimStart().length, text.trimEnd().length];
  const alone = element("span", { className: "alone" }, [text.slice(start, end)]);
  return [text.slice(0, start), alone, text.slice(end)];
}

/** Connects the slider `#width`, and a handle on the edge of each column, to the columns' width. */
export function controlWidth(): void {
  const slider = byId("width", HTMLInputElement);
  const resize = (): void => {
    document.body.style.setProperty("--width", `${slider.value}em`);
    byId("width-shown", HTMLOutputElement).value = `${slider.value} em`;
  };
  slider.addEventListener("input", resize);
  resize();
  for (const handle of document.querySelectorAll<HTMLElement>(".handle")) {
    handle.addEventListener("pointerdown", (event) => {
      event.preventDefault();
      handle.setPointerCapture(event.pointerId);
    });
    handle.addEventListener("pointermove", ({ pointerId, clientX }) => {
      if (!handle.hasPointerCapture(pointerId)) return;
      const sheet = handle.parentElement!;
      const distance = clientX - sheet.getBoundingClientRect().right;
      const { width, fontSize } = getComputedStyle(sheet);
      slider.valueAsNumber = (parseFloat(width) + distance) / parseFloat(fontSize);
      resize();
    });
  }
}
