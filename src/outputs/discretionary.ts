import type { Mark } from "../word/marks.js";
import { NO_BREAK_SPACE, SOFT_HYPHEN } from "../unicode.js";
import type { Writer } from "./writer.js";

/** An output that can spell out a whole discretionary. */
export interface Dialect {
  escape(text: string): string;
  /** Gets its parts escaped. */
  discretionary(pre: string, post: string, replace: string): string;
  readonly tie: string;
}

export const ANNOTATED: Dialect = {
  escape: (text) => text.replace(/[{}|\\]/g, "\\$&"),
  discretionary: (pre, post, replace) => `{${pre}|${post}|${replace}}`,
  tie: NO_BREAK_SPACE,
};

/** What LaTeX and ConTeXt call the characters that the text fonts of plain TeX lack. */
const TEX_NAMES: Readonly<Record<string, string>> = {
  "\\": "textbackslash",
  "{": "textbraceleft",
  "}": "textbraceright",
  _: "textunderscore",
  "^": "textasciicircum",
  "~": "textasciitilde",
  "<": "textless",
  ">": "textgreater",
  "|": "textbar",
};
/** pdfLaTeX stops at these invisible characters, so they are written as what they mean. */
const TEX_MEANINGS: Readonly<Record<string, string>> = {
  "\u200b": "\\hskip0pt\\relax{}",
  "\u2060": "\\nobreak{}",
};
/** `"` is among them because babel makes it a command in German, Dutch, Russian and others. */
const TEX_SPECIAL = /[%$&#"\\{}_^~<>|\u200b\u2060]|[^\t\n\f\r -~\xa0-\uffff]/g;

/** The result needs no preamble in any format: plain TeX takes the glyph from its typewriter font. */
function escapeForTex(special: string): string {
  if ("%$&#".includes(special)) return `\\${special}`;
  const meaning = TEX_MEANINGS[special];
  if (meaning) return meaning;
  const name = TEX_NAMES[special];
  const glyph = `\\char${special.charCodeAt(0)}`;
  return name ? `\\ifdefined\\${name}\\${name}\\else{\\tt${glyph}}\\fi{}` : `${glyph}{}`;
}

export const TEX: Dialect = {
  escape: (text) => text.replace(TEX_SPECIAL, escapeForTex),
  discretionary: (pre, post, replace) =>
    pre === "-" && post + replace === "" ? "\\-" : `\\discretionary{${pre}}{${post}}{${replace}}`,
  tie: "~",
};

/** The `tex` and `annotated` outputs. */
export class DiscretionaryWriter implements Writer<string> {
  readonly listsWords = false;
  readonly isInvisible = true;
  private output = "";

  constructor(private readonly dialect: Dialect) {}

  copy(source: string, from: number, to: number): void {
    this.output += this.dialect.escape(source.slice(from, to));
  }

  mark(mark: Mark, source: string): void {
    const { dialect } = this;
    if (mark.kind === "tie") this.output += dialect.tie;
    if (mark.kind !== "break") return;
    const replace = mark.replace === SOFT_HYPHEN ? "" : dialect.escape(source);
    this.output += dialect.discretionary(
      dialect.escape(mark.pre),
      dialect.escape(mark.post),
      replace,
    );
  }

  take(): string {
    const { output } = this;
    this.output = "";
    return output;
  }
}
