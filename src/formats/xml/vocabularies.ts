import {
  APART,
  BLOCK,
  INLINE,
  LINE_BREAK,
  nameSet,
  OBJECT,
  type Role,
  roleTable,
  VERBATIM_BLOCK,
} from "../markup/element.js";
import { DTBOOK, FB2 } from "./books.js";
import { ANDROID, XLIFF } from "./catalogues.js";
import { FEED } from "./feed.js";
import { MJML, NEWSML, ONIX } from "./publishing.js";
import type { Vocabulary } from "./vocabulary.js";
import { XHTML } from "./xhtml.js";
import type { XmlElement } from "./xml-element.js";

/** Metadata or an identifier, whether it stands in a line or by itself. */
const DATA: Role = { flow: "apart", content: "verbatim" };

const JATS_ROLES = roleTable(
  [
    INLINE,
    "abbrev bold ext-link italic named-content overline roman sans-serif sc strike styled-content underline",
  ],
  [APART, "fn label sub sup xref"],
  [LINE_BREAK, "break"],
  [BLOCK, "boxed-text caption def-list disp-quote fig list list-item p sec table-wrap td th title"],
  [OBJECT, "chem-struct inline-formula inline-graphic monospace tex-math"],
  [VERBATIM_BLOCK, "code disp-formula preformat"],
  [
    DATA,
    `address aff alt-text alt-title article-categories article-id author-notes award-group conference
     contrib-group contrib-id copyright-holder copyright-statement copyright-year counts custom-meta-group
     date element-citation elocation-id email fpage history index-term institution-id isbn issn issue
     journal-id journal-meta kwd-group lpage month name object-id person-group processing-meta pub-date
     pub-id publisher self-uri string-date string-name surname given-names uri volume year
     award-id collab funding-source kwd license_ref publisher-name subject`,
  ],
);

const TEI_ROLES = roleTable(
  [
    INLINE,
    `add anchor c cb damage del emph ex foreign g hi mentioned milestone name orgName pb persName placeName
     q ref rs said seg soCalled supplied term unclear`,
  ],
  [APART, "abbr choice corr expan fw lem note orig pc rdg reg sic w"],
  [LINE_BREAK, "lb"],
  [{ flow: "block", isRoot: true }, "text"],
  [BLOCK, "ab cell div head item l lg list p row sp speaker table"],
  [OBJECT, "att code formula gap gi graphic ident tag val"],
  [VERBATIM_BLOCK, "binaryObject eg egXML facsimile standOff teiHeader"],
  [DATA, "email fs idno index"],
);

const DOCBOOK_ROLES = roleTable(
  [
    INLINE,
    "abbrev acronym anchor citetitle emphasis firstterm foreignphrase glossterm link phrase ulink wordasword",
  ],
  [APART, "footnote quote subscript superscript"],
  [
    BLOCK,
    "blockquote entry itemizedlist listitem orderedlist para simpara table term title variablelist",
  ],
  [
    OBJECT,
    `classname code command computeroutput constant envar errorcode errorname exceptionname filename
     function inlineequation inlinemediaobject interfacename keycap keycode keycombo keysym literal markup
     mathphrase methodname option package parameter prompt property replaceable returnvalue sgmltag
     structfield structname symbol systemitem tag token type userinput varname xref
     database errortext errortype initializer interface modifier ooclass optional`,
  ],
  [
    VERBATIM_BLOCK,
    `classsynopsis cmdsynopsis equation funcsynopsis informalequation literallayout programlisting screen
     synopsis constructorsynopsis destructorsynopsis fieldsynopsis methodsynopsis`,
  ],
  [
    DATA,
    `address author authorgroup biblioid copyright date editor email indexterm isbn issn keywordset
     othercredit personname pubdate publisher refmeta refname releaseinfo revhistory subjectset uri
     alt orgname productnumber`,
  ],
);

const DITA_ROLES = roleTable(
  [INLINE, "b cite em i line-through overline ph strong term text tm u xref"],
  [APART, "fn q sub sup uicontrol wintitle"],
  [BLOCK, "dl fig li lines lq note ol p simpletable sl table ul"],
  [
    OBJECT,
    `apiname cmdname codeph equation-inline filepath keyword markupname msgnum msgph numcharref option
     parameterentity parmname shortcut synph systemoutput textentity tt userinput varname xmlatt
     xmlelement xmlnsname xmlpi`,
  ],
  [VERBATIM_BLOCK, "codeblock equation-block msgblock pre pt screen syntaxdiagram"],
  [
    DATA,
    `alt bookmeta data data-about foreign image indexterm object prolog searchtitle sort-as topicmeta
     unknown`,
  ],
);

const FO_ROLES = roleTable(
  [INLINE, "basic-link bidi-override inline wrapper"],
  [APART, "footnote inline-container leader"],
  [OBJECT, "character external-graphic instream-foreign-object page-number page-number-citation"],
  [VERBATIM_BLOCK, "bookmark-tree declarations layout-master-set title"],
);

const JATS_PARTS = nameSet("front front-stub book-meta collection-meta processing-meta");
const DOCBOOK_ROOTS = nameSet(
  `appendix article bibliography book caution chapter example figure glossary important info itemizedlist
   legalnotice note orderedlist para part partintro preface procedure refentry reference section set
   sidebar step table tip warning`,
);
const DOCBOOK_PARTS = nameSet(
  "filename formalpara function glossdiv listitem literal para screen varname",
);
/** Names that only DocBook has. A part of a book often has no namespace and no doctype. */
const DOCBOOK_ONLY =
  /^(?:(?:ref)?sect[1-5]|ref(?:section|namediv|synopsisdiv)|sim(?:para|plesect)|var(?:iablelist|listentry)|(?:article|book|chapter)info|informal(?:example|table)|(?:itemized|ordered)list|programlisting|qandaset)$/;

