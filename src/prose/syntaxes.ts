// The table of the syntaxes that stay whole. Each row is a guess that `unprotect` can switch off.
// Where two rows could match at one place, the first counts.

import { isAt } from "../expressions.js";
import { startsWithBase64 } from "./base64.js";
import { isDomainOrFile } from "./endings.js";
import { acrossParagraphs, inParagraph, type Pair, type SpanRule } from "./spans.js";

export interface Row extends SpanRule {
  /** A text that this row keeps whole, and that gets a break without it. The manual shows it. */
  readonly sample: string;
  /** Without this, it applies in every format. Markdown's rows with no shape are in its scanner. */
  readonly onlyIn?: "markdown";
  /** The delimiters of a syntax that may hold spaces. */
  readonly pairs?: readonly Pair[];
  /** The shapes of one that holds none, each with what may follow as a part of it. */
  readonly shapes?: readonly [test: (candidate: Candidate) => boolean, rest?: RegExp][];
  /** The delimiters that may stand among the attributes of HTML, written as for `keep`. */
  readonly inTags?: readonly string[];
  /** More forms, in the strings of apps. Only `$t(…)` and `<% %>` may hold a brace, which ICU reads. */
  readonly inMessages?: string;
}

/**
 * A possible name, from `start` to `end` in a run. All in it that is not ASCII is a letter or a
 * digit. So shapes need neither Unicode's classes nor the `i` flag, which are slow to compile.
 */
export interface Candidate {
  readonly text: string;
  readonly lowerCase: string;
  readonly run: string;
  readonly start: number;
  readonly end: number;
}

const { raw } = String;

/** The TeX commands whose argument is prose. */
const TEX_TEXT = "emph|text(?!color)|footnote|caption|chapter|(?:sub){0,2}section|title";
const TEX_COMMAND = new RegExp(raw`\\(?!${TEX_TEXT})[a-zA-Z]+\*?$`);
/** The TeX environments that hold prose. Any other is taken for a formula or a listing. */
const TEX_PROSE =
  "abstract|center|description|document|enumerate|figure|flush|frame|itemize|lemma|minipage|proof|quot|tab|theorem|verse";
/** Blade, Razor, Angular and Velocity allow a space after these. After another name it starts prose. */
const CONTROL_WORDS =
  "if|else ?if|unless|for|foreach|forelse|while|switch|case|isset|empty|using|defer|set";
const CODE_TAGS = "schema|javascript|style|stylesheet|highlight";
const BRACES = [/\}/, /\{/g] as const;
const PARENTHESES = [/\)/, /\(/g] as const;

