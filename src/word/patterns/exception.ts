import { quote, ShyphenError } from "../../errors.js";
import { LONGEST_RUN, LONGEST_WORD } from "../../limits.js";
import { compose, fold, hasLoneSurrogate } from "../../unicode.js";
import { EDGE, type Pattern, type Respelling } from "./pattern.js";

// An exception is stored as a pattern for the whole word, with weights that outdo every digit.
const NO_BREAK = "a";
const BREAK = "b";

const PIECE = /\{([^{}]*)\}\{([^{}]*)\}\{([^{}]*)\}|./gsu;
const HYPHEN = /[-\u00ad\u2010]/;
/** Signs of another notation, which would leave the entry without effect. */
const STRAY = /[{}\d=|\\/,;"]|[^ -~\xa0-\uffff]/;

/** The second closing dot keeps an exception apart from a pattern with the same characters. */
export function exceptionKey(word: string): string {
  return EDGE + word + EDGE + EDGE;
}

export function isExceptionKey(key: string): boolean {
  return key.endsWith(EDGE + EDGE);
}

/** Reads `hy-phen-ation` or `zu{k-}{k}{ck}er`. */
export function parseException(source: string): Pattern {
  if (source.length > LONGEST_RUN || hasLoneSurrogate(source)) throw badException(source);
  const characters: string[] = [];
  const breaks = new Set<number>();
  const respellings: Respelling[] = [];

  for (const [piece, before, after = "", replace = ""] of compose(source).matchAll(PIECE)) {
    if (before !== undefined) {
      const span = Array.from(replace);
      const gap = characters.length + Math.floor(span.length / 2);
      breaks.add(gap);
      // Positions in a pattern count its leading dot.
      const place = { start: characters.length + 1, length: span.length, gap: gap + 1 };
      respellings.push({ ...place, before, after, right: false, left: false });
      characters.push(...span);
    } else if (HYPHEN.test(piece)) {
      breaks.add(characters.length);
    } else if (STRAY.test(piece)) {
      throw badException(source);
    } else {
      characters.push(piece);
    }
  }
  if (characters.length === 0 || characters.length > LONGEST_WORD) throw badException(source);

  const gaps = characters.map((_, gap) => (breaks.has(gap) ? BREAK : NO_BREAK));
  const weights = `${gaps.join("")}${NO_BREAK}0`;
  const key = exceptionKey(fold(characters.join("")));
  return respellings.length > 0 ? { key, weights, respellings } : { key, weights };
}

function badException(source: string): ShyphenError {
  return new ShyphenError(
    "BAD_EXCEPTION",
    `bad exception ${quote(source)}: expected a word with "-" or {pre}{post}{replace} at each break`,
  );
}
