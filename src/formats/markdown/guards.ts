import type { Construct, ConstructRecord, Extension, TokenizeContext } from "micromark-util-types";
import { checkLimit, type Limit } from "../../limits.js";

const BACKTICK = 0x60;
const TOKEN_MAKER = /[\n\r|\\&]/g;
const ENDLESS_LIST_MARKERS = /(?:[-*][ \t]){1000}/;

/**
 * micromark takes quadratic time on deep nesting and on many unmatched delimiters. This extension
 * adds no syntax: it counts those as the parser meets them, so that code blocks do not count.
 */
export function limitGuards(): Extension {
  return {
    document: counting("markdownNesting", ">-+*0123456789", (context) => context.now().line),
    text: counting("markdownDelimiters", "[]*_~`<", (context) => context),
  };
}

/** Checks what can be seen before parsing. */
export function checkSection(text: string): void {
  checkLimit("markdownBlock", text.length - text.replace(TOKEN_MAKER, "").length);
  // At each level the parser would first read all of such a line, to see if it is a thematic break.
  if (ENDLESS_LIST_MARKERS.test(text)) checkLimit("markdownNesting", Infinity);
}

/** Counts `characters` for as long as `groupOf` gives the same. */
function counting(
  limit: Limit,
  characters: string,
  groupOf: (context: TokenizeContext) => unknown,
): ConstructRecord {
  let group: unknown;
  let count = 0;
  const guard: Construct = {
    // With this, the parser tries its own constructs at the same places as it would without us.
    previous: (code) => code !== BACKTICK,
    tokenize(_effects, _ok, nok) {
      if (groupOf(this) !== group) [group, count] = [groupOf(this), 0];
      checkLimit(limit, ++count);
      return nok;
    },
  };
  return Object.fromEntries(
    Array.from(characters, (character) => [character.charCodeAt(0), guard]),
  );
}
