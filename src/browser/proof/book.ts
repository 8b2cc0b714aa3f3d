import { literally } from "../../expressions.js";
import type { MarkedWord } from "../../inspect/marked-text.js";
import type { Chapter, Proof } from "../../inspect/proof.js";
import { keyOf } from "../../word/exception-table.js";
import type { Column } from "../parts/column.js";
import { byId } from "../parts/dom.js";
import { idOf } from "./breaks.js";

/** Some words in a row: their chapter, and the numbers of the first and last among its words. */
export interface Place {
  chapter: number;
  first: number;
  last: number;
}

/** A chapter as one text to search, with the offsets at which its words start and end. */
interface Searchable {
  text: string;
  starts: number[];
  ends: number[];
}

/** Shows one chapter at a time in the column, and finds words and phrases in all of them. */
export class Book {
  /** How often each word occurs, by its id. */
  readonly counts = new Map<string, number>();
  private readonly menu = byId("chapter", HTMLSelectElement);
  private readonly previous = byId("previous", HTMLButtonElement);
  private readonly next = byId("next", HTMLButtonElement);
  private searchable: Searchable[] | undefined;

  constructor(
    private readonly proof: Proof,
    private readonly column: Column,
    private readonly onShow: () => void,
  ) {
    const ids = proof.words.map(idOf);
    for (const chapter of proof.chapters) {
      this.menu.add(new Option(chapter.title));
      for (const word of wordsOf(chapter))
        this.counts.set(ids[word]!, (this.counts.get(ids[word]!) ?? 0) + 1);
    }
    this.menu.addEventListener("change", () => this.show(this.chapter));
    this.previous.addEventListener("click", () => this.turn(-1));
    this.next.addEventListener("click", () => this.turn(1));
  }

  get chapter(): number {
    return this.menu.selectedIndex;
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
    this.show(this.chapter + step);
  }

  placesOf(test: (word: MarkedWord) => boolean): Place[] {
    const passes = this.proof.words.map(test);
    return this.proof.chapters.flatMap((it, chapter) =>
      wordsOf(it).flatMap((word, at) => (passes[word] ? { chapter, first: at, last: at } : [])),
    );
  }

  /** Whole words if there are such, and else parts of words. A word may be typed with its breaks. */
  search(typed: string): Place[] {
    this.searchable ??= this.proof.chapters.map((it) => toSearchable(it, this.proof.words));
    const wanted = simplified(typed.trim());
    for (const phrase of new Set([wanted, wanted.replace(/[-·]/g, "")])) {
      if (phrase === "") continue;
      const pattern = literally(phrase).replace(/\s+/g, "\\s+");
      for (const source of [`(?<![\\p{L}\\p{M}])${pattern}(?![\\p{L}\\p{M}])`, pattern]) {
        const places = this.searchable.flatMap((it, chapter) =>
          find(new RegExp(source, "gu"), it, chapter),
        );
        if (places.length > 0) return places;
      }
    }
    return [];
  }

  /** Goes to the next of some places, and round at the end. Returns its index. */
  goToNext(places: readonly Place[]): number {
    const { column } = this;
    const chosen = [...column.words.keys()].findIndex((span) => span === column.chosen);
    const isAhead = ({ chapter, first }: Place): boolean =>
      chapter > this.chapter || (chapter === this.chapter && first > chosen);
    const index = Math.max(places.findIndex(isAhead), 0);
    const place = places[index];
    if (!place) return -1;
    if (place.chapter !== this.chapter) this.show(place.chapter);
    const spans = [...column.words.keys()];
    const isPhrase = place.last > place.first;
    for (const [at, span] of spans.entries())
      span.classList.toggle("found", isPhrase && at >= place.first && at <= place.last);
    const span = spans[place.first];
    if (span) column.choose(span);
    span?.scrollIntoView({ block: "center" });
    return index;
  }
}

function wordsOf({ paragraphs }: Chapter): number[] {
  return paragraphs.flat().filter((piece) => typeof piece === "number");
}

/** Text as people type it: with no case, and with plain quotes, dashes and dots. */
function simplified(text: string): string {
  return keyOf(text)
    .replace(/[\u00ad\u200b]/g, "")
    .replace(/[‘‚‹›]/g, "'")
    .replace(/[“”„«»]/g, '"')
    .replace(/[\u2010-\u2015]|--+/g, "-")
    .replaceAll("…", "...");
}

function toSearchable({ paragraphs }: Chapter, words: readonly MarkedWord[]): Searchable {
  const made: Searchable = { text: "", starts: [], ends: [] };
  for (const piece of paragraphs.flatMap((pieces) => [...pieces, " "])) {
    if (typeof piece === "number") made.starts.push(made.text.length);
    made.text += typeof piece === "number" ? keyOf(words[piece]!.text) : simplified(piece);
    if (typeof piece === "number") made.ends.push(made.text.length);
  }
  return made;
}

/** A match in protected text, which has no words, leads to the word beside it. */
function find(pattern: RegExp, { text, starts, ends }: Searchable, chapter: number): Place[] {
  let first = 0;
  return Array.from(text.matchAll(pattern), ({ 0: found, index }) => {
    while (first < ends.length - 1 && ends[first]! <= index) first++;
    let last = first;
    while ((starts[last + 1] ?? Infinity) < index + found.length) last++;
    return { chapter, first, last };
  });
}
