// The lines and blocks that some dialect reads as syntax. Each is known by how a line starts.

export const ADMONITION = /(?:!!!|\?\?\?\+?) *[a-z"]|===[+!]* +"/iy;
export const DIV_FENCE = /:{3,}|\/{3,}(?= |$)/my;

/** The indentation and the marks of quotes and lists in front of a line's content. */
const PREFIX = String.raw`(?:[ \t>]|(?:[-*+:]|\d{1,9}[.)])(?=[ \t])){0,200}`;
export const LINE_PREFIX = new RegExp(PREFIX, "y");

const LABEL = String.raw`\[((?:[^[\]\\]|\\[^]){1,999})\]:`;
const DEFINITIONS = new RegExp(`^${PREFIX}${LABEL}`, "gm");

const REST = String.raw`[^\n]*`;
const NEXT_LINE = String.raw`\n[ \t>]*`;
const OPTIONS = String.raw`(?:${NEXT_LINE}(?::[\w-]+|[a-z_-]+):(?=\s)${REST})*`;
const TITLE = String.raw`(?:${NEXT_LINE}["'(]${REST})?`;

/** Lines of syntax. What they open, such as a brace, may reach into the lines below. */
export const SYNTAX_LINES = anyOf(
  // ::: note, ::leaf, /// tab, and the options below them
  String.raw`(?:::|///)${REST}${OPTIONS}`,
  `(?:${ADMONITION.source})${REST}`,
  // [label]: destination "title", and *[abbreviation]: title
  String.raw`(?!\[\^)\*?${LABEL}[ \t]*(?:${NEXT_LINE})?${REST}${TITLE}`,
  // Includes, in a block or on one line
  String.raw`-+8<-+[ \t]*(?:\n(?!\s*-+8<)[^\n]+)+`,
  String.raw`(?:-+8<-|<<<|[!@]i(?:nclude|mport)\b)${REST}`,
  // (target)=, key:: value, % title or comment, #+key: value, ##heading
  String.raw`(?:\([^\s()]+\)=|[\w-]+:: |%|#\+|#{2,6}[^\s#])${REST}`,
  // Pandoc's word for a caption
  "table:",
);

const CODE_FENCE = /`{3,}(?=[^`\n]*$)|~{3,}/my;
const CLOSING_FENCE = /\n([ \t>]*)(`{3,}|~{3,})[ \t]*$/gm;
const MODULE_STATEMENT =
  /import\s*(?:[{*"']|\s(?:type\s+)?[\w$]+(?:\s*,|\s+from\b))|export\s*(?:[{*]|\s(?:async|class|const|default|function|let|var)\b)/y;
const CODE_DELIMITER = /\\[^]|[()[\]{}`]|\n[ \t]*(?=\n)/g;
const GRID_TABLE = /\+[-=:]{2,}\+[^\n]*(?:\n[ \t>]*[+|][^\n]*)*/y;
const COLUMN_RULE = /-{2,}[ \t]+-[- \t]*$|-[ \t]+--[- \t]*$/my;
const FULL_RULE = /-{3,}[- \t]*\n(?![ \t>]*$)/my;
const CLOSING_RULE = /\n[ \t>]*--[- \t]*(?=\n[ \t>]*$|\n[ \t>]*:::|(?![^]))/gm;
const PIPE_RULE = /(?=[-: \t]*\|)(?=[:| \t]*-)[-:| \t]+$/my;
const PANDOC_COLUMNS = 72;
const OUR_MARKS = /[\u00ad\u200b]|&shy;|(?<=&)nbsp;/g;
const METADATA = /---[ \t]*\n(?:[ \t]*#[^\n]*\n)*[ \t]*["']?[\w-]+["']?:(?=\s)/y;
const METADATA_END = /\n[ \t>]*(?:---|\.\.\.)[ \t]*$/gm;
const BLANK_LINE = /\n[ \t>]*$/gm;

export type Range = [start: number, end: number];

/** A line of a document, with the offsets of its start and of what follows its prefix. */
export interface Line {
  readonly start: number;
  readonly content: number;
  /** Where the content of the first line after the last blank one starts. */
  readonly paragraph: number;
}

/** The block of code, data or columns that `line` belongs to, if it shows one. */
export function findBlock(text: string, line: Line): Range | undefined {
  const { content, paragraph } = line;
  switch (text[content]) {
    case "`":
    case "~":
      return matchEnd(CODE_FENCE, text, content) < 0 ? undefined : [content, fenceEnd(text, line)];
    case "i":
    case "e":
      if (matchEnd(MODULE_STATEMENT, text, content) < 0) return undefined;
      return [content, statementEnd(text, content)];
    case "+": {
      const end = matchEnd(GRID_TABLE, text, content);
      return end < 0 ? undefined : [content, end];
    }
    case "-":
      if (matchEnd(COLUMN_RULE, text, content) >= 0) return [paragraph, tableEnd(text, line)];
      if (!startsMetadata(text, line)) return undefined;
      return [content, searchEnd(METADATA_END, text, content)];
    default:
      return undefined;
  }
}

/**
 * Pandoc gives a pipe table fixed widths once a row is longer than 72 characters. If `line` is the
 * rule under the head of a table with no such row, this finds the rows that breaks could make so long.
 */
export function findFullRows(text: string, { start, content, paragraph }: Line): Range[] {
  const isUnderHead = content > paragraph && matchEnd(PIPE_RULE, text, content) >= 0;
  if (!isUnderHead || text.lastIndexOf("\n", start - 2) > paragraph) return [];
  const table = text.slice(paragraph, searchEnd(BLANK_LINE, text, content));
  const rows: Range[] = [];
  for (const { 0: source, index } of table.matchAll(/[^\n]+/g)) {
    const cells = source.replace(OUR_MARKS, "").split("|");
    // Pandoc counts the outer pipes even if they are left out, and does not count padding.
    const row = `|${cells
      .map((cell) => cell.trim())
      .join("|")
      .replace(/^\||\|$/g, "")}|`;
    if (row.length > PANDOC_COLUMNS) return [];
    const mostBreaks = row.match(/\p{L}{2}(?=\p{L}{2})/gu)?.length ?? 0;
    if (row.length + mostBreaks > PANDOC_COLUMNS)
      rows.push([paragraph + index, paragraph + index + source.length]);
  }
  return rows;
}

/** The same text with the same offsets, in which every line ends in a line feed alone. */
export function withLineFeeds(text: string): string {
  return text.replaceAll("\r\n", " \n").replaceAll("\r", "\n");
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

/** Where a match of a sticky or global expression from `position` on ends, or -1. */
export function matchEnd(expression: RegExp, text: string, position: number): number {
  expression.lastIndex = position;
  return expression.test(text) ? expression.lastIndex : -1;
}

/** Unlike CommonMark, MDX and Pandoc see fenced code in HTML, and at any indentation. */
function fenceEnd(text: string, { start, content }: Line): number {
  const fence = text.slice(content, matchEnd(CODE_FENCE, text, content));
  CLOSING_FENCE.lastIndex = content;
  for (let match; (match = CLOSING_FENCE.exec(text));) {
    if (match[2]!.startsWith(fence) && match[1]!.length < content - start + 4)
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

/** Pandoc's simple tables end at a blank line. Those that start with a rule end with one. */
function tableEnd(text: string, { content, paragraph }: Line): number {
  const isRuled = matchEnd(FULL_RULE, text, paragraph) >= 0;
  return searchEnd(isRuled ? CLOSING_RULE : BLANK_LINE, text, content);
}

/** YAML may stand anywhere for Pandoc, and under a directive for MyST, but not under a heading's text. */
function startsMetadata(text: string, { content, paragraph }: Line): boolean {
  const isUnderText = paragraph < content && !text.startsWith(":::", paragraph);
  return !isUnderText && matchEnd(METADATA, text, content) >= 0;
}

function searchEnd(expression: RegExp, text: string, position: number): number {
  const end = matchEnd(expression, text, position);
  return end < 0 ? text.length : end;
}

function anyOf(...alternatives: string[]): RegExp {
  return new RegExp(alternatives.join("|"), "iy");
}
