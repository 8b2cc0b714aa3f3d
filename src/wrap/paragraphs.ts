import { checkLimit, WRAPPED_PARAGRAPH } from "../limits.js";
import { widthOfPrefix } from "./columns.js";

/** Lines that are filled together. A blank line is a paragraph with no text. */
export interface Paragraph {
  /** What stands in front of the first line: indentation, quote marks and a list item's marker. */
  readonly firstPrefix: string;
  /** What stands in front of the other lines. */
  prefix: string;
  /** The lines without their prefixes, joined, with one space for each run of spaces. */
  text: string;
  lineCount: number;
  /** What ends its first line in the input, or "" if that ends the input. */
  readonly lineEnd: string;
  /** What ends its last line. */
  lastLineEnd: string;
  readonly isListItem: boolean;
}

const LINE_END = /\r\n?|\n/g;
/** A prefix is repeated on every line, so without a bound the output could grow quadratically. */
const PREFIX = /^[ \t>]{0,200}/;
const LIST_MARKER = /^(?:[-*+•]|\d{1,3}[.)])[ \t]{1,8}(?=\S)/;
/** As in CommonMark: any other number at the start of a line may just continue a sentence. */
const FIRST_MARKER = /^(?:\D|1\D)/;
const SPACES = /[ \t\u2028\u2029]+/g;

/** Cuts plain text, which arrives in chunks, into paragraphs. */
export class ParagraphReader {
  private partialLine = "";
  /** A carriage return at the end of a chunk, which a line feed may follow. */
  private heldReturn = "";
  private open: Paragraph | undefined;
  private finished: Paragraph[] = [];

  /** Returns the paragraphs that are complete by now. */
  read(chunk: string, isFinal: boolean): Paragraph[] {
    let text = this.heldReturn + chunk;
    this.heldReturn = !isFinal && text.endsWith("\r") ? "\r" : "";
    if (this.heldReturn) text = text.slice(0, -1);

    let start = 0;
    for (const { 0: lineEnd, index } of text.matchAll(LINE_END)) {
      this.addLine(this.partialLine + text.slice(start, index), lineEnd);
      this.partialLine = "";
      start = index + lineEnd.length;
    }
    this.partialLine += text.slice(start);
    checkLimit(WRAPPED_PARAGRAPH, this.partialLine.length);
    if (isFinal) {
      if (this.partialLine) this.addLine(this.partialLine, "");
      this.close();
    }
    return this.finished.splice(0);
  }

  private addLine(line: string, lineEnd: string): void {
    checkLimit(WRAPPED_PARAGRAPH, line.length + (this.open?.text.length ?? 0));
    const [prefix] = PREFIX.exec(line)!;
    const rest = line.slice(prefix.length);
    const marker = LIST_MARKER.exec(rest)?.[0] ?? "";
    const words = collapseSpaces(rest);
    const { open } = this;
    if (open && words && continues(open, prefix, marker)) {
      open.prefix = prefix;
      open.text += ` ${words}`;
      open.lineCount++;
      open.lastLineEnd = lineEnd;
      return;
    }
    this.close();
    const markerWidth = widthOfPrefix(prefix + marker) - widthOfPrefix(prefix);
    this.open = {
      firstPrefix: words ? prefix + marker : prefix.trimEnd(),
      prefix: prefix + " ".repeat(markerWidth),
      text: marker ? collapseSpaces(rest.slice(marker.length)) : words,
      lineCount: 1,
      lineEnd,
      lastLineEnd: lineEnd,
      isListItem: marker !== "",
    };
    if (!words) this.close();
  }

  private close(): void {
    if (this.open) this.finished.push(this.open);
    this.open = undefined;
  }
}

function collapseSpaces(text: string): string {
  return text.replace(SPACES, " ").replace(/^ | $/g, "");
}

/** Whether a line with this prefix and list marker belongs to the paragraph before it. */
function continues(paragraph: Paragraph, prefix: string, marker: string): boolean {
  if (marker && (paragraph.isListItem || FIRST_MARKER.test(marker))) return false;
  if (quoteDepth(prefix) !== quoteDepth(paragraph.prefix)) return false;
  const indent = widthOfPrefix(prefix) - widthOfPrefix(paragraph.prefix);
  // Books indent the first line of a paragraph more than the others.
  return indent === 0 || (indent < 0 && paragraph.lineCount === 1);
}

function quoteDepth(prefix: string): number {
  return prefix.split(">").length - 1;
}
