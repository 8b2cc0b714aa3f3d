// The enclosures that hold in every format: template tags, formulas, and code in running text.

import type { Enclosure } from "./spans.js";

/** The TeX commands whose argument is prose. */
export const TEX_TEXT_COMMANDS =
  "emph|text(?!color)|footnote|caption|chapter|(?:sub){0,2}section|title";
/** The TeX environments that hold prose. Any other is taken for a formula or a listing. */
const TEX_TEXT_ENVIRONMENTS =
  "abstract|center|description|document|enumerate|figure|flush|frame|itemize|lemma|minipage|proof|quot|tab|theorem|verse";
/** Blade, Razor, Angular and Velocity allow a space after these. After another name it starts prose. */
const CONTROL_WORDS =
  "if|else ?if|unless|for|foreach|forelse|while|switch|case|isset|empty|using|defer|set";

const BRACES = { closer: /\}/g, nested: /\{/g };
const PARENTHESES = { closer: /\)/g, nested: /\(/g };

/** The text from a tag of Jinja, Django, Twig or Liquid to its end tag. */
function pairedTags(opener: string, name: string, crossesParagraphs: boolean): Enclosure {
  return {
    kind: "template",
    opener: new RegExp(String.raw`\{%[-+~]? {0,4}(?:${opener})`),
    closer: new RegExp(String.raw`\{%[-+~]? {0,4}end(?:${name})\b[\w -]{0,30}%\}`, "g"),
    crossesParagraphs,
  };
}

/** Some tags make a key or a value of the text between them. */
const TEMPLATE_BLOCKS: Enclosure[] = [
  // The text is looked up in a catalogue of translations.
  pairedTags(String.raw`blocktrans|trans\b(?! +['"])`, "blocktrans|blocktranslate|trans", true),
  {
    kind: "template",
    opener: /\[%-? ?(?:\||FILTER\b)/,
    closer: /\[%-? ?END ?-?%\]/g,
    crossesParagraphs: true,
  },
  // The text is JSON, a script or a style sheet.
  pairedTags(
    String.raw`(?:schema|javascript|style|stylesheet)\b`,
    "schema|javascript|style|stylesheet",
    true,
  ),
  // The text is used elsewhere. With no paragraph in it, that may be in an attribute or a title.
  pairedTags(String.raw`block |capture |set \w{1,40} *-?%`, "block|capture|set", false),
  {
    kind: "template",
    opener: /\{\{-? ?(?:define|block) "/,
    closer: /\{\{-? ?end ?-?\}\}/g,
    crossesParagraphs: false,
  },
];

/** Template tags may hold a whole program, so most of them cross paragraphs. */
const TEMPLATE_TAGS: Enclosure[] = [
  // {{ filter({a: {b: 1}}) }}, and then {{ "{" }}, whose braces do not pair
  { kind: "template", opener: /\{(?=\{)/, ...BRACES, crossesParagraphs: true },
  { kind: "template", opener: /\{\{/, closer: /\}\}/g, crossesParagraphs: true },
  { kind: "template", opener: /\{%/, closer: /%\}/g, crossesParagraphs: true },
  { kind: "template", opener: /\{#(?=[\s-])/, closer: /#\}/g, crossesParagraphs: true },
  { kind: "template", opener: /\$\{/, ...BRACES, crossesParagraphs: false },
  { kind: "template", opener: /<%/, closer: /%>/g, crossesParagraphs: true },
  { kind: "template", opener: /<\?(?:php|=)/, closer: /\?>/g, crossesParagraphs: false },
  { kind: "template", opener: /\[%/, closer: /%\]/g, crossesParagraphs: true },
];

const FORMULAS: Enclosure[] = [
  { kind: "formula", opener: /\\\(/, closer: /\\\)/g, crossesParagraphs: false },
  { kind: "formula", opener: /\\\[/, closer: /\\\]/g, crossesParagraphs: false },
  { kind: "formula", opener: /\$\$/, closer: /\$\$/g, crossesParagraphs: false },
  {
    kind: "formula",
    opener: new RegExp(String.raw`\\begin\{(?!${TEX_TEXT_ENVIRONMENTS})`),
    closer: /\\end\{[\w*]{1,40}\}/g,
    nested: /\\begin\{/g,
    crossesParagraphs: true,
  },
];

/** Prose seldom has these shapes, but it can, so `protect: false` turns them off. */
const CODE: Enclosure[] = [
  // {name}, {#each list as item}, {count, plural, one {…}}
  {
    kind: "code",
    opener: new RegExp(String.raw`\{(?<!\\(?:${TEX_TEXT_COMMANDS})[a-z]{0,12}\*?\{)(?=\S)`),
    ...BRACES,
    crossesParagraphs: true,
  },
  // { name }. Around paragraphs, such braces are a block of prose, as after @if (…).
  { kind: "code", opener: /\{(?=\s)/, ...BRACES, crossesParagraphs: false },
  // @include('page'), @if (a), #set($a = 1), $t(key), $(command)
  ...["@", "#", "\\$"].map((sigil): Enclosure => ({
    kind: "code",
    opener: new RegExp(
      String.raw`${sigil}(?<!\w.)(?:(?:${CONTROL_WORDS}) \(|[\w.]{0,40}\(|\w{1,40} \((?=['"$]))`,
    ),
    ...PARENTHESES,
    crossesParagraphs: false,
  })),
  // %(name)s
  { kind: "code", opener: /%(?<!\d.)\(/, ...PARENTHESES, crossesParagraphs: false },
  // %<name>s, <<name>>
  { kind: "code", opener: /%<(?=\w{1,40}>)/, closer: />/g, crossesParagraphs: false },
  { kind: "code", opener: /<<(?=\w{1,40}>)/, closer: />/g, crossesParagraphs: false },
  // *|IF:NAME = value|*
  { kind: "code", opener: /\*\|/, closer: /\|\*/g, crossesParagraphs: false },
  // [[name]], [gallery size="large"]
  { kind: "code", opener: /\[\[/, closer: /\]\]/g, crossesParagraphs: false },
  {
    kind: "code",
    opener: /\[[a-z][\w-]{0,30}(?: [\w-]{1,30})?=/,
    closer: /\]/g,
    crossesParagraphs: false,
  },
  // <#list items as item>, <@macro name/>
  { kind: "code", opener: /<[#@](?=[a-z])/, closer: />/g, crossesParagraphs: false },
  // A fenced block, and `a command`. The closers keep out ``quotes'' and it`s.
  { kind: "code", opener: /```/, closer: /```/g, crossesParagraphs: true },
  {
    kind: "code",
    opener: /`(?<![\w\xad-\u167f].)(?=\S)/,
    closer: /`(?<![\s`(—“"]`)(?![\w\xad-\u167f])/g,
    crossesParagraphs: false,
  },
];

export const COMMON_ENCLOSURES: readonly Enclosure[] = [
  ...TEMPLATE_BLOCKS,
  ...TEMPLATE_TAGS,
  ...FORMULAS,
  ...CODE,
];
