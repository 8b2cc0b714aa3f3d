// The word lists that TeX, ConTeXt and LibreOffice read. They stand apart, as the smallest bundles lack them.

import { quote } from "../../errors.js";
import { catalogue } from "../../languages/catalogue.js";
import { nameOfLanguage } from "../../languages/tags.js";
import { badList, COMMENT, type ListSyntax, OFFICE_HEAD, PlainList } from "./lines.js";

export function anySyntax(text: string): ListSyntax {
  return OFFICE_HEAD.test(text) ? new OfficeList() : new TexList();
}

/** `\hyphenation{`, `\babelhyphenation[german]{`, `\startexceptions[de]` and their like. */
const TEX_LIST =
  /\\(?:(?:babel|pg)?hyphenation|startexceptions|registerhyphenationexception)(?![a-zA-Z])/;
const TEX_TOKEN = /\\(?:[a-zA-Z]+|.?)|[{}[\]]|[^\\{}[\]]+/g;
/** The names of babel and polyglossia that are not a language's English name. */
const TEX_NAMES: Readonly<Record<string, string>> = {
  american: "en-US",
  usenglish: "en-US",
  british: "en-GB",
  ukenglish: "en-GB",
  ngerman: "de",
  naustrian: "de",
  nswissgerman: "de",
};

/** Our own list, in which those of TeX and ConTeXt may stand. */
class TexList extends PlainList {
  /** The TeX command whose list is being read, and the token that ends the list. */
  private open: { command: string; line: number; closer?: string } | undefined;
  private lineCount = 0;
  /** The first line with TeX code. */
  private texLine = 0;
  private hasTexList = false;
  /** Braces that are open: inside a TeX list, or else in other TeX code, which is skipped. */
  private depth = 0;

  override read(line: string): Iterable<string> {
    this.lineCount++;
    const code = line.replace(COMMENT, "");
    this.hasTexList ||= TEX_LIST.test(line);
    const isTex =
      this.open ?? (this.depth > 0 || /^\s*\\[a-zA-Z]/.test(code) || TEX_LIST.test(code));
    return isTex ? this.readTex(code, this.lineCount) : super.read(line);
  }

  fault(): [line: number, message: string] | undefined {
    if (this.open) return [this.open.line, `${this.open.command} is never closed`];
    if (!this.texLine || this.hasTexList) return undefined;
    return [this.texLine, "expected words, or TeX code with \\hyphenation{…}; macros are not run"];
  }

  private *readTex(code: string, line: number): Generator<string> {
    let entries = "";
    this.texLine ||= line;
    const tokens = new RegExp(TEX_TOKEN);
    for (let match; (match = tokens.exec(code));) {
      const [token] = match;
      if (!this.open) {
        if (TEX_LIST.test(token))
          tokens.lastIndex += this.start(token, code.slice(tokens.lastIndex), line);
        else this.depth = Math.max(this.depth + nesting(token), 0);
      } else if (!this.open.closer) {
        if (token === "{" || token === "[") this.open.closer = token === "{" ? "}" : "]";
        else if (token.trim()) throw badList(`expected "{" after ${this.open.command}`);
      } else if (token === this.open.closer && this.depth === 0) {
        this.open = undefined;
        yield entries;
        entries = "";
      } else {
        this.depth += nesting(token);
        entries += token;
      }
    }
    yield entries;
  }

  /** Opens a TeX list, and returns the length of the language that follows its command. */
  private start(command: string, rest: string, line: number): number {
    const argument =
      command === "\\pghyphenation"
        ? /^(?:\[.*?\])?\{(.*?)\}/
        : command === "\\registerhyphenationexception"
          ? /^\s*\[(.*?)\](?=\s*\[)/
          : /^\s*\[(.*?)\]/;
    const [given = "", name] = argument.exec(rest) ?? [];
    this.language = name ? tagOfTexName(name.split(",")[0]!.trim()) : this.section;
    this.open = { command, line };
    if (command === "\\startexceptions") this.open.closer = "\\stopexceptions";
    this.depth = 0;
    return given.length;
  }
}

function nesting(token: string): number {
  return token === "{" ? 1 : token === "}" ? -1 : 0;
}

function tagOfTexName(name: string): string {
  const lowerCase = name.toLowerCase();
  if (Object.hasOwn(TEX_NAMES, lowerCase)) return TEX_NAMES[lowerCase]!;
  const named = catalogue.find((it) => nameOfLanguage(it.tag)!.toLowerCase() === lowerCase);
  return named?.tag.split("-")[0] ?? name;
}

/** LibreOffice's user dictionary: a head that ends with `---`, and then a word on each line. */
class OfficeList implements ListSyntax {
  language: string | undefined;
  private isInHead = true;
  /** A negative dictionary lists misspellings. */
  private isNegative = false;

  *read(line: string): Generator<string> {
    if (this.isInHead) {
      const [, field, value] = /^(\w+):\s*(\S*)/.exec(line) ?? [];
      if (field === "lang" && value !== "<none>") this.language = value;
      if (field === "type") this.isNegative = value === "negative";
      this.isInHead = !line.startsWith("---");
    } else if (!this.isNegative && /^[^#].*[=[]/.test(line)) {
      // A word with no mark is only there for the spelling checker. One that ends in "=" stays whole.
      yield line.trim().split(/\s+/).map(withOfficeChanges).join(" ");
    }
  }
}

/** `tug[g]gummi` adds a letter at its break; `cafee[2é]tje` first takes two away. */
function withOfficeChanges(entry: string): string {
  const [before = "", ...changes] = entry.split("[");
  return changes.reduce((done, change) => {
    const [, count = "", added, after] = /^(\d?)([^\]]*)\](.*)$/.exec(change) ?? [];
    if (after === undefined) throw badList(`expected "]" in ${quote(entry)}`);
    const cut = Math.max(done.length - Number(count), 0);
    return `${done.slice(0, cut)}{${added}-}{}{${done.slice(cut)}}${after}`;
  }, before);
}
