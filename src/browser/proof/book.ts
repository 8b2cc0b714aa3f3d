import type { MarkedWord } from "../../inspect/marked-text.js";
import type { Proof } from "../../inspect/proof.js";
import type { Column } from "../parts/column.js";
import { byId } from "../parts/dom.js";
import { keyOf } from "./edits.js";

/** Shows one chapter at a time in the column, and finds words in all of them. */
export class Book {
  /** How often each word occurs, by its key. */
  readonly counts = new Map<string, number>();
  private readonly menu = byId("chapter", HTMLSelectElement);
  private readonly previous = byId("previous", HTMLButtonElement);
  private readonly next = byId("next", HTMLButtonElement);

  constructor(
    private readonly proof: Proof,
    private readonly column: Column,
    private readonly onShow: () => void,
  ) {
    const keys = proof.words.map(keyOf);
    for (const { title, paragraphs } of proof.chapters) {
      this.menu.add(new Option(title));
      for (const piece of paragraphs.flat()) {
        if (typeof piece === "number")
          this.counts.set(keys[piece]!, (this.counts.get(keys[piece]!) ?? 0) + 1);
      }
    }
    this.menu.addEventListener("change", () => this.show(this.menu.selectedIndex));
    this.previous.addEventListener("click", () => this.turn(-1));
    this.next.addEventListener("click", () => this.turn(1));
  }

  show(index: number): void {
    const { chapters, words } = this.proof;
    const chapter = chapters[index];
    if (!chapter) return;
    this.menu.selectedIndex = index;
    this.previous.disabled = index === 0;
    this.next.disabled = index === chapters.length - 1;
    this.column.show(chapter.paragraphs, words, chapter.headings);
    this.onShow();
    scrollTo(0, 0);
  }

  turn(step: number): void {
    this.show(this.menu.selectedIndex + step);
  }

  /** Chooses the next word that passes a test, going round at the end. Returns whether one does. */
  goTo(test: (word: MarkedWord) => boolean): boolean {
    const { column, menu } = this;
    const { chosen } = column;
    const isAhead = (span: HTMLElement): boolean =>
      !chosen || (chosen.compareDocumentPosition(span) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
    let span = column.find(test).find(isAhead);
    if (!span) {
      const passes = this.proof.words.map(test);
      const having = this.proof.chapters.flatMap(({ paragraphs }, index) =>
        paragraphs.some((pieces) => pieces.some((it) => typeof it === "number" && passes[it]))
          ? index
          : [],
      );
      const index = having.find((it) => it > menu.selectedIndex) ?? having[0];
      if (index === undefined) return false;
      if (index !== menu.selectedIndex) this.show(index);
      span = column.find(test)[0]!;
    }
    column.choose(span);
    span.scrollIntoView({ block: "center" });
    return true;
  }
}
