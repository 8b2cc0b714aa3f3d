import { quote, ShyphenError } from "../../errors.js";
import { checkLimit, JSON_DEPTH, LONGEST_RUN } from "../../limits.js";
import { BYTE_ORDER_MARK } from "../../unicode.js";
import type { Escapes } from "../message/message.js";

/** Where a value stands: under a name, at an index, or at the top. */
export type Key = string | number | undefined;

/** Takes the objects, arrays and strings of a JSON text. */
export interface JsonHandler {
  open(key: Key, isArray: boolean): void;
  close(): void;
  /** `source` is what stands between the quotes, and `start` is its offset. */
  string(key: Key, source: string, start: number): void;
  /** A number, `true`, `false` or `null`, as it is written. */
  literal?(key: Key, source: string): void;
}

const enum State {
  /** `‸{"a": [1]}`, and after a line end in NDJSON */
  Top,
  /** `{"a": [1]}‸` */
  AfterTop,
  /** `{‸"a": [1]}` */
  FirstName,
  /** `{"a": 1, ‸"b": 2}` */
  Name,
  /** `{"a"‸: [1]}` */
  Colon,
  /** `{"a": [‸1]}` */
  FirstItem,
  /** `{"a": ‸[1, ‸2]}` */
  Value,
  /** `{"a": [1‸]‸}` */
  AfterValue,
}

/* eslint-disable no-control-regex */
const STRING_CONTENT = /[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*/y;
/* eslint-enable no-control-regex */
const UNFINISHED_ESCAPE = /^(?:\\(?:u[\da-fA-F]{0,3})?)?$/;
const WORD = /[\w.+-]*/y;
const NUMBER_OR_LITERAL = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)$/;

const ESCAPED: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

/** The two halves of a surrogate pair are one escape, as nothing may come between them. */
export const JSON_ESCAPES: Escapes = {
  pattern: /\\(?:u[dD][89abAB]..\\u[dD][c-fC-F]..|u....|.)/g,
  decode(escape) {
    if (escape.length === 2) return ESCAPED[escape[1]!] ?? escape[1]!;
    const unit = String.fromCharCode(parseInt(escape.slice(2, 6), 16));
    return escape.length === 6 ? unit : decodeString(escape);
  },
};

/** The value of a string that the scanner has checked, from what stands between its quotes. */
export function decodeString(source: string): string {
  return source.includes("\\") ? (JSON.parse(`"${source}"`) as string) : source;
}

/** Checks JSON, or any number of JSON values that each start on a new line, however it is cut. */
export class JsonScanner {
  private state = State.Top;
  /** For each open object the name being read, and for each open array the index. */
  private readonly keys: (string | number)[] = [];
  /** The text being read, and its offset. Between chunks, an unfinished escape or number. */
  private text = "";
  private start = 0;
  /** The open string so far, and the offset of its first character. */
  private string: string | undefined;
  private stringStart = 0;
  private line = 1;
  private lineStart = 0;
  private lastReturn = -Infinity;

  constructor(private readonly handler: JsonHandler) {}

  /** No string that starts before this offset is still to come. */
  get settled(): number {
    return this.string === undefined ? this.start : this.stringStart;
  }

  write(chunk: string): void {
    this.text += chunk;
    this.scan(false);
  }

  end(): void {
    this.scan(true);
    if (this.string !== undefined)
      throw this.error(this.stringStart - this.start - 1, "this string has no closing quote");
    if (this.keys.length > 0) throw this.unexpected(0);
  }

  private scan(isFinal: boolean): void {
    let position = 0;
    while (position < this.text.length) {
      const next =
        this.string === undefined ? this.readToken(position, isFinal) : this.readString(position);
      if (next === position) break;
      position = next;
    }
    this.text = this.text.slice(position);
    this.start += position;
  }

