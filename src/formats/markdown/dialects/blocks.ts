// The lines and blocks that some dialect reads as syntax. Each is known by how a line starts.

import { matchEnd, searchEnd } from "../../../expressions.js";
import type { Reason } from "../../../prose/guesses.js";
import { type Line, LINE_PREFIX, type Range } from "./lines.js";
import { findColumnTable } from "./tables.js";

const { raw } = String;

/** `!!! note`, `??? note` and `=== "Tab"` */
export const ADMONITION = /(?:!!!|\?\?\?\+?) *[A-Za-z"]|===[+!]* +"/y;
/** `::: note`, `::card` and `/// note`, or the line that closes one. */
export const CONTAINER_FENCE = /::+|\/{3,}(?= |$)/my;
const DEFINED_LABEL = raw`\[((?:[^[\]\\]|\\[^]){1,999})\]:`;
const REST = raw`[^\n]*`;
const NEXT_LINE = raw`\n[ \t>]*`;
const DEFINITIONS = new RegExp(`^${LINE_PREFIX.source}${DEFINED_LABEL}`, "gm");

/** Lines of syntax. What they open, such as a brace, may reach into the lines below. */
export const SYNTAX_LINES = [
  // Options, such as `:class: wide`, may follow a fence.
  syntaxLine(
    "container-line",
    raw`(?:${CONTAINER_FENCE.source})${REST}(?:${NEXT_LINE}(?::[\w-]+|[a-z_-]+):(?=\s)${REST}){0,50}|(?:${ADMONITION.source})${REST}`,
  ),
  // [label]: destination "title", and *[abbreviation]: title
  syntaxLine(
    "link-label",
    raw`(?!\[\^)\*?${DEFINED_LABEL}[ \t]*(?:${NEXT_LINE})?${REST}(?:${NEXT_LINE}["'(]${REST})?`,
  ),
  syntaxLine(
    "dialect-line",
    // Includes, in a block or on one line
    raw`-+8<-+[ \t]*(?:\n(?![ \t]*(?:-+8<|$))[^\n]+)+`,
    raw`(?:-+8<-|<<<|[!@]i(?:nclude|mport)\b)${REST}`,
    // (target)=, key:: value, % title or comment, #+key: value, ##heading, and Pandoc's captions
    raw`(?:\([^\s()]+\)=|[\w-]+:: |%|#\+|#{2,6}[^\s#])${REST}|[Tt]able:`,
  ),
];

function syntaxLine(name: Reason, ...forms: string[]): { name: Reason; expression: RegExp } {
  return { name, expression: new RegExp(forms.join("|"), "my") };
}

const CODE_FENCE = /`{3,}(?!`)(?=[^`\n]*$)|~{3,}/my;
const CLOSING_FENCE = /\n([ \t>]*)(`{3,}|~{3,})[ \t]*$/gm;
const MODULE_STATEMENT =
  /import(?:\s*[{*"']|\s+(?:type\s+)?[\w$]+(?:\s*,|\s+from\b))|export(?:\s*[{*]|\s+(?:async|class|const|default|function|let|var)\b)/y;
const CODE_DELIMITER = /\\[^]|[()[\]{}`]|\n[ \t]*(?=\n)/g;
/** YAML may stand anywhere for Pandoc, and under the opening line of a directive for others. */
const METADATA = /---[ \t]*\n(?:[ \t]*#[^\n]*\n)*[ \t]*["']?[\w-]+["']?:(?=\s)/y;
const METADATA_END = /\n[ \t>]*(?:---|\.\.\.)[ \t]*$/gm;

/** The block of code, data or columns that `line` belongs to, if the line shows one. */
export function findBlock(text: string, line: Line): Range | undefined {
  const { content, paragraph } = line;
  const starts = (expression: RegExp): boolean => matchEnd(expression, text, content) >= 0;
  switch (text[content]) {
    case "`":
    case "~":
      return starts(CODE_FENCE) ? ["backticks", content, fenceEnd(text, line)] : undefined;
    case "i":
    case "e":
      return starts(MODULE_STATEMENT)
        ? ["dialect-line", content, statementEnd(text, content)]
        : undefined;
    case "+":
    case "-":
      if (paragraph === content && starts(METADATA))
        return ["front-matter", content, searchEnd(METADATA_END, text, content)];
      return findColumnTable(text, line);
    default:
      return undefined;
  }
}

/** The labels that have a definition, as `normaliseLabel` gives them. */
export function findLabels(text: string): Set<string> {
  if (!text.includes("]:")) return new Set();
  const labels = Array.from(text.matchAll(DEFINITIONS), ([, label]) => normaliseLabel(label!));
  return new Set(labels.filter((label) => !label.startsWith("^")));
}

export function normaliseLabel(label: string): string {
  return label.trim().replace(/\s+/g, " ").toLowerCase().toUpperCase();
}

/** Unlike CommonMark, MDX and Pandoc see fenced code in HTML, and at any indentation. */
function fenceEnd(text: string, { start, content }: Line): number {
  const fence = text.slice(content, matchEnd(CODE_FENCE, text, content));
  CLOSING_FENCE.lastIndex = content;
  for (let match; (match = CLOSING_FENCE.exec(text));) {
    const [, prefix = "", closer = ""] = match;
    // A fence that is indented by four more columns is a part of the code.
    if (closer.startsWith(fence) && prefix.length < content - start + 4)
      return CLOSING_FENCE.lastIndex;
  }
  return text.length;
}

/** MDX's `import` and `export` end at the first blank line at which nothing is open. */
function statementEnd(text: string, start: number): number {
  let depth = 0;
  let inTemplate = false;
  CODE_DELIMITER.lastIndex = start;
  for (let match; (match = CODE_DELIMITER.exec(text));) {
    const [delimiter] = match;
    if (delimiter === "`") inTemplate = !inTemplate;
    else if (inTemplate) continue;
    else if ("([{".includes(delimiter)) depth++;
    else if (")]}".includes(delimiter)) depth--;
    else if (delimiter.startsWith("\n") && depth <= 0) return match.index;
  }
  return text.length;
}