const URL = anyOf(
  raw`[a-z\d]://|\bwww\d?\.[\w\xae-\uffff]|\bdata:[a-z]+/`,
  raw`\b(?:about|arxiv|bitcoin|doi|geo|javascript|magnet|mailto|sips?|skype|sms|spotify|tel|urn|xmpp):.`,
  // A host with no domain, a DOI, a query
  raw`\blocalhost[:/].|[a-z]:\d{4,5}/|\d\.\d+\.\d+\.\d+[:/].|\b10\.\d{4,9}/.|[?&][a-z][\w-]*=`,
);
const PATH = anyOf(
  raw`^(?:\.{0,2}|~|\$\w+|[a-z]:)/[^/]|[=:]/\w|\w/(?:\*|[.:]?$)|^[a-z]:\\|^\\\\`,
  "^(?:assets|bin|config|dist|docs|etc|lib|node_modules|src|tmp|usr|var|wp-content)/",
  "^(?:multipart/|application/(?:javascript|json|octet-|pdf|x-|xml|zip))",
);
const DOTTED_NAME = anyOf(
  // std::vector, document.getElementById, object.__init__, user_record.name, sqlite3.connect
  raw`::[a-zA-Z]|\w\w\.[a-z]+(?:[A-Z][a-z]|_[a-z])|\w\.__?[a-z]|[a-z](?:_[a-z]{1,40}|\d)\.[a-z]`,
  // System.Collections.Generic, urllib.request.Request
  raw`[a-z]{3}\.[a-zA-Z][a-z]{3,40}\.[A-Z][a-z]{3}`,
);
/** `$NAME`, `%name%`, `#hashtag`, `:name`, `@:key`, `:emoji:`, `key=value`; but not "5%ig" or "US$". */
const VARIABLE = /(?:\$|(?<!\d)%|(?<![\w&\xad-\uffff])#)[a-zA-Z_\xc0-\uffff]|^@?:[a-z]|\w=/;
/** "student(s)" is prose, so a call needs more: no argument, a string, a variable, or `a_b.c` as its name. */
const CALL = /(?<=\w)\([)'"$]|(?<=(?:_|[a-z]\.)[a-z]{3,40})\(/y;
/** After a word or a comma, two hyphens are a dash. */
const FLAG = /(?<=^|[([`'|])--(?:[a-z]|\[no)/y;
/** Markdown takes the stars of `*|NAME|*` for emphasis, which leaves `|NAME|`. */
const MERGE_TAG = /(?<=\|)[A-Z][A-Z\d_:]+\|/y;

/** A part to be filled in, as in `/users/{name}` and `?key=<secret>`. */
const BLANK = raw`(?<=[/\\=]\u200b?)(?:\{[\w\u200b-]+\}|<[\w\u200b-]+>)`;
/** What may follow within a URL: anything up to a quote, a bracket of markup or a dash. */
const URL_REST = new RegExp(`(?:[^<>"{“”«»‹›„—…、。，（）「」\ufffc]|${BLANK})*`, "y");
const PATH_REST = new RegExp(raw`(?:${BLANK}[\w./\\\u200b-]*)*`, "y");
/** What may follow a variable, a key or a function: `->member`, `[key]`, `(argument)`, `"value"`. */
const CODE_REST =
  /(?:(?:(?<=-)>|->|\.)\w+|\[[^[\]]{0,200}\]|\([^()]{0,200}\)?|(?<==)["'<][^"'>]{0,200})*/y;

export const SYNTAXES: readonly Row[] = [
  {
    name: "translated-text",
    sample: "{% trans %}Wonderful{% endtrans %}",
    isAlwaysKept: true,
    isBody: true,
    pairs: [
      acrossParagraphs(...tags(raw`blocktrans|trans\b(?! +['"])`, "blocktrans(?:late)?|trans")),
      acrossParagraphs(/\[%-? ?(?:\||FILTER\b)/, /\[%-? ?END ?-?%\]/),
    ],
  },
  {
    name: "code-tag",
    sample: "{% highlight js %}return remainder{% endhighlight %}",
    isAlwaysKept: true,
    isBody: true,
    pairs: [acrossParagraphs(...tags(raw`(?:${CODE_TAGS})\b`, CODE_TAGS))],
  },
  {
    name: "captured-text",
    sample: "{% capture kind %}horizontal{% endcapture %}",
    isAlwaysKept: true,
    isBody: true,
    pairs: [
      inParagraph(...tags(raw`block |capture |set \w{1,40} *-?%`, "block|capture|set")),
      inParagraph(/\{\{-? ?(?:define|block) "/, /\{\{-? ?end ?-?\}\}/),
    ],
  },
  {
    name: "template-tag",
    sample: "{{ customer }}",
    isAlwaysKept: true,
    pairs: [
      // {{ filter({a: {b: 1}}) }}, and then {{ "{" }}, whose braces do not pair
      acrossParagraphs(/\{(?=\{)/, ...BRACES),
      acrossParagraphs(/\{\{/, /\}\}/),
      acrossParagraphs(/\{%/, /%\}/),
      acrossParagraphs(/\{#(?=[\s-])/, /#\}/),
      acrossParagraphs(/<%/, /%>/),
      acrossParagraphs(/\[%/, /%\]/),
      inParagraph(/\$\{/, ...BRACES),
      inParagraph(/<\?(?:php|=)/, /\?>/),
    ],
    inTags: ["{{ }}", "{% %}", "<% %>", "<? ?>"],
    inMessages: raw`<%(?:[^%]|(?<!<)%(?!>)){0,1000}%>`,
  },
  {
    name: "dollar-formula",
    sample: "$2 distance$",
    onlyIn: "markdown",
    isAlwaysKept: true,
    // Inline math follows Pandoc's rule, which keeps prices out.
    pairs: [acrossParagraphs(/\$\$/, /\$\$/), inParagraph(/\$(?![\s$])/, /(?<!\s)\$(?!\d)/)],
  },
  {
    name: "formula",
    sample: raw`\begin{equation} distance \end{equation}`,
    pairs: [
      inParagraph(/\\\(/, /\\\)/),
      inParagraph(/\\\[/, /\\\]/),
      inParagraph(/\$\$/, /\$\$/),
      acrossParagraphs(raw`\\begin\{(?!${TEX_PROSE})`, /\\end\{[\w*]{1,40}\}/, /\\begin\{/g),
    ],
  },
  {
    name: "braces",
    sample: "{customer}",
    pairs: [
      acrossParagraphs(raw`\{(?<!\\(?:${TEX_TEXT})[a-z]{0,12}\*?\{)(?=\S)`, ...BRACES),
      // { name }. Around paragraphs, such braces are a block of prose, as after @if (…).
      inParagraph(/\{(?=\s)/, ...BRACES),
    ],
  },
  {
    name: "directive",
    sample: "@if (customer)",
    pairs: [
      // @include('page'), #set($a = 1), $t(key), $(command)
      ...["@", "#", "\\$"].map((sigil) =>
        inParagraph(
          raw`${sigil}(?<!\w.)(?:(?:${CONTROL_WORDS}) \(|[\w.]{0,40}\(|\w{1,40} \((?=['"$]))`,
          ...PARENTHESES,
        ),
      ),
      // <#list items as item>, <@macro name/>
      inParagraph(/<[#@](?=[a-z])/, />/),
    ],
    // i18next's $t(key, {"count": 2}), and Vue's @:key.path, @.lower:key and @:(key). A key ends at a space.
    inMessages: raw`\$t\((?:[^()"]|"[^"]{0,200}"|\([^()]*\)){0,1000}\)?|@(?:\.\w+)?:[^\s{}<]*`,
  },
  {
    name: "double-brackets",
    sample: "[[Wonderful page]]",
    pairs: [inParagraph(/\[\[/, /\]\]/)],
  },
  {
    name: "shortcode",
    sample: "[caption align=left]",
    pairs: [inParagraph(/\[[a-z][\w-]{0,30}(?: [\w-]{1,30})?=/, /\]/)],
    // [name], [node:title], [link to="x"], [/link]
    inMessages: raw`\[/?[a-z][\w:.-]*(?:(?: [\w-]+)?=[^[\]{}]*)?\](?!\()`,
  },
  {
    name: "backticks",
    sample: "`deploy everything`",
    pairs: [
      // In Markdown, the parser finds the blocks of code, and what is left is escaped.
      { ...acrossParagraphs(/```/, /```/), notIn: "markdown" },
      // These keep out ``quotes'' and it`s.
      inParagraph(/`(?<![\w\xad-\u167f].)(?=\S)/, /`(?<![\s`(—“"]`)(?![\w\xad-\u167f])/),
    ],
    inMessages: raw`\x60[^\x60{}\n]+\x60`,
  },
  {
    name: "url",
    sample: "https://example.org/directory",
    isAddress: true,
    shapes: [[({ lowerCase }) => URL.test(lowerCase), URL_REST]],
    // The target of a link in Markdown
    inMessages: raw`\]\([^\s(){}]+\)`,
  },
  {
    name: "reference",
    sample: "&integral;",
    isAlwaysKept: true,
    shapes: [[({ text, run, end }) => run[end] === ";" && /^[^/]*&#?[a-z\d]+$/i.test(text)]],
  },
  {
    name: "address",
    sample: "someone@example.org",
    // Spanish writes both genders as "compañer@s".
    shapes: [[({ text }) => /@(?!s[.:?]*$)[\w\xae-\uffff]/.test(text)]],
  },
  {
    name: "file-name",
    sample: "document.pdf",
    isAddress: true,
    shapes: [
      [({ text }) => /\/|\?./.test(text) && isDomainOrFile(text), URL_REST],
      [({ text }) => isDomainOrFile(text)],
    ],
  },
  {
    name: "path",
    sample: "/usr/library",
    isAddress: true,
    shapes: [[({ lowerCase }) => PATH.test(lowerCase), PATH_REST]],
  },
  {
    name: "tex-command",
    sample: raw`\tableofcontents`,
    shapes: [[({ text }) => TEX_COMMAND.test(text), /(?:\[[^[\]]{0,200}\]|\{[^{}]{0,200}\})*/y]],
  },
  {
    name: "variable",
    sample: "layout=horizontal",
    shapes: [[({ text }) => VARIABLE.test(text), CODE_REST]],
  },
  {
    name: "call",
    sample: "initialize()",
    shapes: [[({ run, end }) => isAt(CALL, run, end), CODE_REST]],
  },
  {
    name: "flag",
    sample: "--recursive",
    // --[no-]colour[=<when>]
    shapes: [[({ run, start }) => isAt(FLAG, run, start), /[\w[\]<>=|-]*/y]],
  },
  {
    name: "dotted-name",
    sample: "System.Collections.Generic",
    shapes: [[({ text }) => text.includes("\\") || DOTTED_NAME.test(text)]],
  },
  {
    name: "base64",
    sample: "AAAA+computer/AA",
    shapes: [[({ text }) => startsWithBase64(text)]],
  },
  {
    name: "placeholder",
    sample: "Dear %(customer)s",
    pairs: [
      inParagraph(/%(?<!\d.)\(/, ...PARENTHESES),
      // %<name>s, <<name>>, *|IF:NAME = value|*
      inParagraph(/%<(?=\w{1,40}>)/, />/),
      inParagraph(/<<(?=\w{1,40}>)/, />/),
      inParagraph(/\*\|/, /\|\*/),
    ],
    shapes: [[({ run, start }) => isAt(MERGE_TAG, run, start)]],
    inMessages: [
      // printf in C, Java, Python, Ruby and Swift: %1$s, %(name)s, %<name>d, %#@files@, and %name%
      raw`%(?:\([^(){}]*\)|<\w+>|#@\w+@)?(?:[-+#\d.*$,]|'(?=[-+#\d.*]*[a-zA-Z]))*\w*%?`,
      // $name$, $name, __name__, :name and @name. After a letter, as in "Leser:innen", a colon is prose.
      raw`\$\w+\$?|__\w+|[:@](?<![\p{L}\d_].)[a-zA-Z]\w*`,
    ].join("|"),
  },
  { name: "container-line", sample: "::: warning Remember", onlyIn: "markdown" },
  { name: "link-label", sample: "[Wonderful]", onlyIn: "markdown" },
  { name: "dialect-line", sample: "status:: unfinished", onlyIn: "markdown" },
  { name: "dialect-name", sample: "^introduction", onlyIn: "markdown" },
  { name: "tag", sample: '<Card @click="remember">', onlyIn: "markdown" },
  { name: "abbreviation", sample: "*[Unicode]: A code\n\nUnicode", onlyIn: "markdown" },
  { name: "shortcode-body", sample: "{{< a >}}wonderful{{< /a >}}", onlyIn: "markdown" },
  { name: "code-container", sample: "<Chart>horizontal</Chart>", onlyIn: "markdown" },
  { name: "table-layout", sample: "+---------+\n|Vegetable|", onlyIn: "markdown" },
  { name: "heading", sample: "# Typography", onlyIn: "markdown" },
];

/** A tag of Jinja, Django, Twig or Liquid, and its end tag. */
function tags(opener: string, name: string): [string, string] {
  return [raw`\{%[-+~]? {0,4}(?:${opener})`, raw`\{%[-+~]? {0,4}end(?:${name})\b[\w -]{0,30}%\}`];
}

function anyOf(...alternatives: string[]): RegExp {
  return new RegExp(alternatives.join("|"));
}
