// Finds what any of Markdown's dialects may read as syntax, in one pass beside the CommonMark parser.
// The rules are broad on purpose: a missed break costs little, and a break in a name breaks a site.

import { matchAt, matchEnd } from "../../../expressions.js";
import { LONGEST_ENCLOSURE } from "../../../limits.js";
import { findEnclosures, nameOfOpener, withOptions } from "../../../prose/enclosures.js";
import type { Reason } from "../../../prose/guesses.js";
import type { Span, Syntax } from "../../../prose/spans.js";
import { htmlRole } from "../../html/roles.js";
import { bareElement } from "../../markup/element.js";
import type { MarkupRules } from "../../markup/rules.js";
import { CONTAINER_FENCE, findBlock, findLabels, normaliseLabel, SYNTAX_LINES } from "./blocks.js";
import { componentHoldsProse, containerHoldsProse, shortcodeHoldsProse } from "./bodies.js";
import type { ImpliedTag } from "./implied-tags.js";
import { LINE_PREFIX, type Range } from "./lines.js";
import { findFullRows } from "./tables.js";
import { TAG_ATTRIBUTES, TAG_NAME } from "./tags.js";

export interface DialectSyntax {
  /** The text to leave alone, in order and with no overlap. */
  readonly kept: readonly Range[];
  /** In order. */
  readonly impliedTags: readonly ImpliedTag[];
  /** The labels that have a definition, as `normaliseLabel` gives them. */
  readonly labels: ReadonlySet<string>;
}

const NO_PAIRS: Syntax = { blankLineEndsParagraph: true, openers: [], unprotected: [] };

/** The first character of each construct. */
const TRIGGER = /[\n`[\]{}<\\@^]|:(?=\u200b?\/)|\+(?=\+)|\((?=ref:)|w(?=ww\.)/gi;
const BACKTICKS_OR_BLANK_LINE = /`+|\n[ \t>]*\n/g;
const BACKTICKS = /`+/y;
const HEADING = /#{1,6} [^\n]*/y;
const COLON_FENCE = /:{3,}[ \t]*([^\n]*)/y;
const ABBREVIATION = /\*\[([^[\]\n]+)\]:/y;
const WORD = /[\p{L}\p{M}\u00ad]+/gu;

const DESTINATION = /\([^()]{0,2000}(?:\([^()]{0,2000}\)[^()]{0,2000}){0,9}\)/y;
const LABEL = /\[([^[\]]{1,999})\]/y;
/** `![description]`, `:directive[label]`, `[^note]` and `[!NOTE]`, seen from the bracket. */
const NEVER_PROSE = /(?<=!|:[a-z][\w-]{0,40})|\[[!^](?!\[)/y;
const LONGEST_LABEL = 999;
const ATTRIBUTES = /\{[^{}\n]{0,500}\}/y;
const LANGUAGE_ATTRIBUTE = /[{\s]lang=["']?([\w-]+)/;

/** The inner brace of `{"}"}` pairs with no other. */
const QUOTED_BRACE = /(?<=[{([,:=?+]\s?(["']))[{}]\1/y;
const SHORTCODE = /(\{\{[<%]|\{%)-?\s*(?:(\/ *|end)|(?=\w))(\w[\w./-]*|(?<=end))/y;
/** `{{< name />}}`, and Markdoc's `{% name /%}` */
const SELF_CLOSING = /(?:[^%>]|[%>](?!\})){1,1000}?\/ ?[%>]\}/y;
const TEX_ENVIRONMENT = /\\(begin|end)\{([\w*]+)\}/y;

/** `^block-id`, `(ref:name)` and `++key+key++`. Tags and icons are names in every format. */
const NAME = /(?<![^\s\])])\^[\w-]+|\(ref:[\w-]+\)|\+\+[\w"][^\n+]*(?:\+[^\n+]+){0,9}\+\+/y;
/** What GitHub makes a link of. The space after it is included, since a tie would lengthen the link. */
const BARE_URL = /(?:(?<![\p{L}\u00ad]|&shy;)www\.|:\u200b?\/\u200b?\/)[^\s<[\]{}`]* ?/iuy;
const EMAIL_DOMAIN = /@[\w~^-]+\.[\w.-]+/y;
/** The scheme of a URL, or what stands before the `@`. */
const LONGEST_ADDRESS_START = 64;
const ADDRESS_CHARACTER = /[\w.+-]/;

