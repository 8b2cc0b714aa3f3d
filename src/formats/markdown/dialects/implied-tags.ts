import type { EmbeddedHtml } from "../../html/embedded-html.js";

/**
 * A tag that a dialect sees and HTML does not: the `span` and `div` that Pandoc makes of `{lang=de}`,
 * and the end of `<Code />`. One with no language is an end tag.
 */
export interface ImpliedTag {
  readonly offset: number;
  readonly name: string;
  readonly language?: string;
}

/** Opens and closes elements as the text is read. The tags must be in order. */
export class ImpliedTags {
  private index = 0;

  constructor(
    private readonly tags: readonly ImpliedTag[],
    private readonly elements: EmbeddedHtml["elements"],
  ) {}

  /** Calls `read` for each piece of the text from `start` to `end`, and applies the tags between them. */
  split(start: number, end: number, read: (start: number, end: number) => void): void {
    while (start < end) {
      const stop = Math.min(end, this.advance(start));
      read(start, stop);
      start = stop;
    }
  }

  /** To be called before a node. A span that starts where it does lies around a link, but inside others. */
  enter(offset: number, isLink: boolean): void {
    this.advance(isLink ? offset : offset - 1);
  }

  /** Applies the tags up to `offset`, and returns the offset of the next one. */
  private advance(offset: number): number {
    for (let tag; (tag = this.tags[this.index]); this.index++) {
      const { name, language } = tag;
      if (tag.offset > offset) return tag.offset;
      const attribute = (key: string): string | undefined =>
        key === "lang" ? language : undefined;
      if (language === undefined) this.elements.endTag(name);
      else this.elements.startTag({ name, attribute });
    }
    return Infinity;
  }
}
