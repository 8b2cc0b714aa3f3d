import { isAt } from "../expressions.js";
import { runEnd, runStart } from "../runs.js";
import { isAlphanumeric, ZERO_WIDTH_SPACE } from "../unicode.js";
import { BROKEN_RUN, type Span, type SpanRule } from "./spans.js";
import { SYNTAXES } from "./syntaxes.js";

/**
 * Every name has one of these: a symbol, `a.b`, `a:b`, `call(` or `--flag`. All text is searched, and
 * V8 takes twice as long once a match can start with more than these 16 characters.
 */
// eslint-disable-next-line no-control-regex
const SUSPECT = /[@\\/&$%#=+|\u200b\x1b]|[.:][\w\xc0-\u167f]|\((?<=\w.)|--[a-z[]/g;

/** A terminal's colour code, link or other command. Its letters belong to no word. */
// eslint-disable-next-line no-control-regex
const TERMINAL_CODE = /\x1b(?:\[[0-?]*[@-~]|\][^\x07\x1b]*|[(-+]?[0-~])/g;

/**
 * What a name can be made of, once the punctuation beyond ASCII is blanked out. An ellipsis splits
 * two names, but `../` does not, and nor does the number in `report(1).pdf`.
 */
const CANDIDATE =
  /(?:[\w\x80-\uffff+~%@/\\:$=?#&*-]|\.\.\u200b?(?=[/\\])|(?<!\.)\.(?!\.)|[([]\d{1,3}[)\]](?=\.[a-z]))+/g;
const BEYOND_ASCII = /[^\0-\x7f\xad\u200b]/gu;

const TERMINAL: SpanRule = { name: "terminal-code", isAlwaysKept: true };
const SHAPES = SYNTAXES.flatMap((rule) =>
  (rule.shapes ?? []).map(([test, rest]) => ({ rule, test, rest })),
);

/** Adds the URLs, addresses, paths and names from programs in `text`, which lies at `offset`, to `spans`. */
export function findNames(text: string, offset: number, spans: Span[]): void {
  for (SUSPECT.lastIndex = 0; SUSPECT.test(text);) {
    const start = runStart(text, SUSPECT.lastIndex - 1);
    const end = (SUSPECT.lastIndex = runEnd(text, SUSPECT.lastIndex));
    // No name that could hold a word is shorter than "a@b".
    if (end - start > 2) findInRun(text.slice(start, end), offset + start, spans);
  }
}

function findInRun(run: string, offset: number, spans: Span[]): void {
  if (run.includes(ZERO_WIDTH_SPACE))
    spans.push({ start: offset, end: offset + run.length, rule: BROKEN_RUN });
  let start = 0;
  for (let code; (code = TERMINAL_CODE.exec(run)); start = TERMINAL_CODE.lastIndex) {
    findCandidates(run.slice(start, code.index), offset + start, spans);
    const end = offset + TERMINAL_CODE.lastIndex;
    spans.push({ start: offset + code.index, end, rule: TERMINAL });
  }
  findCandidates(run.slice(start), offset + start, spans);
}

function findCandidates(run: string, offset: number, spans: Span[]): void {
  const blanked = run.replace(BEYOND_ASCII, (it) =>
    isAlphanumeric(it) ? it : " ".repeat(it.length),
  );
  CANDIDATE.lastIndex = 0;
  for (let match; (match = CANDIDATE.exec(blanked));) {
    const { index: start } = match;
    const end = CANDIDATE.lastIndex;
    const text = run.slice(start, end).replaceAll(ZERO_WIDTH_SPACE, "");
    const candidate = { text, lowerCase: text.toLowerCase(), run, start, end };
    const shape = SHAPES.find(({ test }) => test(candidate));
    if (!shape) continue;
    if (shape.rest && isAt(shape.rest, run, end)) CANDIDATE.lastIndex = shape.rest.lastIndex;
    spans.push({ start: offset + start, end: offset + CANDIDATE.lastIndex, rule: shape.rule });
  }
}
