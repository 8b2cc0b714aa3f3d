// Pandoc's tables, whose columns depend on the positions of characters.

import { matchEnd, searchEnd } from "../../../expressions.js";
import type { Line, Range } from "./lines.js";

/** `+---+---+` and the rows below it. */
const GRID_TABLE = /\+[-=:]{2,}\+[^\n]*(?:\n[ \t>]*[+|][^\n]*)*/y;
/** `-----  -----` */
const COLUMN_RULE = /-+[ \t]+-[- \t]*$/my;
const OPENING_RULE = /-{3,}[- \t]*\n(?![ \t>]*$)/my;
const CLOSING_RULE = /\n[ \t>]*--[- \t]*(?=\n[ \t>]*(?:$|:)|(?![^]))/gm;
/** `|:--|--:|` */
const PIPE_RULE = /(?=[-: \t]*\|)(?=[:| \t]*-)[-:| \t]+$/my;
const BLANK_LINE = /\n[ \t>]*$/gm;

const PANDOC_COLUMNS = 72;
/** What a run of ours adds to a row. Leaving it out makes a second run decide the same. */
const ADDED_MARKS = /[\u00ad\u200b]|&shy;|(?<=&)nbsp;/g;
/** Words seldom have more breaks than one in two letters. */
const POSSIBLE_BREAK = /\p{L}{2}(?=\p{L}{2})/gu;

/** The grid, simple or multiline table of which `line` is a rule. */
export function findColumnTable(text: string, { content, paragraph }: Line): Range | undefined {
  const gridEnd = matchEnd(GRID_TABLE, text, content);
  if (gridEnd >= 0) return ["table-layout", content, gridEnd];
  if (matchEnd(COLUMN_RULE, text, content) < 0) return undefined;
  // A table that starts with a rule may have blank lines in it, and ends with a rule.
  const isRuled = matchEnd(OPENING_RULE, text, paragraph) >= 0;
  return ["table-layout", paragraph, searchEnd(isRuled ? CLOSING_RULE : BLANK_LINE, text, content)];
}

/**
 * A pipe table gets fixed widths once a row is longer than 72 characters. If `line` is the rule under
 * the head of a table with no such row, this finds the rows that breaks could make so long.
 */
export function findFullRows(text: string, { start, content, paragraph }: Line): Range[] {
  const isUnderHead = content > paragraph && matchEnd(PIPE_RULE, text, content) >= 0;
  if (!isUnderHead || text.lastIndexOf("\n", start - 2) > paragraph) return [];
  const table = text.slice(paragraph, searchEnd(BLANK_LINE, text, content));
  const rows: Range[] = [];
  for (const { 0: source, index } of table.matchAll(/[^\n]+/g)) {
    const row = source.replace(ADDED_MARKS, "").trim();
    // The outer pipes count, even where they are left out.
    const width = row.length + Number(!row.startsWith("|")) + Number(!row.endsWith("|"));
    if (width > PANDOC_COLUMNS && row.includes("|")) return [];
    if (row.includes("|") && width + (row.match(POSSIBLE_BREAK)?.length ?? 0) > PANDOC_COLUMNS)
      rows.push(["table-layout", paragraph + index, paragraph + index + source.length]);
  }
  return rows;
}