const DITA_TOPICS = nameSet("concept dita glossentry reference task topic troubleshooting");
const DITA_PARTS = nameSet("conbody glossterm prolog refbody shortdesc taskbody troublebody");

const JATS: Vocabulary = {
  name: "JATS",
  namespace: /^https?:\/\/jats\.nlm\.nih\.gov/,
  recognises: (element, doctype) =>
    /\/\/NLM\/\/|JATS/.test(doctype) ||
    (element.parent
      ? JATS_PARTS.has(element.name) && /^(?:article|book)/.test(element.parent.name)
      : (element.attribute("article-type") ?? element.attribute("dtd-version")) !== undefined),
  roleOf: ({ name }) => JATS_ROLES.get(name),
};

const TEI: Vocabulary = {
  name: "TEI",
  namespace: /^http:\/\/www\.tei-c\.org\/ns\/1\.0$/,
  recognises: ({ name }) => /^(?:TEI(?:\.2)?|teiCorpus)$/.test(name),
  roleOf: (element) => (element.attribute("break") === "no" ? INLINE : TEI_ROLES.get(element.name)),
};

const DOCBOOK: Vocabulary = {
  name: "DocBook",
  namespace: /^http:\/\/docbook\.org\/ns\/docbook$/,
  recognises: ({ name, parent }, doctype) =>
    /docbook/i.test(doctype) ||
    DOCBOOK_ONLY.test(name) ||
    (!parent && name === "para") ||
    (DOCBOOK_PARTS.has(name) && DOCBOOK_ROOTS.has(parent?.name ?? "")),
  roleOf: ({ name }) => DOCBOOK_ROLES.get(name),
};

/** DITA has no namespace, and other files have roots such as `task` too. */
const DITA: Vocabulary = {
  name: "DITA",
  recognises: ({ name, parent }, doctype) =>
    /\/\/DTD [^/]*\bX?DITA\b/.test(doctype) ||
    (DITA_PARTS.has(name) && DITA_TOPICS.has(parent?.name ?? "")),
  roleOf: ({ name }) => DITA_ROLES.get(name),
};

const FO_IS_OFF =
  'the root has hyphenate="false", so only blocks with hyphenate="true" get breaks; remove it to hyphenate all';

const XSL_FO: Vocabulary = {
  name: "XSL-FO",
  namespace: /^http:\/\/www\.w3\.org\/1999\/XSL\/Format$/,
  roleOf(element) {
    const role = FO_ROLES.get(element.name) ?? BLOCK;
    if (role.content) return role;
    const [language, country] = [property(element, "language"), property(element, "country")];
    const isPreformatted =
      element.attribute("linefeed-treatment") === "preserve" ||
      element.attribute("white-space") === "pre";
    const hyphenate = isPreformatted ? "false" : property(element, "hyphenate");
    return {
      flow: role.flow,
      warning: !element.parent && hyphenate === "false" ? FO_IS_OFF : undefined,
      content: hyphenate === undefined ? undefined : hyphenate === "false" ? "off" : "on",
      language: language && country && country !== "none" ? `${language}-${country}` : language,
    };
  },
};

/** The value of an XSL-FO property. `inherit`, and a function such as `from-parent()`, set none. */
function property(element: XmlElement, name: string): string | undefined {
  const value = element.attribute(name)?.trim();
  return value === "inherit" || value?.includes("(") ? undefined : value;
}

/** Drawings, formulas and files for programs, which have no prose at all. */
const NO_PROSE: Vocabulary = {
  name: "no prose",
  holds: "nothing",
  namespace:
    /\/(?:2000\/svg|Math\/MathML|XSL\/Transform|XMLSchema|schemas\/sitemap\/.*|2007\/opf|z3986\/2005\/ncx\/|ns\/Examples)$/,
  recognises: ({ name, parent }) => !parent && /^(?:svg|math|urlset|sitemapindex)$/.test(name),
  roleOf: () => OBJECT,
};

const VOCABULARIES = [
  XHTML,
  FEED,
  JATS,
  TEI,
  DOCBOOK,
  DITA,
  XSL_FO,
  FB2,
  DTBOOK,
  ONIX,
  NEWSML,
  MJML,
  XLIFF,
  ANDROID,
  NO_PROSE,
];

/** The vocabulary of an element, given that of its parent. */
export function vocabularyOf(
  element: XmlElement,
  outer: Vocabulary | undefined,
  doctype: string,
): Vocabulary | undefined {
  // What a feed or a catalogue does not define is data, even if we know its namespace.
  if (outer?.fields) return outer;
  const { namespace, parent } = element;
  const hasNewNamespace = namespace !== "" && namespace !== parent?.namespace;
  const known =
    (hasNewNamespace && VOCABULARIES.find((it) => it.namespace?.test(namespace))) || outer;
  if (known || !parent?.parent)
    return known ?? VOCABULARIES.find((it) => it.recognises?.(element, doctype));
  // A chapter with no namespace may have its first paragraph several sections down.
  return DOCBOOK.recognises!(element, "") ? DOCBOOK : undefined;
}