/** Every line of `text` must end in a line feed. Up to `start` it is front matter, which is kept. */
export function scanDialects(text: string, start: number, rules: MarkupRules): DialectSyntax {
  return new DialectScanner(text, withOptions(NO_PAIRS, rules)).scan(start);
}

/** Each `read` method takes the offset of a construct, and returns the offset to go on from. */
class DialectScanner {
  private readonly kept: Range[] = [];
  private readonly impliedTags: ImpliedTag[] = [];
  private readonly labels: ReadonlySet<string>;
  private readonly abbreviations = new Set<string>();

  /** Where the content of the current paragraph starts. */
  private paragraph: number | undefined;
  /** Whether a line has started with a tag since the last blank one. */
  private inHtml = false;
  private brackets: number[] = [];
  /** A brace in a JSX tag has that tag, which goes on after it. */
  private readonly braces: { start: number; tag?: Tag }[] = [];
  private readonly containers: { start: number; info: string }[] = [];
  /** Where the open shortcodes, components and TeX environments that hold no prose start, by name. */
  private readonly bodies = new Map<string, (number | undefined)[]>();
  private lastShortcode = "";
  private hasCommentEnd = true;

  constructor(
    private readonly text: string,
    private readonly syntax: Syntax,
  ) {
    this.labels = findLabels(text);
  }

  scan(start: number): DialectSyntax {
    const { text } = this;
    this.keep("front-matter", 0, start);
    this.keepUsersPairs(start);
    for (let position = this.readLine(start); (position = matchEnd(TRIGGER, text, position)) >= 0;)
      position = this.read(position - 1);
    // A container with no closing fence reaches to the end of the page.
    const unclosed = this.containers.find(({ info }) => !containerHoldsProse(info));
    if (unclosed) this.keep("code-container", unclosed.start, text.length);
    if (this.abbreviations.size > 0) this.keepAbbreviations();
    return {
      kept: merge(this.kept),
      impliedTags: this.impliedTags.sort((a, b) => a.offset - b.offset),
      labels: this.labels,
    };
  }

  private read(start: number): number {
    switch (this.text[start]) {
      case "\n":
        return this.readLine(start + 1);
      case "`":
        return this.readCodeSpan(start);
      case "[":
        this.brackets.push(start);
        return start + 1;
      case "]":
        return this.readClosingBracket(start);
      case "{":
        return this.readOpeningBrace(start);
      case "}":
        return this.readClosingBrace(start);
      case "<":
        return this.readTag(start);
      case "\\":
        return this.readBackslash(start);
      default:
        return this.readName(start);
    }
  }

  private readLine(start: number): number {
    const { text } = this;
    const content = matchEnd(LINE_PREFIX, text, start);
    if (text[content] === "\n") {
      this.paragraph = undefined;
      this.inHtml = false;
      this.brackets = [];
      return content;
    }
    const paragraph = (this.paragraph ??= content);
    const line = { start, content, paragraph };
    const block = findBlock(text, line);
    // The prose of a table that is no longer kept may have syntax in it.
    if (block && !this.syntax.unprotected.includes(block[0])) {
      this.paragraph = undefined;
      return this.keep(...block);
    }
    for (const row of findFullRows(text, line)) this.keep(...row);
    SYNTAX_LINES.some(
      ({ name, expression }) => this.keepMatch(name, expression, content) > content,
    );
    this.inHtml ||= text[content] === "<";
    if (text[content] === "#") this.readHeading(content);
    else if (text[content] === "*") this.readAbbreviation(content);
    else if (matchEnd(CONTAINER_FENCE, text, content) >= 0) this.readContainerFence(content);
    return content;
  }

  /** The parser knows a heading, unless CommonMark takes it for a part of the HTML above it. */
  private readHeading(start: number): void {
    const end = matchEnd(HEADING, this.text, start);
    if (end < 0) return;
    this.paragraph = undefined;
    if (this.inHtml) this.keep("heading", start, end);
  }

  private readAbbreviation(start: number): void {
    const words = this.match(ABBREVIATION, start)?.[1]!.match(WORD) ?? [];
    for (const word of words) this.abbreviations.add(word);
  }

