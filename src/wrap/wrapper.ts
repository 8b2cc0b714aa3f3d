import type { Converter } from "../engine/engine.js";
import { type Platform, Setup, type ShellChoices } from "../engine/setup.js";
import { ShyphenError, theOption } from "../errors.js";
import type { Options } from "../options/options.js";
import { count } from "../options/shapes.js";
import type { Token } from "../outputs/tokens.js";
import { BYTE_ORDER_MARK, PARAGRAPH_END } from "../unicode.js";
import { findBreakpoints } from "./breakpoints.js";
import { widthOfPrefix } from "./columns.js";
import { breakIntoLines, type Line } from "./line-breaker.js";
import { type Paragraph, ParagraphReader } from "./paragraphs.js";

/** The shape of the lines. */
export interface Layout {
  /** The most columns of a terminal that a line may take, with its indentation. Default 80. */
  width?: number;
  /** Widens the spaces, so that each line but the last of a paragraph has that width. */
  justify?: boolean;
}

export const widthShape = count(1, 10_000_000);
const USUAL_WIDTH = 80;

/** A line breaker also wants the seams of compounds, and the breaks at a word's own hyphens. */
export function setupForWrapping(
  options: Options,
  platform: Platform,
  shell?: ShellChoices,
): Setup {
  const { from = "text", hyphens = true } = options;
  checkWrappable(typeof from === "string" ? from : from.name);
  return new Setup({ ...options, from, hyphens }, platform, undefined, {
    ...shell,
    marksSeams: true,
  });
}

/** Takes plain text in chunks, and gives each paragraph in lines as soon as it is complete. */
export class Wrapper implements Converter<string, string> {
  private readonly reader = new ParagraphReader();
  /** One engine reads all paragraphs, as it may need several to detect the language. */
  private readonly engine: Converter<string, Token[]>;
  /** The paragraphs whose tokens have not all come back yet, the oldest at `next`. */
  private waiting: Paragraph[] = [];
  private next = 0;
  private tokens: Token[] = [];
  private lineEnd = "\n";
  private hasStarted = false;

  constructor(
    setup: Setup,
    private readonly layout: Layout,
  ) {
    this.engine = setup.startTokens();
  }

  write(chunk: string): string {
    return this.convert(chunk, false);
  }

  end(chunk = ""): string {
    return this.convert(chunk, true);
  }

  private convert(chunk: string, isFinal: boolean): string {
    let output = !this.hasStarted && chunk.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    this.hasStarted ||= chunk !== "";
    for (const paragraph of this.reader.read(chunk.slice(output.length), isFinal)) {
      this.waiting.push(paragraph);
      // The engine gets as many line ends as the input had, so that its errors name the right line.
      const source = paragraph.text + PARAGRAPH_END + "\n".repeat(paragraph.lineCount);
      output += this.takeTokens(this.engine.write(source));
    }
    return isFinal ? output + this.takeTokens(this.engine.end()) : output;
  }

  /** Returns the lines of each paragraph that these tokens complete. */
  private takeTokens(tokens: Token[]): string {
    let output = "";
    for (const token of tokens) {
      const end = token.text.indexOf(PARAGRAPH_END);
      if (end < 0) {
        if (token.text !== "\n") this.tokens.push(token);
        continue;
      }
      this.tokens.push({ ...token, text: token.text.slice(0, end) });
      output += this.setParagraph(this.waiting[this.next++]!, this.tokens.splice(0));
    }
    if (this.next === this.waiting.length) this.next = this.waiting.length = 0;
    return output;
  }

  private setParagraph(paragraph: Paragraph, tokens: Token[]): string {
    const { width = USUAL_WIDTH, justify = false } = this.layout;
    const { firstPrefix, prefix, lineEnd, lastLineEnd } = paragraph;
    const lines = breakIntoLines(findBreakpoints(tokens), {
      first: Math.max(1, width - widthOfPrefix(firstPrefix)),
      rest: Math.max(1, width - widthOfPrefix(prefix)),
    });
    const texts = lines.map((line, at) =>
      justify && at < lines.length - 1 ? justified(line, at % 2 === 0) : line.text,
    );
    this.lineEnd = lineEnd || this.lineEnd;
    return firstPrefix + texts.join(this.lineEnd + prefix) + lastLineEnd;
  }
}

/** The wider spaces go to each side in turn, so that neither side of the column looks thin. */
function justified({ text, gap }: Line, isWiderOnRight: boolean): string {
  const spaces = text.split(" ").length - 1;
  if (gap <= 0 || spaces === 0) return text;
  let at = 0;
  return text.replaceAll(" ", () => {
    const rank = isWiderOnRight ? spaces - ++at : at++;
    return " ".repeat(1 + Math.floor(gap / spaces) + Number(rank < gap % spaces));
  });
}

/** Filling the lines of markup would damage it. */
export function isWrappable(format: string): boolean {
  return format === "text" || format === "annotated";
}

export function checkWrappable(format: string): void {
  if (isWrappable(format)) return;
  const message = `only plain text can be wrapped, so ${theOption("from")} must be "text" or "annotated", not "${format}"`;
  throw new ShyphenError("BAD_OPTION", message);
}
