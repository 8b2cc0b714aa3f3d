import { normalizeEncoding, TextDecoder } from "@exodus/bytes/encoding-lite.js";
import { evidentEncoding } from "../../bytes/signature.js";
import { quote, ShyphenError, withPlace } from "../../errors.js";
import { checkLimit, DICTIONARY_SIZE, LONGEST_RUN } from "../../limits.js";
import { compose } from "../../unicode.js";
import { badDictionary } from "./contents.js";

export interface TextFile {
  readonly text: string;
  readonly name: string;
}

/** Any name in capitals counts as an encoding, so that an unknown encoding is reported as one. */
const ENCODING_NAMES = [
  /^(?:utf-?8|utf-?16|iso[-_]?\d{4}|koi8-|(?:microsoft-)?(?:cp|windows)-?\d{3}|tis-?620)[\w-]*$/i,
  /^[A-Z]{2}[A-Z\d]*-[A-Z\d-]+$/,
  /^(?!.*HYPHEN|NEXTLEVEL)[A-Z]{4,30}\d*$/,
];
const KNOWN_ENCODINGS = "UTF-8 or an 8-bit encoding such as ISO8859-2";
/** No character takes more bytes than this for each of its UTF-16 units. */
const BYTES_PER_UNIT = 3;

export function namesEncoding(entry: string): boolean {
  return ENCODING_NAMES.some((name) => name.test(entry));
}

/** The first entry of a file, skipping comments. */
export function firstEntry(text: string): string {
  return /^[^\S\r\n]*([^\s%#]+)/m.exec(text)?.[1] ?? "";
}

/**
 * Bytes that the encoding lacks become U+FFFD. Old files have those in their comments, where they
 * do no harm; `checkEntry` refuses them anywhere else.
 */
export function decodeDictionary(
  source: string | Uint8Array,
  name: string,
  encoding: string | undefined,
): TextFile {
  const text = typeof source === "string" ? source : decode(source, name, encoding);
  checkLimit(DICTIONARY_SIZE, text.length);
  // A string is decoded already, but a first line that is wrong still shows a broken file.
  if (encoding === undefined) declaredEncoding(text, name);
  // Words are looked up composed, so a file that was saved decomposed would match too little.
  const composed = isDecomposed(text) ? compose(text) : text;
  return { text: composed.replace(/^\ufeff+/, ""), name };
}

/** Refuses an entry that is endless or badly decoded: its file is binary or in another encoding. */
export function checkEntry(entry: string): string {
  if (entry.length > LONGEST_RUN) {
    throw badDictionary(`entries with spaces between them, not ${quote(entry)}`);
  }
  if (!/[\ufffd\p{Cc}]/u.test(entry)) return entry;
  throw badDictionary(`text in UTF-8 or in the encoding that line 1 names, not ${quote(entry)}`);
}

/** Normalising takes quadratic time on a long run of marks, which no language has. */
function isDecomposed(text: string): boolean {
  return /\p{M}/u.test(text) && !/\p{M}{30}/u.test(text) && text === text.normalize("NFD");
}

function decode(bytes: Uint8Array, name: string, given: string | undefined): string {
  checkLimit(DICTIONARY_SIZE, bytes.length / BYTES_PER_UNIT);
  const decodeAs = (encoding: string): string => new TextDecoder(encoding).decode(bytes);
  const evident = evidentEncoding(bytes);
  if (evident) return decodeAs(evident);
  if (given !== undefined) return decodeAs(givenEncoding(given));
  const asUtf8 = decodeAs("utf-8");
  const declared = declaredEncoding(asUtf8, name);
  // An editor that converts a file to UTF-8 leaves its first line as it was.
  return asUtf8.includes("\ufffd") ? decodeAs(declared) : asUtf8;
}

function givenEncoding(label: string): string {
  const encoding = findEncoding(label);
  if (encoding) return encoding;
  throw new ShyphenError(
    "BAD_OPTION",
    `option "encoding" must be ${KNOWN_ENCODINGS}, not ${quote(label)}`,
  );
}

function declaredEncoding(text: string, name: string): string {
  const first = firstEntry(text);
  const encoding = namesEncoding(first) ? findEncoding(first) : "utf-8";
  if (encoding) return encoding;
  throw withPlace(badDictionary(`${KNOWN_ENCODINGS}, not ${quote(first)}`), `${name}:1`);
}

function findEncoding(label: string): string | undefined {
  const standard = label.replace(/^microsoft-/i, "").replace(/^TIS-?620.*/i, "tis-620");
  const encoding = normalizeEncoding(standard) ?? "";
  return /^(?:utf|iso-8859|windows|koi8|ibm|(?:x-)?mac)/.test(encoding) ? encoding : undefined;
}
