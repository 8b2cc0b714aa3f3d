import { defineSyntax } from "../prose/enclosures.js";
import { hasLetter, SOFT_HYPHEN } from "../unicode.js";
import { PLAIN_NOTATION } from "../outputs/writer.js";
import {
  placeOfText,
  type ReadableFormat,
  type Place,
  type ProseSink,
  type Reader,
} from "./reader.js";

/** The `entity` output leaves these in words, so a second run must know them. */
const SPELLED_SOFT_HYPHEN = /&(?:shy|#173|#[xX][aA][dD]);(?=\S)/g;
/** The start of one, or all of it with nothing after it yet. */
const UNFINISHED = /&(?:s|sh|shy;?|#[\dxad]{0,3};?)?$/i;

class TextReader implements Reader {
  settled = 0;
  /** The last character reported, for looking behind, and what has not been reported yet. */
  private before = "";
  private waiting = "";

  constructor(
    private readonly sink: ProseSink,
    private readonly place: Place,
  ) {}

  write(chunk: string): void {
    this.sink.source(chunk);
    if (this.waiting === "" && !chunk.includes("&")) {
      this.report(chunk);
      return;
    }
    const skipped = this.before.length;
    const text = this.before + this.waiting + chunk;
    let position = skipped;
    for (const { 0: spelling, index } of text.matchAll(SPELLED_SOFT_HYPHEN)) {
      const neighbours = (text[index - 1] ?? " ") + text[index + spelling.length]!;
      if (index < position || /^\s/.test(neighbours) || !hasLetter(neighbours)) continue;
      this.report(text.slice(position, index));
      this.before = ";";
      this.sink.reference(SOFT_HYPHEN, this.settled, (this.settled += spelling.length), this.place);
      position = index + spelling.length;
    }
    const end = UNFINISHED.test(text.slice(Math.max(position, text.length - 10)))
      ? text.lastIndexOf("&")
      : text.length;
    this.report(text.slice(position, end));
    this.waiting = text.slice(end);
  }

  end(): void {
    this.report(this.waiting);
  }

  private report(text: string): void {
    if (text === "") return;
    this.sink.text(text, this.settled, this.place);
    this.settled += text.length;
    this.before = text.slice(-2);
  }
}

/** Plain text. */
const text: ReadableFormat = {
  name: "text",
  notation: PLAIN_NOTATION,
  syntax: defineSyntax("blankLines"),
  prepare: () => (sink, context) => new TextReader(sink, placeOfText(context)),
};

export default text;
