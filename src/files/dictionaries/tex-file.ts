import { quote, withPlace } from "../../errors.js";
import { LONGEST_RUN } from "../../limits.js";
import { type Minima, TEX_MINIMA } from "../../word/minima.js";
import { compilePatterns } from "../../word/patterns/compile.js";
import { parseException } from "../../word/patterns/exception.js";
import { listEntries, readLines } from "../../word/patterns/list-file.js";
import { parsePattern, type Pattern, readWeights } from "../../word/patterns/pattern.js";
import { fold } from "../../unicode.js";
import {
  badDictionary,
  completeMinima,
  type Contents,
  parseMinimum,
  WordCharacters,
} from "./contents.js";
import { checkEntry, type TextFile } from "./decode.js";

const COMMENT = /(?<!\\)%.*/;
const CARETS = /\^{6}([\da-f]{6})|\^{4}([\da-f]{4})|\^\^([\da-f]{2})|\^\^([!-~])/g;
/** Codes that nearly always name a slot of a TeX font, not a Unicode letter: `^^ff` means ß. */
const FONT_SLOT = /[\p{Cc}\xa0-\xb6\xb8-\xbf\xf7\xff]/u;
/** A command, a brace, a space or a run of anything else. */
const TOKEN = /\\(?:[a-zA-Z]+|.?)|[{}]|\s+|[^\\{}\s]+/g;
const MINIMUM = /(\\(left|right)hyphenmin)\s*(?:=\s*)?([^\s\\{}]*)/g;
/** The files of hyph-utf8 state their minima in a comment. */
const HEADER_MINIMA = ["typesetting", "generation"].map(
  (use) => new RegExp(String.raw`^% +${use}:\s+% +left: *(\d\d?)\s+% +right: *(\d\d?)`, "m"),
);

/** Whether a file is TeX source, and not a bare list of patterns. */
export function hasTexCommands(text: string): boolean {
  return /^[^%\r\n]*?\\(?:patterns|hyphenation|input)\b/m.test(text);
}

/** Reads `hyph-xx.tex` or `hyph-xx.pat.txt`, and a `hyph-xx.hyp.txt` that goes with it. */
export function readTexFile({ text, name }: TextFile, exceptions: TextFile | undefined): Contents {
  const file = new TexFile(text, name);
  const patterns = compilePatterns(file.entries(exceptions));
  if (!/\w/.test(patterns.offers)) {
    throw withPlace(badDictionary('patterns with weights, such as "hy3ph"'), name);
  }
  const wordCharacters = file.wordCharacters.without();
  return { ...completeMinima(file.minima, TEX_MINIMA), wordCharacters, patterns };
}

/** Reads the lists of `\patterns` and `\hyphenation` in TeX source, without running macros. */
class TexFile {
  readonly minima: Partial<Minima> = {};
  readonly wordCharacters = new WordCharacters();

  /** The command whose list is being read, and that command's line. */
  private list: { command: string; line: number } | undefined;
  /** How many braces of that list are open. */
  private depth = 0;
  private entry = "";
  private line = 0;
  private hasEnded = false;

  constructor(
    private readonly text: string,
    private readonly name: string,
  ) {
    const [, left, right] = HEADER_MINIMA.map((it) => it.exec(text)).find(Boolean) ?? [];
    if (left) this.minima = { leftMin: Number(left), rightMin: Number(right) };
  }

  *entries(exceptions: TextFile | undefined): Generator<Pattern> {
    const { text, name } = this;
    if (hasTexCommands(text)) yield* readLines(text, name, (line) => this.readLine(line));
    else yield* listEntries(text, name, (entry) => this.readPattern(entry));
    if (this.list) {
      const { command, line } = this.list;
      throw withPlace(badDictionary(`a "}" to close ${command}`), `${name}:${line}`);
    }
    if (exceptions) yield* listEntries(exceptions.text, exceptions.name, readException);
  }

  private *readLine(line: string): Generator<Pattern> {
    this.line++;
    if (this.hasEnded) return;
    const code = line.replace(COMMENT, "");
    for (const [, command = "", side, value = ""] of code.matchAll(MINIMUM)) {
      this.minima[side === "left" ? "leftMin" : "rightMin"] = parseMinimum(command, value);
    }
    // The end of a line ends an entry, even after a comment, as the authors of patterns mean it.
    for (const [token] of `${code} `.matchAll(TOKEN)) {
      if (this.depth === 0) this.readOutsideList(token, code);
      else yield* this.readInsideList(token);
    }
  }

  private readOutsideList(token: string, line: string): void {
    if (this.list) {
      if (token === "{") this.depth = 1;
      else if (token.trim()) throw badDictionary(`a "{" after ${this.list.command}`);
    } else if (token === "\\patterns" || token === "\\hyphenation") {
      this.list = { command: token, line: this.line };
    } else if (token === "\\input") {
      throw badDictionary(`the patterns themselves, not ${quote(line.trim())}; load that file`);
    } else if (token === "\\endinput") {
      // An \endinput that shares its line is likely to depend on a condition.
      this.hasEnded = line.trim() === token;
    }
  }

  private *readInsideList(token: string): Generator<Pattern> {
    const isException = this.list?.command === "\\hyphenation";
    if (token.startsWith("\\") || (token === "{" && !isException)) {
      throw badDictionary(
        `plain entries and a closing "}", not ${quote(token)}: macros are not run`,
      );
    }
    if (token === "{") this.depth++;
    if (token === "}") this.depth--;
    if (this.depth > 0 && token.trim()) {
      this.entry += token;
      if (this.entry.length > LONGEST_RUN) checkEntry(this.entry);
      return;
    }
    if (this.entry) yield isException ? readException(this.entry) : this.readPattern(this.entry);
    this.entry = "";
    if (this.depth === 0) this.list = undefined;
  }

  private readPattern(entry: string): Pattern {
    const source = withoutCarets(checkEntry(entry));
    // TeX does not join letters with their marks, and some files have patterns for both forms.
    const pattern = source.includes("/") ? parsePattern(source) : readWeights(fold(source));
    return this.wordCharacters.addFrom(pattern);
  }
}

function readException(entry: string): Pattern {
  return parseException(withoutCarets(checkEntry(entry)));
}

/** `^^e4` and `^^^^0153` are code points, as in LuaTeX and XeTeX. */
function withoutCarets(entry: string): string {
  return entry.replace(CARETS, (code, six?: string, four?: string, two?: string, one?: string) => {
    const point = one ? one.charCodeAt(0) ^ 0x40 : parseInt(six ?? four ?? two ?? "", 16);
    if (point <= 0x10ffff && !FONT_SLOT.test(String.fromCodePoint(point))) {
      return String.fromCodePoint(point);
    }
    throw badDictionary(`the Unicode number of a letter, not ${quote(code)}; use the UTF-8 file`);
  });
}
