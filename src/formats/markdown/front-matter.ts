import { isDeclaration } from "../markup/declared-language.js";
import { bareElement } from "../markup/element.js";
import type { Outline } from "../markup/outline.js";

/** What a page says about itself in its front matter. */
export interface PageSettings {
  readonly language: string | undefined;
  /** Whether the front matter has `hyphenate: false`. */
  readonly optsOut: boolean;
}

/** YAML, which may name another language as in `---js`, TOML, and JSON with or without `;;;`. */
const FRONT_MATTER =
  /^\s*(?:---(?:js(?:on)?|toml|ya?ml)?[ \t]*[\r\n][^]*?^(?:---|\.\.\.)|(\+\+\+|;;;)[ \t]*[\r\n][^]*?^\1|\{[ \t]*[\r\n]\s*"[^]*?^\})[ \t]*$/my;
const LINE_END = String.raw`(?:\r?\n|\r(?!\n))`;
/** MultiMarkdown, Pelican and MkDocs take lines of `Key: value` at the top with nothing around them. */
const BARE_FRONT_MATTER = new RegExp(
  String.raw`(?:(?:title|template|layout):|(?=[\w-]+:.*${LINE_END}[\w-]+: )).*` +
    String.raw`(?:${LINE_END}(?:[\w-]+:| {4}).*)*(?=${LINE_END}[ \t]*${LINE_END})`,
  "iy",
);
const SETTING =
  /^([ \t]*)["']?([\w-]+)["']?[ \t]*[:=][ \t]*(?:"([^"\r\n]*)"|'([^'\r\n]*)'|([^\s,]*))/gm;
/** `language` may also name a file or a programming language, and `locale` may end in an encoding. */
const LANGUAGE_TAG = /^[a-z]{2,3}(?:[-_][a-z\d]+)*(?=$|\.utf|@)/i;

/** The front matter of a page, and where the text after it and a byte order mark starts. */
export function readFrontMatter(source: string): PageSettings & { end: number } {
  const start = /^\ufeff*/.exec(source)![0].length;
  const text = source.slice(start);
  FRONT_MATTER.lastIndex = BARE_FRONT_MATTER.lastIndex = 0;
  const matter = (FRONT_MATTER.exec(text) ?? BARE_FRONT_MATTER.exec(text))?.[0] ?? "";
  return { end: start + matter.length, ...settingsOf(parseFields(matter)) };
}

/** The simple values at the top level of YAML, TOML or JSON, as text. The first of a key counts. */
export function parseFields(matter: string): Record<string, string> {
  const fields = Array.from(matter.matchAll(SETTING));
  const topLevel = fields.filter(([, indent]) => indent === fields[0]![1]).reverse();
  return Object.fromEntries(
    topLevel.map(([, , key, ...values]) => [key!.toLowerCase(), values.join("")]),
  );
}

export function settingsOf(fields: Readonly<Record<string, unknown>>): PageSettings {
  const textOf = (key: string): string => {
    const value = fields[key];
    return typeof value === "string" && isDeclaration(value) ? value : "";
  };
  const tag =
    /^[\w-]+/.exec(textOf("lang")) ??
    LANGUAGE_TAG.exec(textOf("language")) ??
    LANGUAGE_TAG.exec(textOf("locale"));
  const optsOut = fields.hyphenate === false || /^(?:false|no|off)$/i.test(textOf("hyphenate"));
  return { language: tag?.[0], optsOut };
}

/** To be called before any of the page is read. */
export function applySettings(
  { language, optsOut }: PageSettings,
  outline: Outline,
  warning = 'the page is left alone, since its front matter has "hyphenate: false"',
): void {
  if (optsOut) outline.open(bareElement("body"), { flow: "block", content: "optOut", warning });
  else outline.declareLanguage(language);
}
