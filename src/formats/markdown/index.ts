import { checkLimit, lengthWithoutMarks, MARKDOWN_SIZE } from "../../limits.js";
import { defineSyntax } from "../../prose/enclosures.js";
import { Outline } from "../markup/outline.js";
import { compileRules, type MarkupRules } from "../markup/rules.js";
import type { ProseSink, ReadableFormat, ReaderContext } from "../reader.js";
import { withLineFeeds } from "./dialects/lines.js";
import { DialectSink } from "./dialects/dialect-sink.js";
import { scanDialects } from "./dialects/scanner.js";
import { applySettings, readFrontMatter } from "./front-matter.js";
import { MarkdownProse } from "./markdown-prose.js";
import { parseMarkdown } from "./parser.js";
import { MARKDOWN_NOTATION } from "./syntax.js";

const YAML_OR_TOML = /^\s*(?:---|\+\+\+)\s/;
/** With `&shy;` after every second letter, a document is at most this many times as long. */
const MOST_GROWTH = 4;

function read(source: string, sink: ProseSink, context: ReaderContext, rules: MarkupRules): void {
  checkLimit(MARKDOWN_SIZE, lengthWithoutMarks(source));
  sink.source(source);
  const matter = readFrontMatter(source);
  const text = parserInput(source, matter.end);
  const dialects = scanDialects(text, matter.end, rules);
  const outline = new Outline(new DialectSink(sink, dialects.kept), context, rules);
  applySettings(matter, outline);
  // Other kinds of front matter are text to CommonMark, so `strip` takes soft hyphens out of them.
  if (!YAML_OR_TOML.test(source)) outline.text(source.slice(0, matter.end), 0, MARKDOWN_NOTATION);
  new MarkdownProse(outline, source, text, dialects).read(parseMarkdown(text));
}

/** The source with the same offsets, but with blank front matter and no carriage returns. */
function parserInput(source: string, start: number): string {
  const body = withLineFeeds(source.slice(start));
  return start === 0 ? body : `${" ".repeat(start - 1)}\n${body}`;
}

/** CommonMark with GitHub's extensions, read so that it is safe for the dialects of site generators. */
const markdown: ReadableFormat = {
  name: "markdown",
  notation: MARKDOWN_NOTATION,
  syntax: defineSyntax("blocks", "markdown"),
  prepare(options) {
    const rules = compileRules(options);
    return (sink, context) => {
      // All of it is held, since a definition at the end can make a link of text at the start.
      let source = "";
      return {
        settled: 0,
        write: (chunk) => checkLimit(MARKDOWN_SIZE, (source += chunk).length / MOST_GROWTH),
        end: () => read(source, sink, context, rules),
      };
    };
  },
};

export default markdown;
