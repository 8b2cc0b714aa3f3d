export const SOFT_HYPHEN = "\u00ad";
export const NO_BREAK_SPACE = "\u00a0";
export const ZERO_WIDTH_SPACE = "\u200b";
export const BYTE_ORDER_MARK = "\ufeff";

/** A box, rule or formula in TeX's terms; an image or skipped element in markup. */
export const OBJECT = "\ufffc";
/** Readers put this into the prose where a block ends. */
export const PARAGRAPH_END = "\u2029";
/** Readers put this noncharacter into the prose where a word ends with no space, as at `<sup>`. */
export const WORD_END = "\ufdd0";
/** Readers put this noncharacter into the prose where the input already has a discretionary. */
export const EXISTING_BREAK = "\ufdd1";

const WIDE_SPACE = /[\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;

export function isSpace(unit: number): boolean {
  if (unit <= 0x20) return unit === 0x20 || (unit >= 0x09 && unit <= 0x0d);
  if (unit < 0x1680) return unit === 0xa0 || unit === 0x85;
  return WIDE_SPACE.test(String.fromCharCode(unit));
}

// An expression with a Unicode class is slow to compile, which a short run would notice. These two
// expressions have none, and settle most characters of Latin, Greek and Cyrillic text.
const COMMON_LETTER =
  /[a-zA-Z\xc0-\xd6\xd8-\xf6\xf8-\u02c1\u03a3-\u03f5\u03f7-\u0481\u1e00-\u1eff]/;
const COMMON_SIGN =
  /^[\0-/:-@[-`{-\xa9\xab-\xb1\xb4\xb6-\xb8\xbb\xbf\u2000-\u206f\ufdd0\ufdd1\ufffc]$/;

/** Combining marks count as letters. */
export function isLetter(character: string): boolean {
  if (COMMON_LETTER.test(character)) return true;
  return !COMMON_SIGN.test(character) && !/\d/.test(character) && /[\p{L}\p{M}]/u.test(character);
}

export function isDigit(character: string): boolean {
  return /\d/.test(character) || (!COMMON_SIGN.test(character) && /\p{Nd}/u.test(character));
}

/** A letter, or a number of any kind. */
export function isAlphanumeric(character: string): boolean {
  return isLetter(character) || (!COMMON_SIGN.test(character) && /\p{N}/u.test(character));
}

export function hasLetter(text: string): boolean {
  return Array.from(text).some(isLetter);
}

/** Without the soft hyphens and zero-width spaces that an earlier run may have added. */
export function withoutBreaks(prose: string): string {
  return prose.replace(/[\xad\u200b]/g, "");
}

export function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

export function isLowSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xdc00;
}

export function hasLoneSurrogate(text: string): boolean {
  return /[\ud800-\udfff]/u.test(text);
}

/** Lower case, one code point to one, so that positions never shift: `İ` becomes `i`. */
export function foldCharacter(character: string): string {
  return String.fromCodePoint(character.toLowerCase().codePointAt(0)!);
}

export function fold(text: string): string {
  return text.replace(/\p{Changes_When_Lowercased}/gu, foldCharacter);
}

/**
 * Joins letters with their combining marks. A letter that is already one code point stays as it is,
 * since some patterns list letters that normalisation would replace. No letter takes in more than
 * a few marks, and sorting thousands would take quadratic time.
 */
export function compose(text: string): string {
  return text.replace(/\P{M}\p{M}{1,8}/gu, (cluster) => {
    const composed = cluster.normalize("NFC");
    return composed.length <= cluster.length ? composed : cluster;
  });
}

/** A function takes only so many arguments. */
const MOST_ARGUMENTS = 4096;

export function stringOfUnits(units: Uint16Array | Int32Array): string {
  const pieces: string[] = [];
  for (let from = 0; from < units.length; from += MOST_ARGUMENTS) {
    const some = units.subarray(from, from + MOST_ARGUMENTS);
    pieces.push(Reflect.apply(String.fromCharCode, undefined, some) as string);
  }
  return pieces.join("");
}
