import { ShyphenError } from "../errors.js";
import { LONGEST_RUN } from "../limits.js";
import { PLAIN_NOTATION } from "../outputs/writer.js";
import {
  type Place,
  placeOfText,
  type ProseSink,
  type ReadableFormat,
  type Reader,
} from "./reader.js";
import text from "./text.js";

const SPECIAL = /[{}|\\]/g;
const FIELD = String.raw`((?:[^{}|\\]|\\[{}|\\])*)`;
const BREAK = new RegExp(String.raw`^\{${FIELD}\|${FIELD}\|${FIELD}\}`);
const UNFINISHED_BREAK = new RegExp(String.raw`^\{${FIELD}(?:\|${FIELD}){0,2}\\?$`);

/** Passes on the text without its notation as the source, so that any output can be made from it. */
class AnnotatedReader implements Reader {
  settled = 0;
  private waiting = "";
  private line = 1;
  private column = 1;

  constructor(
    private readonly sink: ProseSink,
    private readonly place: Place,
  ) {}

  write(chunk: string): void {
    const input = this.waiting + chunk;
    let position = 0;
    while (position < input.length) {
      const length = this.readPiece(input, position);
      if (length === 0) break;
      this.advance(input.slice(position, (position += length)));
    }
    this.waiting = input.slice(position);
  }

  end(): void {
    if (this.waiting !== "") throw this.badInput(this.waiting);
  }

  /** Reads text, an escape or a break. Returns its length, or 0 if it is not all there yet. */
  private readPiece(input: string, start: number): number {
    SPECIAL.lastIndex = start;
    const special = SPECIAL.exec(input)?.index ?? input.length;
    if (special > start) {
      this.addText(input.slice(start, special));
      return special - start;
    }
    const rest = input.slice(start, start + LONGEST_RUN);
    if (/^\\[{}|\\]/.test(rest)) {
      this.addText(rest[1]!);
      return 2;
    }
    const [whole, pre = "", post = "", replace = ""] = BREAK.exec(rest) ?? [];
    if (whole !== undefined) {
      this.addBreak(unescape(pre), unescape(post), unescape(replace));
      return whole.length;
    }
    if (rest === "\\" || (rest.length < LONGEST_RUN && UNFINISHED_BREAK.test(rest))) return 0;
    throw this.badInput(rest);
  }

  private addText(text: string): void {
    this.sink.source(text);
    this.sink.text(text, this.settled, this.place);
    this.settled += text.length;
  }

  private addBreak(pre: string, post: string, replace: string): void {
    this.sink.source(replace);
    this.sink.existingBreak(pre, post, replace, this.settled);
    this.settled += replace.length;
  }

  private advance(piece: string): void {
    const lines = piece.split("\n");
    this.line += lines.length - 1;
    this.column = (lines.length > 1 ? 1 : this.column) + lines.at(-1)!.length;
  }

  private badInput(rest: string): ShyphenError {
    const expected = rest.startsWith("{") ? "{pre|post|replace}, or " : "";
    const character = rest[0]!;
    return new ShyphenError(
      "BAD_INPUT",
      `line ${this.line}, column ${this.column}: expected ${expected}\\${character} for a literal ${character}`,
    );
  }
}

function unescape(field: string): string {
  return field.replace(/\\(.)/g, "$1");
}

/** Text with its breaks written in as `{pre|post|replace}`. */
const annotated: ReadableFormat = {
  name: "annotated",
  notation: PLAIN_NOTATION,
  syntax: text.syntax,
  prepare: () => (sink, context) => new AnnotatedReader(sink, placeOfText(context)),
};

export default annotated;
