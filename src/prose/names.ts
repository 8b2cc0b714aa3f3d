import { isAlphanumeric, ZERO_WIDTH_SPACE } from "../unicode.js";
import { isDomainOrFile } from "./endings.js";
import { runEnd, runStart } from "./runs.js";
import type { Span } from "./style.js";

/** Every name has one of these characters, or a dot or colon with a letter or digit after it. */
// eslint-disable-next-line no-control-regex
const SUSPECT = /[@\\/&\u200b\x1b]|[.:][\w\u00c0-\u167f]/g;

/** A terminal's colour code, link or other command. Its letters belong to no word. */
// eslint-disable-next-line no-control-regex
const TERMINAL_CODE = /\x1b(?:\[[0-?]*[@-~]|\][^\x07\x1b]*|[(-+]?[0-~])/g;

/**
 * What a name can be made of, once the signs beyond ASCII are blanked out. An ellipsis parts two
 * names, but `../` does not, and nor does the number in `report(1).pdf`.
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
const TEX_COMMAND =
  /\\(?!emph|text(?!color)|footnote|caption|chapter|(?:sub)*section|title)[a-zA-Z]+\*?$/;
const CHARACTER_REFERENCE = /&#?[a-z\d]+$/i;

// In a candidate, all that is not ASCII is a letter or a digit. So the tests below can do without
// Unicode's classes, which take longer to compile than a page takes to hyphenate. For the same
// reason, `URL` and `PATH` are given lower case.

const URL = anyOf(
  String.raw`[a-z\d]://|\bwww\d?\.[\w\xae-\uffff]|\bdata:[a-z]+/`,
  String.raw`\b(?:about|arxiv|bitcoin|doi|geo|javascript|magnet|mailto|sips?|skype|sms|spotify|tel|urn|xmpp):.`,
  // A host with no domain, a DOI, a query
  String.raw`\blocalhost[:/].|[a-z]:\d{4,5}/|\d\.\d+\.\d+\.\d+[:/].|\b10\.\d{4,9}/.`,
  String.raw`[?&][a-z][\w-]*=`,
);
/** Spanish writes both genders as "compañer@s". */
const EMAIL_OR_HANDLE = /@(?!s[.:?]*$)[\w\xae-\uffff]/;
/** `std::vector`, `document.getElementById`, `System.Collections.Generic` */
const QUALIFIED_NAME =
  /::[a-zA-Z]|\w\w\.[a-z]+(?:[A-Z][a-z]|_[a-z])|[a-z]{3}(?:\.[A-Z][a-z]{3,}){2}/;
const EMOJI_CODE = /^:[a-z-]+:/;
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

/** Adds the URLs, addresses, paths and commands in `text`, which lies at `offset`, to `spans`. */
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
  const withoutSigns = run.replace(BEYOND_ASCII, (it) =>
    isAlphanumeric(it) ? it : " ".repeat(it.length),
  );
  CANDIDATE.lastIndex = 0;
  for (let match; (match = CANDIDATE.exec(withoutSigns));) {
    const name = recognise(match[0].replaceAll(ZERO_WIDTH_SPACE, ""), run[CANDIDATE.lastIndex]);
    if (!name) continue;
    if (name.rest) {
      name.rest.lastIndex = CANDIDATE.lastIndex;
      name.rest.test(run);
      CANDIDATE.lastIndex = name.rest.lastIndex;
    }
    spans.push({ start: offset + match.index, end: offset + CANDIDATE.lastIndex, kind: name.kind });
  }
}

/** What kind of name a candidate is, if any, and what may follow it as a part of the name. */
function recognise(
  candidate: string,
  next: string | undefined,
): { kind: Span["kind"]; rest?: RegExp } | undefined {
  const lowerCase = candidate.toLowerCase();
  if (URL.test(lowerCase)) return { kind: "address", rest: URL_REST };
  if (next === ";" && CHARACTER_REFERENCE.test(candidate) && !candidate.includes("/"))
    return { kind: "reference" };
  if (EMAIL_OR_HANDLE.test(candidate) || EMOJI_CODE.test(candidate)) return { kind: "name" };
  if (isDomainOrFile(candidate)) {
    return /\/|\?./.test(candidate) ? { kind: "address", rest: URL_REST } : { kind: "address" };
  }
  if (PATH.test(lowerCase)) return { kind: "address", rest: PATH_REST };
  if (TEX_COMMAND.test(candidate)) return { kind: "name", rest: TEX_ARGUMENTS };
  if (candidate.includes("\\") || QUALIFIED_NAME.test(candidate)) return { kind: "name" };
  return undefined;
}