  /** Each `read` method returns how far it has read, which is no further if it must wait for more. */
  private readToken(position: number, isFinal: boolean): number {
    const { state, keys } = this;
    const character = this.text[position]!;
    const key = keys.at(-1);
    const wantsName = state === State.FirstName || state === State.Name;
    const wantsValue = state === State.Top || state === State.FirstItem || state === State.Value;

    if (character === " " || character === "\t") return position + 1;
    if (character === '"' && (wantsName || wantsValue)) {
      this.string = "";
      this.stringStart = this.start + position + 1;
    } else if (character === ":" && state === State.Colon) {
      this.state = State.Value;
    } else if (character === "," && state === State.AfterValue) {
      if (typeof key === "number") keys[keys.length - 1] = key + 1;
      this.state = typeof key === "number" ? State.Value : State.Name;
    } else if (character === "\n" || character === "\r") {
      this.endLine(character, this.start + position);
    } else if ((character === "{" || character === "[") && wantsValue) {
      const isArray = character === "[";
      checkLimit(JSON_DEPTH, keys.push(isArray ? 0 : ""), this.start + position);
      this.handler.open(key, isArray);
      this.state = isArray ? State.FirstItem : State.FirstName;
    } else if (character === closerFor(key) && this.mayClose()) {
      keys.pop();
      this.handler.close();
      this.endValue();
    } else if (character === BYTE_ORDER_MARK && state === State.Top) {
      this.lineStart++;
    } else {
      if (!wantsValue) throw this.unexpected(position);
      return this.readWord(position, isFinal);
    }
    return position + 1;
  }

  private readWord(position: number, isFinal: boolean): number {
    const word = this.wordAt(position);
    if (word.length > LONGEST_RUN)
      throw this.error(position, `a number may have ${LONGEST_RUN} characters at most`);
    if (!isFinal && position + word.length === this.text.length) return position;
    if (!NUMBER_OR_LITERAL.test(word)) throw this.unexpected(position, word);
    this.handler.literal?.(this.keys.at(-1), word);
    this.endValue();
    return position + word.length;
  }

  private readString(position: number): number {
    const { text, keys } = this;
    STRING_CONTENT.lastIndex = position;
    STRING_CONTENT.test(text);
    const end = STRING_CONTENT.lastIndex;
    const source = this.string! + text.slice(position, end);
    if (text[end] !== '"') {
      if (!UNFINISHED_ESCAPE.test(text.slice(end, end + 6))) throw this.badCharacter(end);
      this.string = source;
      return end;
    }

    this.string = undefined;
    if (this.state === State.FirstName || this.state === State.Name) {
      keys[keys.length - 1] = decodeString(source);
      this.state = State.Colon;
    } else {
      this.handler.string(keys.at(-1), source, this.stringStart);
      this.endValue();
    }
    return end + 1;
  }

  private mayClose(): boolean {
    const { state } = this;
    return state === State.AfterValue || state === State.FirstName || state === State.FirstItem;
  }

  private endValue(): void {
    this.state = this.keys.length > 0 ? State.AfterValue : State.AfterTop;
  }

  private endLine(character: string, offset: number): void {
    if (character === "\r") this.lastReturn = offset;
    if (offset !== this.lastReturn + 1) this.line++;
    this.lineStart = offset + 1;
    if (this.state === State.AfterTop) this.state = State.Top;
  }

  private wordAt(position: number): string {
    WORD.lastIndex = position;
    return WORD.exec(this.text)![0];
  }

  private expected(): string {
    switch (this.state) {
      case State.AfterTop:
        return "the end of the line";
      case State.FirstName:
      case State.Name:
        return "a name in double quotes";
      case State.Colon:
        return '":"';
      case State.AfterValue:
        return `"," or "${closerFor(this.keys.at(-1))}"`;
      default:
        return "a value";
    }
  }

  private unexpected(position: number, word = ""): ShyphenError {
    const [character] = this.text.slice(position, position + 2);
    const found = character === undefined ? "the end of the input" : quote(word || character);
    const hint = character === "/" ? "; JSON has no comments" : "";
    return this.error(position, `expected ${this.expected()}, but found ${found}${hint}`);
  }

  private badCharacter(position: number): ShyphenError {
    const character = this.text[position]!;
    if (character === "\\") return this.error(position, "this backslash starts no valid escape");
    return /[\r\n]/.test(character)
      ? this.error(position, "the line ends inside a string")
      : this.error(position, `the control character ${quote(character)} must be escaped`);
  }

  private error(position: number, problem: string): ShyphenError {
    const column = this.start + position - this.lineStart + 1;
    return new ShyphenError(
      "BAD_INPUT",
      `line ${this.line}, column ${column}: not valid JSON: ${problem}`,
    );
  }
}

function closerFor(key: Key): string {
  return typeof key === "number" ? "]" : "}";
}
