import { runEnd, runStart } from "../runs.js";
import { isAlphanumeric, ZERO_WIDTH_SPACE } from "../unicode.js";
import { startsWithBase64 } from "./base64.js";
import { TEX_TEXT_COMMANDS } from "./delimiters.js";
import { isDomainOrFile } from "./endings.js";
import type { Span } from "./spans.js";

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
/** A part to be filled in, as in `/users/{name}` and `?key=<secret>`. */
const PLACEHOLDER = String.raw`(?<=[/\\=]\u200b?)(?:\{[\w\u200b-]+\}|<[\w\u200b-]+>)`;
/** What may follow within a URL: anything up to a quote, a bracket of markup or a dash. */
const URL_REST = new RegExp(`(?:[^<>"{“”«»‹›„—…、。，（）「」\ufffc]|${PLACEHOLDER})*`, "y");
const PATH_REST = new RegExp(String.raw`(?:${PLACEHOLDER}[\w./\\\u200b-]*)*`, "y");
/** A command's arguments are names, such as labels and packages, unless it is one that sets text. */
const TEX_ARGUMENTS = /(?:\[[^[\]]{0,200}\]|\{[^{}]{0,200}\})*/y;
const TEX_COMMAND = new RegExp(String.raw`\\(?!${TEX_TEXT_COMMANDS})[a-zA-Z]+\*?$`);
/** What may follow a variable, a key or a function: `->member`, `[key]`, `(argument)`, `"value"`. */
const CODE_REST =
  /(?:(?:(?<=-)>|->|\.)\w+|\[[^[\]]{0,200}\]|\([^()]{0,200}\)?|(?<==)["'<][^"'>]{0,200})*/y;
const CHARACTER_REFERENCE = /&#?[a-z\d]+$/i;

// In a candidate, all that is not ASCII is a letter or a digit. So the tests below can do without
// Unicode's classes, which are slow to compile. For the same reason, `URL` and `PATH` are given
// lower case, and have no `i` flag.

const URL = anyOf(
  String.raw`[a-z\d]://|\bwww\d?\.[\w\xae-\uffff]|\bdata:[a-z]+/`,
  String.raw`\b(?:about|arxiv|bitcoin|doi|geo|javascript|magnet|mailto|sips?|skype|sms|spotify|tel|urn|xmpp):.`,
  // A host with no domain, a DOI, a query
  String.raw`\blocalhost[:/].|[a-z]:\d{4,5}/|\d\.\d+\.\d+\.\d+[:/].|\b10\.\d{4,9}/.`,
  String.raw`[?&][a-z][\w-]*=`,
);
/** Spanish writes both genders as "compañer@s". */
const EMAIL_OR_HANDLE = /@(?!s[.:?]*$)[\w\xae-\uffff]/;
const QUALIFIED_NAME = anyOf(
  // std::vector, document.getElementById, object.__init__, user_record.name, sqlite3.connect
  String.raw`::[a-zA-Z]|\w\w\.[a-z]+(?:[A-Z][a-z]|_[a-z])|\w\.__?[a-z]|[a-z](?:_[a-z]{1,40}|\d)\.[a-z]`,
  // System.Collections.Generic, urllib.request.Request
  String.raw`[a-z]{3}\.[a-zA-Z][a-z]{3,40}\.[A-Z][a-z]{3}`,
);
/** `$NAME`, `%name%`, `#hashtag`, `:name`, `@:key`, `:emoji:`, `key=value`; but not "5%ig" or "US$". */
const VARIABLE = /(?:\$|(?<!\d)%|(?<![\w&\xad-\uffff])#)[a-zA-Z_\xc0-\uffff]|^@?:[a-z]|\w=/;
/** After a word or a comma, two hyphens are a dash. */
const FLAG = /(?<=^|[([`'|])--(?:[a-z]|\[no)/y;
/** What may follow a flag's name: `--[no-]colour[=<when>]`. */
const FLAG_REST = /[\w[\]<>=|-]*/y;
/** "student(s)" is prose, so a call needs more: no argument, a string, a variable, or `a_b.c` as its name. */
const CALL = /(?<=\w)\([)'"$]|(?<=(?:_|[a-z]\.)[a-z]{3,40})\(/y;
/** Markdown takes the stars of `*|NAME|*` for emphasis, which leaves `|NAME|`. */
const MERGE_TAG = /(?<=\|)[A-Z][A-Z\d_:]+\|/y;
const PATH = anyOf(
  String.raw`^(?:\.{0,2}|~|\$\w+|[a-z]:)/[^/]`,
  String.raw`[=:]/\w`,
  String.raw`\w/(?:\*|[.:]?$)`,
  "^(?:assets|bin|config|dist|docs|etc|lib|node_modules|src|tmp|usr|var|wp-content)/",
  "^(?:multipart/|application/(?:javascript|json|octet-|pdf|x-|xml|zip))",
  String.raw`^[a-z]:\\|^\\\\`,
);

function anyOf(...alternatives: string[]): RegExp {
  return new RegExp(alternatives.join("|"));
}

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
    spans.push({ start: offset, end: offset + run.length, kind: "brokenRun" });
  let start = 0;
  for (let code; (code = TERMINAL_CODE.exec(run)); start = TERMINAL_CODE.lastIndex) {
    findCandidates(run.slice(start, code.index), offset + start, spans);
    spans.push({
      start: offset + code.index,
      end: offset + TERMINAL_CODE.lastIndex,
      kind: "reference",
    });
  }
  findCandidates(run.slice(start), offset + start, spans);
}

function findCandidates(run: string, offset: number, spans: Span[]): void {
  const blanked = run.replace(BEYOND_ASCII, (it) =>
    isAlphanumeric(it) ? it : " ".repeat(it.length),
  );
  CANDIDATE.lastIndex = 0;
  for (let match; (match = CANDIDATE.exec(blanked));) {
    const name = recognise(run, match.index, CANDIDATE.lastIndex);
    if (!name) continue;
    if (name.rest && matchesAt(name.rest, run, CANDIDATE.lastIndex))
      CANDIDATE.lastIndex = name.rest.lastIndex;
    spans.push({ start: offset + match.index, end: offset + CANDIDATE.lastIndex, kind: name.kind });
  }
}

/** What kind of name a candidate in a run is, if any, and what may follow as a part of the name. */
function recognise(
  run: string,
  start: number,
  end: number,
): { kind: Span["kind"]; rest?: RegExp } | undefined {
  const candidate = run.slice(start, end).replaceAll(ZERO_WIDTH_SPACE, "");
  const lowerCase = candidate.toLowerCase();
  if (URL.test(lowerCase)) return { kind: "address", rest: URL_REST };
  if (run[end] === ";" && CHARACTER_REFERENCE.test(candidate) && !candidate.includes("/"))
    return { kind: "reference" };
  if (EMAIL_OR_HANDLE.test(candidate)) return { kind: "name" };
  if (isDomainOrFile(candidate)) {
    return /\/|\?./.test(candidate) ? { kind: "address", rest: URL_REST } : { kind: "address" };
  }
  if (PATH.test(lowerCase)) return { kind: "address", rest: PATH_REST };
  if (TEX_COMMAND.test(candidate)) return { kind: "name", rest: TEX_ARGUMENTS };
  if (VARIABLE.test(candidate) || matchesAt(CALL, run, end))
    return { kind: "name", rest: CODE_REST };
  if (matchesAt(FLAG, run, start)) return { kind: "name", rest: FLAG_REST };
  const isName =
    candidate.includes("\\") ||
    QUALIFIED_NAME.test(candidate) ||
    startsWithBase64(candidate) ||
    matchesAt(MERGE_TAG, run, start);
  return isName ? { kind: "name" } : undefined;
}

function matchesAt(sticky: RegExp, text: string, index: number): boolean {
  sticky.lastIndex = index;
  return sticky.test(text);
}