  private readContainerFence(start: number): void {
    this.paragraph = undefined;
    const info = this.match(COLON_FENCE, start)?.[1];
    if (info) this.containers.push({ start, info });
    const opener = info === "" && this.containers.pop();
    if (!opener) return;
    if (!containerHoldsProse(opener.info)) this.keep("code-container", opener.start, start);
    this.addLanguage("div", opener.start, start, opener.info);
  }

  /** The parser finds most code spans too, but not those in blocks of HTML or across a table's `|`. */
  private readCodeSpan(start: number): number {
    const content = matchEnd(BACKTICKS, this.text, start);
    const rest = this.text.slice(content, content + LONGEST_ENCLOSURE);
    for (let match, from = 0; (match = matchAt(BACKTICKS_OR_BLANK_LINE, rest, from));) {
      const [found] = match;
      from = match.index + found.length;
      if (found.startsWith("\n")) break;
      if (found.length === content - start) return this.keep("backticks", start, content + from);
      // A stray backtick must not hide the fence of a block of code.
      if (found.length >= 3) break;
    }
    return content;
  }

  /** Text in brackets may be a reference, unless what follows shows that it is a link or a span. */
  private readClosingBracket(position: number): number {
    const { text } = this;
    const start = this.brackets.pop();
    const after = position + 1;
    const end = this.keepMatch("url", DESTINATION, after);
    if (start === undefined) return end;

    const attributes = this.match(ATTRIBUTES, end)?.[0];
    const label = this.match(LABEL, after)?.[1];
    let isProse: boolean;
    if (matchEnd(NEVER_PROSE, text, start) >= 0) isProse = false;
    else if (label !== undefined) isProse = this.isDefined(label);
    // Where a destination is not valid, a definition makes a link of the text alone.
    else if (this.isDefined(text.slice(start + 1, position)))
      isProse = end > after && !/[\s<\\]/.test(text.slice(after, end));
    else isProse = end > after || attributes !== undefined || text[start - 1] === "^";

    if (!isProse) this.keep(nameOfOpener(text, start) ?? "link-label", start, after);
    else if (attributes !== undefined) this.addLanguage("span", start, end, attributes);
    return end;
  }

  private readOpeningBrace(start: number): number {
    if (matchEnd(QUOTED_BRACE, this.text, start) >= 0) return start + 1;
    this.braces.push({ start });
    this.readShortcode(start);
    return start + 1;
  }

  private readClosingBrace(position: number): number {
    const opener = matchEnd(QUOTED_BRACE, this.text, position) < 0 && this.braces.pop();
    if (!opener) return position + 1;
    const name = opener.tag ? "tag" : (nameOfOpener(this.text, opener.start) ?? "braces");
    this.keep(name, opener.start, position + 1);
    return opener.tag ? this.readAttributes(opener.tag, position + 1) : position + 1;
  }

  private readShortcode(start: number): void {
    const match = this.match(SHORTCODE, start);
    if (!match) return;
    const [, opener = "", closes, name = ""] = match;
    // Zola closes any shortcode with {% end %}.
    if (closes) this.closeBody(`{${name || this.lastShortcode}`, start);
    else if (matchEnd(SELF_CLOSING, this.text, start) >= 0) return;
    else if (!shortcodeHoldsProse(opener, (this.lastShortcode = name)))
      this.openBody(`{${name}`, start);
    // An end tag belongs to the last tag of its name, and not to an earlier one that had no body.
    else this.bodies.get(`{${name}`)?.push(undefined);
  }

  /** JSX and Vue have attributes that CommonMark does not, so it reads their tags as text. */
  private readTag(start: number): number {
    const { text } = this;
    if (text.startsWith("<!--", start) && this.hasCommentEnd) {
      const end = text.indexOf("-->", start + 2);
      if (end >= 0) return this.keep("tag", start, end + 3);
      this.hasCommentEnd = false;
    }
    const [found, closes, name = ""] = this.match(TAG_NAME, start) ?? [];
    if (found === undefined) return start + 1;
    if (closes) this.closeBody(`<${name}`, start);
    return this.readAttributes({ start, name: closes ? "" : name }, start + found.length);
  }

  private readAttributes(tag: Tag, position: number): number {
    const { text } = this;
    const end = matchEnd(TAG_ATTRIBUTES, text, position);
    if (end < 0) return position;
    if (end === position || text[end - 1] !== ">") {
      this.braces.push({ start: end, tag });
      return this.keep("tag", tag.start, end + 1);
    }
    if (text[end - 2] === "/") this.closeComponent(tag.name, end);
    else if (!componentHoldsProse(tag.name)) this.openBody(`<${tag.name}`, tag.start);
    return this.keep("tag", tag.start, end);
  }

