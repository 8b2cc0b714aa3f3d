import { ZERO_WIDTH_SPACE } from "../unicode.js";
import { runEnd, runStart } from "./runs.js";
import type { Span } from "./style.js";

/** Every name has one of these signs, or a dot or colon with a letter or digit after it. */
const SUSPECT = /[@\\/&\u200b]|[.:][\w\u00c0-\u167f]/g;

/** What a name can be made of. An ellipsis parts two of them, but `../` does not. */
const CANDIDATE =
  /(?:[\p{L}\p{M}\p{N}\u00ad\u200b_+~%@/\\:$=?#&*-]|\.\.\u200b?(?=[/\\])|(?<!\.)\.(?!\.))+/gu;
/** What may follow within a URL: anything up to a quote, a bracket of markup or a dash. */
const URL_REST = /[^<>"{“”«»‹›„—…、。，（）「」\ufffc]*/y;
/** A command's arguments are names, such as labels and packages, unless it is one that sets text. */
const TEX_ARGUMENTS = /(?:\[[^[\]]{0,200}\]|\{[^{}]{0,200}\})*/y;
const TEX_COMMAND = /\\(?!emph|text|footnote|caption|chapter|(?:sub)*section|title)[a-zA-Z]+\*?$/;
const CHARACTER_REFERENCE = /&#?[a-z\d]+$/i;

const URL =
  /[a-z\d]:\/\/|\bwww\.[\p{L}\d]|\b(?:(?:mailto|urn|tel|doi|xmpp|magnet):.|data:[a-z]+\/)/iu;
const EMAIL_OR_HANDLE = /@[\p{L}\d]/u;
const EMOJI_CODE = /^:[a-z-]+:/;
const PATH = new RegExp(
  [
    String.raw`^(?:\.{0,2}|~|\$\w+|[a-z]:)/[^/]`,
    String.raw`[=:]/\w`,
    String.raw`\w/(?:\*|[.:]?$)`,
    "^(?:src|lib|bin|usr|etc|var|tmp|dist|docs|node_modules)/",
    String.raw`^[a-z]:\\|^\\\\`,
  ].join("|"),
  "i",
);

/** Endings of files and domains that are longer than the four characters taken on trust. */
const LONG_ENDINGS =
  "class|cloud|config|design|digital|email|gradle|graphql|groovy|ipynb|jsonc|jsonl|local|" +
  "markdown|media|museum|online|patch|plist|properties|proto|scala|social|sqlite|store|svelte|" +
  "swift|travel|website|woff2|xhtml|berlin|london|paris|рф|укр|бел|срб|бг";
/** Short words that more likely follow a full stop with no space than end a name. */
const COMMON_WORDS = "the|and|but|then|this|that|they|when|with|und|der|die|das|les";
const ENDING = String.raw`(?!(?:${COMMON_WORDS})\b)(?:[a-z][a-z\d]{0,3}|[A-Z][A-Z\d]{1,3}|\d[a-z]{1,2}|${LONG_ENDINGS})`;
const DOMAIN_OR_FILE = new RegExp(
  [
    String.raw`[\p{L}\p{M}\d_*]{2}\.${ENDING}(?![\p{L}\p{M}\d\u00ad]|\.\p{L}\.)`,
    String.raw`^[\w*]\.${ENDING}(?:[/:?#]|$)`,
    // A dot file, or a dotted name such as java.util.concurrent
    String.raw`(?:^|/)\.[a-z]{2}`,
    String.raw`[a-z]{2}\.[a-z][a-z\d-]{1,62}\.[a-z]{2}`,
  ].join("|"),
  "u",
);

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
  CANDIDATE.lastIndex = 0;
  for (let match; (match = CANDIDATE.exec(run));) {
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
  if (URL.test(candidate)) return { kind: "address", rest: URL_REST };
  if (next === ";" && CHARACTER_REFERENCE.test(candidate) && !candidate.includes("/"))
    return { kind: "reference" };
  if (EMAIL_OR_HANDLE.test(candidate) || EMOJI_CODE.test(candidate)) return { kind: "name" };
  if (DOMAIN_OR_FILE.test(candidate)) {
    return candidate.includes("/") ? { kind: "address", rest: URL_REST } : { kind: "address" };
  }
  if (PATH.test(candidate)) return { kind: "address" };
  if (TEX_COMMAND.test(candidate)) return { kind: "name", rest: TEX_ARGUMENTS };
  if (candidate.includes("\\")) return { kind: "name" };

  return undefined;
}
