import { matchAt } from "../../expressions.js";
import { quote, ShyphenError } from "../../errors.js";
import { checkLimit, HELD_TEXT } from "../../limits.js";
import type { Notation } from "../../outputs/writer.js";
import { OBJECT, PARAGRAPH_END, SOFT_HYPHEN } from "../../unicode.js";
import type { Outline } from "../markup/outline.js";
import { type Escapes, Message } from "../message/message.js";
import { tagOfLocale } from "../message/path-language.js";
import type { ProseSink, Reader } from "../reader.js";

/** gettext has no escape for a soft hyphen, so the `entity` output writes the character too. */
export const PO_NOTATION: Notation = {
  isMarkup: false,
  escape: (text) => text.replace(/["\\]/g, "\\$&").replace(/\n/g, "\\n").replace(/\r/g, "\\r"),
};

const ESCAPED: Record<string, string> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** A number stands for a byte, which beyond ASCII is only a part of a character. */
const ESCAPES: Escapes = {
  pattern: /\\(?:[0-7]{1,3}|x[\da-fA-F]+|.)/g,
  decode(escape) {
    const letter = escape[1]!;
    if (!/[\dx]/.test(letter)) return ESCAPED[letter] ?? letter;
    const byte = letter === "x" ? parseInt(escape.slice(2), 16) : parseInt(escape.slice(1), 8);
    return byte < 0x80 ? String.fromCharCode(byte) : OBJECT;
  },
};

type Keyword = "msgctxt" | "msgid" | "msgid_plural" | "msgstr" | "msgstr[]";

/** What may follow each keyword and its strings. The file starts as if after a `msgstr`. */
const NEXT_KEYWORDS: Record<Keyword, readonly Keyword[]> = {
  msgctxt: ["msgid"],
  msgid: ["msgstr", "msgid_plural"],
  msgid_plural: ["msgstr[]"],
  msgstr: ["msgid", "msgctxt"],
  "msgstr[]": ["msgid", "msgctxt", "msgstr[]"],
};

const LINE_END = /\r\n?|\n/g;
/** A comment, the start of a string, or a word with its index. */
const TOKEN = /#|"|[^\s"#[]+(?:\s*\[\s*\d+\s*\])?|\[/g;
const STRING_STOP = /"|\\(?:[abfnrtv\\"0-7]|x[\da-fA-F])?/g;
const LANGUAGE_FIELD = /^Language:[ \t]*(\S+)/im;
/** WordPress and Django have translators choose the slugs of URLs, and some settings. */
const DATA_CONTEXT = /\bslug\b|do not translate/i;
/** GTK's settings, such as `default:LTR`, and the search terms of a desktop entry: `Text;Editor;`. */
const DATA_ID = /^[a-z]+:[\w:]+$|^[^\s;&][^;&]*;[^\s;].*;$/;
/** A longer message is not a label of a button or a menu. */
const LONGEST_LABEL = 500;
/** A word with one underscore before a letter. `Leser_innen` is a German form for all genders. */
const UNDERSCORED =
  /(?<![^\s"'„“«(-])[\p{L}\xad]*_(?!(?:in|in\xad?nen|[enr])(?![\p{L}\xad]))\p{L}[\p{L}\xad]*(?![\p{L}\xad\w(=]|\.\w)/gu;

/** GTK's access keys: `_Open`, `Such_ergebnisse`. A name such as `file_name` is in the original too. */
function findUnderscoreKeys(text: string, original: string): number[] {
  if (!text.includes("_") || original.length > LONGEST_LABEL) return [];
  const keys: number[] = [];
  for (let match; (match = UNDERSCORED.exec(text));) {
    const [word] = match;
    if (original.includes(word.replaceAll(SOFT_HYPHEN, "")) || word === word.toUpperCase())
      continue;
    if (original.includes("_") || /^(?:_|\p{Lu})/u.test(word))
      keys.push(match.index + word.indexOf("_"));
  }
  return keys;
}

/** Reads a PO file line by line. Each translation is a message, however many lines it takes. */
export class PoReader implements Reader {
  /** The unfinished line, its offset and its number. */
  private line = "";
  private lineStart = 0;
  private lineNumber = 1;
  private afterReturn = false;

  private keyword: Keyword = "msgstr";
  /** Whether the keyword has had a string; undefined in front of the first keyword. */
  private hasString: boolean | undefined;
  /** The text of the entry so far, by keyword, but for its translations. */
  private entry: Partial<Record<Keyword, string>> = {};
  private message: Message | undefined;

  constructor(
    private readonly sink: ProseSink,
    private readonly outline: Outline,
  ) {}

  get settled(): number {
    return Math.min(this.lineStart, this.message?.heldFrom ?? Infinity);
  }

  write(chunk: string): void {
    if (chunk === "") return;
    this.sink.source(chunk);
    let position = this.afterReturn && chunk.startsWith("\n") ? 1 : 0;
    this.lineStart += position;
    this.afterReturn = chunk.endsWith("\r");
    for (const { 0: lineEnd, index } of chunk.matchAll(LINE_END)) {
      if (index < position) continue;
      this.line += chunk.slice(position, index);
      this.readLine();
      position = index + lineEnd.length;
      this.lineStart += this.line.length + lineEnd.length;
      this.lineNumber++;
      this.line = "";
    }
    this.line += chunk.slice(position);
  }

  end(): void {
    this.readLine();
    this.expect("msgid", this.line.length, "the end of the input");
    this.endStrings();
  }

  private readLine(): void {
    const { line } = this;
    for (let position = 0; ;) {
      const { 0: token, index = 0 } = matchAt(TOKEN, line, position) ?? {};
      if (token === undefined || token === "#") return;
      position = token === '"' ? this.readString(index) : this.readKeyword(token, index);
    }
  }

  /** Returns where the keyword ends. */
  private readKeyword(token: string, position: number): number {
    const keyword = token.replace(/\s*\[.*/, "[]") as Keyword;
    this.expect(keyword, position, quote(token));
    this.endStrings();
    if (this.keyword.startsWith("msgstr") && !keyword.startsWith("msgstr")) this.entry = {};
    this.keyword = keyword;
    this.hasString = false;
    if (keyword.startsWith("msgstr") && !this.isHeader()) this.startMessage();
    return position + token.length;
  }

  /** Returns where the string ends. */
  private readString(quoteAt: number): number {
    const { line, entry, keyword } = this;
    if (this.hasString === undefined)
      throw this.error(quoteAt, "expected msgid, but found a string");
    const end = this.findClosingQuote(quoteAt);
    const source = line.slice(quoteAt + 1, end);
    const start = this.lineStart + quoteAt + 1;
    if (this.message) this.message.text(source, start, PO_NOTATION);
    else checkLimit(HELD_TEXT, (entry[keyword] = (entry[keyword] ?? "") + source).length);
    this.hasString = true;
    return end + 1;
  }

  private findClosingQuote(quoteAt: number): number {
    STRING_STOP.lastIndex = quoteAt + 1;
    for (let stop; (stop = STRING_STOP.exec(this.line));) {
      if (stop[0] === '"') return stop.index;
      if (stop[0] === "\\") throw this.error(stop.index, "this backslash starts no valid escape");
    }
    throw this.error(quoteAt, "this string has no closing quote");
  }

  private startMessage(): void {
    const { msgctxt = "", msgid = "" } = this.entry;
    this.message = new Message(this.outline, {
      escapes: ESCAPES,
      isSetting: () => DATA_CONTEXT.test(msgctxt) || DATA_ID.test(msgid),
      findAccessKeys: (text) => findUnderscoreKeys(text, msgid),
    });
  }

  private endStrings(): void {
    this.message?.end();
    this.message = undefined;
    this.outline.marker(PARAGRAPH_END);
    if (!this.isHeader()) return;
    const locale = LANGUAGE_FIELD.exec(this.entry.msgstr?.replaceAll("\\n", "\n") ?? "")?.[1];
    // A template has the word in capitals.
    if (locale && locale !== "LANGUAGE") this.outline.declareLanguage(tagOfLocale(locale));
  }

  private isHeader(): boolean {
    return this.entry.msgid === "" && this.entry.msgctxt === undefined;
  }

  private expect(keyword: Keyword, position: number, found: string): void {
    const allowed = NEXT_KEYWORDS[this.keyword];
    if (this.hasString !== false && allowed.includes(keyword)) return;
    const expected = this.hasString === false ? "a string" : allowed[0]!.replace("[]", "[0]");
    throw this.error(position, `expected ${expected}, but found ${found}`);
  }

  private error(position: number, problem: string): ShyphenError {
    const place = `line ${this.lineNumber}, column ${position + 1}`;
    return new ShyphenError("BAD_INPUT", `${place}: not a valid PO file: ${problem}`);
  }
}
