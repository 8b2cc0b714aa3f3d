import type { EmbeddedHtml } from "../../html/embedded-html.js";
import type { LanguageTag } from "./scanner.js";

/** Opens and closes the elements that Pandoc makes of `[text]{lang=de}` and `::: {lang=de}`. */
export class LanguageTags {
  private index = 0;

  constructor(
    private readonly tags: readonly LanguageTag[],
    private readonly elements: EmbeddedHtml["elements"],
  ) {}

  /** Has the text from `start` to `end` read in pieces, and applies the tags between them. */
  split(start: number, end: number, read: (start: number, end: number) => void): void {
    while (start < end) {
      const stop = Math.min(end, this.advance(start));
      read(start, stop);
      start = stop;
    }
  }

  /** Applies the tags up to `offset`, and returns the offset of the next one. */
  advance(offset: number): number {
    for (let tag; (tag = this.tags[this.index]); this.index++) {
      const { name, language } = tag;
      if (tag.offset > offset) return tag.offset;
      const attribute = (key: string) => (key === "lang" ? language : undefined);
      if (language === undefined) this.elements.endTag(name);
      else this.elements.startTag({ name, attribute });
    }
    return Infinity;
  }
}
