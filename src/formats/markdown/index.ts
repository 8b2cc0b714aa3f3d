import { checkLimit } from "../../limits.js";
import { Outline } from "../markup/outline.js";
import { compileRules } from "../markup/rules.js";
import type { ReadableFormat, ProseSink, Reader } from "../reader.js";
import { readFrontMatter } from "./front-matter.js";
import { MarkdownProse } from "./markdown-prose.js";
import { parseSections } from "./sections.js";
import { MARKDOWN_NOTATION, MARKDOWN_SYNTAX } from "./syntax.js";

/** It holds the whole document, since a definition at the end can make a link of text at the start. */
class MarkdownReader implements Reader {
  readonly settled = 0;
  private source = "";

  constructor(
    private readonly sink: ProseSink,
    private readonly outline: Outline,
  ) {}

  write(chunk: string): void {
    this.source += chunk;
    checkLimit("markdownSize", this.source.length);
  }

  end(): void {
    this.sink.source(this.source);
    const { end, language } = readFrontMatter(this.source);
    if (language !== undefined) this.outline.declareLanguage(language);
    const prose = new MarkdownProse(this.outline);
    for (const section of parseSections(this.source, end)) prose.read(section);
    prose.end();
  }
}

/** CommonMark with GitHub's extensions. */
const markdown: ReadableFormat = {
  name: "markdown",
  notation: MARKDOWN_NOTATION,
  syntax: MARKDOWN_SYNTAX,
  prepare(options) {
    const rules = compileRules(options);
    return (sink, context) => new MarkdownReader(sink, new Outline(sink, context, rules));
  },
};

export default markdown;
