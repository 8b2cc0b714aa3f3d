// Finds a word in the source of a document, however the format spells it there.

import { decodeHTML } from "entities/decode";
import { literally } from "../expressions.js";
import { keyOf } from "../word/exception-table.js";

const SOFT_HYPHEN = String.raw`[\u00ad\u200b]|&(?:amp;)?(?:shy|#173|#xad);|\\u00ad`;
/** What may stand between two letters of a word: a soft hyphen, an inline tag, or emphasis. */
const BETWEEN_LETTERS = String.raw`${SOFT_HYPHEN}|</?[a-z][^<>]{0,200}>|\*`;
const ESCAPE = String.raw`&#?\w+;|\\u[\da-f]{4}`;
const LETTER = String.raw`[\p{L}\p{M}]`;

export interface Occurrence {
  readonly start: number;
  readonly end: number;
}

/** Each place of a word in a source, in capitals or not, and in prose or not. */
export function findOccurrences(word: string, source: string): Occurrence[] {
  const characters = Array.from(withoutMarkup(word).normalize(), (character) => {
    if (/\s/.test(character)) return String.raw`\s+`;
    const forms = /['’]/.test(character) ? ["'", "’"] : [character, character.normalize("NFD")];
    const literals = [...new Set(forms)].map(literally);
    return `(?:${[...literals, ESCAPE].join("|")})`;
  });
  // In JSON and PO, a word may follow `\n`.
  const start = String.raw`(?:(?<!${LETTER}|${SOFT_HYPHEN})|(?<=\\[nrt]))`;
  const letters = characters.join(`(?:${BETWEEN_LETTERS})*`);
  const pattern = new RegExp(`${start}${letters}(?!${LETTER}|${SOFT_HYPHEN})`, "giu");
  const keyOfText = (text: string): string => keyOf(withoutMarkup(text).replace(/\s+/g, " "));
  return Array.from(source.matchAll(pattern))
    .filter(([text]) => keyOfText(text) === keyOfText(word))
    .map(({ 0: text, index }) => ({ start: index, end: index + text.length }));
}

/** `Größe` for `Gr&ouml;&shy;<b>ße`. */
export function withoutMarkup(text: string): string {
  const bare = text.replace(new RegExp(BETWEEN_LETTERS, "gi"), "");
  return decodeHTML(bare).replace(/\\u([\da-f]{4})/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}