  /** To HTML, `<Code />` and `<Video />` open an element with no prose, which would never end. */
  private closeComponent(component: string, offset: number): void {
    const name = component.toLowerCase();
    if (name !== component && htmlRole(bareElement(name)).content === "verbatim")
      this.impliedTags.push({ offset, name });
  }

  /** Escaped brackets and braces count as any others, since a tree no longer shows the escapes. */
  private readBackslash(start: number): number {
    const [found, command, name] = this.match(TEX_ENVIRONMENT, start) ?? [];
    if (found === undefined) return start + (/[\\`]/.test(this.text.charAt(start + 1)) ? 2 : 1);
    if (command === "begin") this.openBody(`\\${name!}`, start);
    else this.closeBody(`\\${name!}`, start);
    return this.keep("formula", start, start + found.length);
  }

  private readName(start: number): number {
    const { text } = this;
    // In the text of a link, an address makes no other link.
    const address = text[start] === "@" ? EMAIL_DOMAIN : BARE_URL;
    const end = this.brackets.length > 0 ? -1 : matchEnd(address, text, start);
    if (end < 0) return Math.max(this.keepMatch("dialect-name", NAME, start), start + 1);
    const earliest = Math.max(0, start - LONGEST_ADDRESS_START);
    while (start > earliest && ADDRESS_CHARACTER.test(text[start - 1]!)) start--;
    return this.keep(address === BARE_URL ? "url" : "address", start, end);
  }

  /** A word that has a line such as `*[Word]: title` is looked up wherever it stands. */
  private keepAbbreviations(): void {
    for (const { 0: word, index } of this.text.matchAll(WORD))
      if (this.abbreviations.has(word)) this.keep("abbreviation", index, index + word.length);
  }

  private openBody(name: string, start: number): void {
    const starts = this.bodies.get(name);
    if (starts) starts.push(start);
    else this.bodies.set(name, [start]);
  }

  private closeBody(name: string, end: number): void {
    const start = this.bodies.get(name)?.pop();
    if (start === undefined) return;
    if (name.startsWith("<")) this.keep("code-container", start, end);
    else if (name.startsWith("\\")) this.keep("formula", start, end);
    else this.keep(nameOfOpener(this.text, start, true) ?? "shortcode-body", start, end);
  }

  /** These are looked for in the source, since Markdown may take the `*` of `((*name*))` for emphasis. */
  private keepUsersPairs(from: number): void {
    const spans: Span[] = [];
    for (const openers of this.syntax.openers)
      findEnclosures(this.text, from, true, this.syntax, openers, spans);
    for (const { start, end } of spans) this.keep("keep", start, end);
  }

  private addLanguage(name: string, start: number, end: number, list: string): void {
    const language = LANGUAGE_ATTRIBUTE.exec(list)?.[1];
    if (language) this.impliedTags.push({ offset: start, name, language }, { offset: end, name });
  }

  private isDefined(label: string): boolean {
    if (this.labels.size === 0 || label.length > LONGEST_LABEL) return false;
    return this.labels.has(normaliseLabel(label));
  }

  private match(expression: RegExp, position: number): RegExpExecArray | null {
    return matchAt(expression, this.text, position);
  }

  /** Returns the end of the match, or `start` if there is none. */
  private keepMatch(name: Reason, expression: RegExp, start: number): number {
    const end = matchEnd(expression, this.text, start);
    return end < 0 ? start : this.keep(name, start, end);
  }

  private keep(name: Reason, start: number, end: number): number {
    if (end > start && !this.syntax.unprotected.includes(name)) this.kept.push([name, start, end]);
    return end;
  }
}

/** The start of an HTML or JSX tag, and its name if it opens an element. */
interface Tag {
  readonly start: number;
  readonly name: string;
}

/** Ranges that overlap become one, with the name of the outer or the first. */
function merge(ranges: Range[]): Range[] {
  const merged: Range[] = [];
  for (const range of ranges.sort((a, b) => a[1] - b[1] || b[2] - a[2])) {
    const last = merged.at(-1);
    if (last && range[1] < last[2]) last[2] = Math.max(last[2], range[2]);
    else merged.push(range);
  }
  return merged;
}
