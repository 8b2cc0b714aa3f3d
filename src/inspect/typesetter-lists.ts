// Corrections in the syntax of each program that hyphenates by itself. Their words have only
// letters and apostrophes, which mean nothing else in any of these.

import { groupBy } from "../arrays.js";
import { details } from "../languages/catalogue.js";
import { isHyphen, replaceBreaks } from "../outputs/hyphenated.js";
import type { Discretionary } from "../outputs/tokens.js";
import { fold } from "../unicode.js";
import type { Correction } from "./corrections.js";

interface ListSyntax {
  /** Whether the program has patterns for variants such as `en-GB` and `de-1901`. */
  readonly knowsVariants: boolean;
  write(corrections: readonly Correction[], mainLanguage?: string): string[];
}

const TITLE = "Corrections to hyphenation, made by shyphen.";
const APOSTROPHE = /['’]/;
/** What the parts of a break that changes spelling may be. Those of a user's may be anything. */
const RESPELLING = /^[\p{L}\p{M}·]*- [\p{L}\p{M}]* [\p{L}\p{M}·]*$/u;

/** pdfTeX stops at a word with a letter that its font encoding lacks. It never has TU. */
const TEX_ENCODINGS = Object.entries({
  "": /^[-A-Za-z]*$/,
  T1: /^[-a-zß-öø-ÿăąćčďěęğĺľłńňőœŕřśšşťţűůźžż]*$/i,
  T2A: /^[-а-яёґєіїў]*$/i,
  TU: /^/,
});
const IN_ENCODING = [
  "% A TeX that does not know Unicode reads a list only if it has the font encoding for it.",
  String.raw`\def\shyphenIn#1#2{\ifx\Umathcode\undefined`,
  String.raw`  \expandafter\ifx\csname T@#1\endcsname\relax\else{\fontencoding{#1}\selectfont#2}\fi`,
  String.raw`  \else#2\fi}%`,
];

/** The names in TeX's `language.dat`, where they are not the language's name in English. */
const TEX_LANGUAGES = new Map(
  Object.entries({
    "de-1996": "ngerman",
    "de-ch-1901": "swissgerman",
    "en-gb": "british",
    "el-monoton": "monogreek",
    grc: "ancientgreek",
    nb: "bokmal",
    nn: "nynorsk",
  }),
);
/** ConTeXt's names, where they are not the first part of the tag. */
const CONTEXT_LANGUAGES = new Map(
  Object.entries({
    "de-1901": "deo",
    "de-ch-1901": "deo",
    "en-gb": "gb",
    "el-monoton": "gr",
    "el-polyton": "gr",
    grc: "agr",
    uk: "ua",
  }),
);

export const LIST_SYNTAXES: ReadonlyMap<string, ListSyntax> = new Map(
  Object.entries({
    tex: { knowsVariants: true, write: forTex },
    context: { knowsVariants: true, write: forContext },
    typst: { knowsVariants: false, write: forTypst },
    groff: { knowsVariants: false, write: forGroff },
    libreoffice: { knowsVariants: true, write: forLibreOffice },
  }),
);

function forTex(corrections: readonly Correction[], mainLanguage?: string): string[] {
  const lists = byLanguage(corrections).flatMap(([language, words]) =>
    language === mainLanguage ? texLists(words) : inTexLanguage(language, texLists(words)),
  );
  const needsMacro = lists.some((line) => line.startsWith("\\shyphenIn"));
  return [`% ${TITLE}`, ...(needsMacro ? IN_ENCODING : []), ...lists];
}

/** A list for each font encoding. Only LuaTeX takes a change of spelling, or any apostrophe. */
function texLists(words: readonly Correction[]): string[] {
  const forAll = distinct(spellPlainly(words));
  const known = new Set(forAll.map(fold));
  const forLua = distinct(words.map(spellForLuaTex)).filter((it) => !known.has(fold(it)));
  const encodingOf = (word: string): string => TEX_ENCODINGS.find(([, it]) => it.test(word))![0];
  const list = (entries: string[], before = "", after = ""): string[] =>
    entries.length > 0 ? [`${before}\\hyphenation{`, ...entries, `}${after}`] : [];
  return [
    ...TEX_ENCODINGS.flatMap(([encoding]) => {
      const entries = forAll.filter((it) => encodingOf(it) === encoding);
      return encoding ? list(entries, `\\shyphenIn{${encoding}}{`, "}") : list(entries);
    }),
    ...list(forLua, "\\ifx\\directlua\\undefined\\else", "\\fi"),
  ];
}

/** A list applies to the current language. Any other is chosen by its name, if TeX has it. */
function inTexLanguage(language: string, list: string[]): string[] {
  const [tag] = language.split("-x-");
  const inEnglish = details[tag ?? ""]?.name.toLowerCase() ?? "";
  const number = `\\csname l@${TEX_LANGUAGES.get(tag!) ?? /^[a-z]*/.exec(inEnglish)![0]}\\endcsname`;
  return [
    `{\\expandafter\\ifx${number}\\relax\\language=255 \\else\\language${number}\\fi`,
    ...list,
    "}",
  ];
}

function forContext(corrections: readonly Correction[]): string[] {
  const lists = byLanguage(corrections).flatMap(([language, words]) => [
    `\\startexceptions[${CONTEXT_LANGUAGES.get(language) ?? language.split("-")[0]!}]`,
    ...distinct(words.map(spellForLuaTex)),
    "\\stopexceptions",
  ]);
  return [`% ${TITLE}`, ...lists];
}

/** Typst has no list of exceptions, so a show rule puts soft hyphens into the words as they are set. */
function forTypst(corrections: readonly Correction[]): string[] {
  const words = distinct(spellPlainly(corrections), lettersOf);
  const entries = words.map((word) => `    "${lettersOf(word)}": "${word}",`);
  return [
    `// ${TITLE}`,
    "#let hyphenation(body) = {",
    "  let words = (",
    ...entries,
    "  )",
    "  if words.len() == 0 { return body }",
    '  show regex("\\\\b(?:" + words.keys().join("|") + ")\\\\b"): it => context {',
    "    let is-code = text.hyphenate == false and not text.overhang",
    '    let broken = words.at(it.text).replace("-", "\\u{ad}")',
    "    if is-code { it } else { text(hyphenate: false, broken) }",
    "  }",
    "  body",
    "}",
    "#show: hyphenation",
  ];
}

function forGroff(corrections: readonly Correction[]): string[] {
  return [`.\\" ${TITLE}`, ...distinct(spellPlainly(corrections)).map((word) => `.hw ${word}`)];
}

/** A user dictionary. A word that ends in "=" has no other breaks than those that are shown. */
function forLibreOffice(corrections: readonly Correction[]): string[] {
  const respell = ({ pre, post, replace }: Discretionary): string | undefined => {
    if (!replace.endsWith(post)) return undefined;
    // "Zuc[1k]=ker": one letter goes from the end of the line, and "k" comes.
    const removed = replace.slice(0, replace.length - post.length);
    return `${removed}[${removed.length || ""}${pre.slice(0, -1)}]=${post}`;
  };
  const words = corrections.map((it) => spell(it, "=", respell));
  const entries = words.map((word) => (word.includes("=") ? word : `${word}=`));
  return ["OOoUserDict1", "lang: <none>", "type: positive", "---", ...new Set(entries)];
}

function spellForLuaTex(word: Correction): string {
  return spell(word, "-", ({ pre, post, replace }) => `{${pre}}{${post}}{${replace}}`);
}

/** The word with `hyphen` at its plain breaks. Others are left out, unless `respell` can write them. */
function spell(
  word: Correction,
  hyphen: string,
  respell?: (it: Discretionary) => string | undefined,
): string {
  return replaceBreaks(word, (it) => {
    if (isHyphen(it)) return hyphen;
    return (RESPELLING.test(`${it.pre} ${it.post} ${it.replace}`) && respell?.(it)) || it.replace;
  });
}

/**
 * The words with only their plain hyphens, for a program that sees "Occitane" in "l’Occitane", and
 * "Acme" in "Acme’s". Of such a word, the longest part is listed.
 */
function spellPlainly(words: readonly Correction[]): string[] {
  const whole = words.filter(({ text }) => !APOSTROPHE.test(text));
  const parts = words.filter(({ text }) => APOSTROPHE.test(text)).map(longestPart);
  return [...whole, ...parts].map((it) => spell(it, "-"));
}

function longestPart({ text, language, breaks }: Correction): Correction {
  const part = text.split(APOSTROPHE).reduce((a, b) => (b.length > a.length ? b : a));
  const start = text.indexOf(part);
  const inside = breaks
    .map((it) => ({ ...it, index: it.index - start }))
    .filter(({ index, replace }) => index > 0 && index + replace.length < part.length);
  return { text: part, language, breaks: inside };
}

function lettersOf(entry: string): string {
  return entry.replace(/\{.*?\}\{.*?\}|[-{}]/g, "");
}

/** A program holds one exception for a word, and most ignore case. The first is kept. */
function distinct(entries: string[], keyOf = (it: string) => fold(lettersOf(it))): string[] {
  return Array.from(groupBy(entries, keyOf).values(), ([first]) => first);
}

function byLanguage(corrections: readonly Correction[]): [string, Correction[]][] {
  return [...groupBy(corrections, (it) => it.language)];
}
