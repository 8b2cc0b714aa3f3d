import { figure } from "../../counts.js";
import type { MarkedWord } from "../../inspect/marked-text.js";
import type { Proof } from "../../inspect/proof.js";
import { byId, element, moveWithArrows } from "../parts/dom.js";
import { idOf, toException } from "./breaks.js";

interface Row {
  readonly word: MarkedWord;
  readonly reason: string;
  readonly button: HTMLButtonElement;
}

/** The list of suspects, which keeps its place while other words are chosen. */
export class SuspectList {
  /** The id of the suspect that was opened last. */
  current: string | undefined;
  private readonly rows = new Map<string, Row>();

  constructor(
    { suspects, words }: Proof,
    namesLanguages: boolean,
    private readonly onOpen: (word: MarkedWord, byKeyboard: boolean) => void,
  ) {
    const list = byId("suspects", HTMLElement);
    const broken = new Map(words.filter((it) => it.breaks.length > 0).map((it) => [idOf(it), it]));
    for (const { word: text, language, count, reason } of suspects) {
      const id = idOf({ text, language });
      const word = broken.get(id);
      if (!word || this.rows.has(id)) continue;
      // The list is one stop for the Tab key, and the arrow keys move inside it.
      const button = element("button", { tabIndex: this.rows.size > 0 ? -1 : 0 }, [
        element("b", { lang: language }, [toException(word.text, word.breaks)]),
        element("span", { className: "figure" }, [figure(count)]),
        element("small", {}, [namesLanguages ? `${language}: ${reason}` : reason]),
      ]);
      button.addEventListener("click", ({ detail }) => this.open(id, detail === 0));
      this.rows.set(id, { word, reason, button: list.appendChild(button) });
    }
    moveWithArrows(list);
  }

  reasonFor(word: MarkedWord): string | undefined {
    return word.breaks.length > 0 ? this.rows.get(idOf(word))?.reason : undefined;
  }

  markSettled(isSettled: (word: MarkedWord) => boolean): void {
    let open = 0;
    for (const { word, button } of this.rows.values())
      if (!button.classList.toggle("done", isSettled(word))) open++;
    const { size } = this.rows;
    byId("suspect-count", HTMLElement).textContent =
      open === size ? figure(size) : `${figure(open)} of ${figure(size)} left`;
  }

  /** Opens the next or the previous suspect. */
  step(step: number): void {
    const ids = [...this.rows.keys()];
    const id = ids[ids.indexOf(this.current ?? "") + step];
    if (id !== undefined) this.open(id, true);
  }

  /** Makes a suspect the place in the list. */
  point(id: string | undefined): void {
    const button = this.rows.get(id ?? "")?.button;
    if (!button) return;
    this.current = id;
    for (const row of this.rows.values()) {
      row.button.ariaCurrent = row.button === button ? "true" : null;
      row.button.tabIndex = row.button === button ? 0 : -1;
    }
    button.scrollIntoView({ block: "nearest" });
  }

  private open(id: string, byKeyboard: boolean): void {
    this.point(id);
    this.onOpen(this.rows.get(id)!.word, byKeyboard);
  }
}
