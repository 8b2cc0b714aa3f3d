import { hyphenate, strip } from "shyphen";
import { describe, expect, test } from "vitest";
import { kindOfXml } from "../../dist/formats/xml/recognise.js";
import { expectBreaks, hyphenateChecked, SHY } from "../support.js";

const xml = (expected, options) => expectBreaks(expected, { from: "xml", ...options });

describe("FB2", () => {
  const book = (language, annotation, body) =>
    `<FictionBook xmlns="http://www.gribuser.ru/xml/fictionbook/2.0"><stylesheet>Computer</stylesheet><description>` +
    `<title-info><genre>Computer</genre><book-title>Computer</book-title><annotation><p>${annotation}</p></annotation>` +
    `<lang>${language}</lang><src-lang>fr</src-lang></title-info><src-title-info><lang>fr</lang></src-title-info>` +
    `<document-info><history><p>Computer</p></history></document-info></description>` +
    `<body>${body}</body><binary>Computer</binary></FictionBook>`;

  test("its language holds for the annotation in front of it too", () =>
    xml(
      book(
        "de",
        "Com‧pu‧ter",
        '<p>Com‧<strong>pu‧ter</strong><a type="note">1</a> <code>Computer</code></p>',
      ),
    ));
  test("verses are paragraphs", () =>
    xml(book("en", "", "<stanza><v>car</v><v>pen</v><v>ter</v></stanza>")));
  test("forceLang replaces its language, but not that of a part", () =>
    xml(book("de", "Com‧puter", '<p>Com‧puter</p><p xml:lang="nl">Com‧pu‧ter</p>'), {
      lang: "en",
      forceLang: true,
    }));
});

test("DTBook", () =>
  xml(
    '<dtbook xmlns="http://www.daisy.org/z3986/2005/dtbook/" xml:lang="de"><head>Computer</head><book><h1>Com‧pu‧ter</h1>' +
      "<p>Com‧<em>pu‧ter</em><noteref>1</noteref> <code>Computer</code><pagenum>Computer</pagenum></p></book></dtbook>",
  ));

describe("XLIFF", () => {
  const version1 = (units) =>
    `<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2"><file source-language="en" target-language="de"><header><note>Computer</note></header><body>${units}</body></file></xliff>`;
  const unit = (target, attributes = "") =>
    `<trans-unit${attributes}><source>Computer</source><target>${target}</target><note>Computer</note></trans-unit>`;

  test.each([
    unit("Com‧pu‧ter {computer} %computer% %(computer)s :computer"),
    unit('Com‧<g id="1">pu‧ter</g> <x id="2"/>Com‧pu‧ter <ph>Computer</ph>'),
    unit("<bpt>&lt;b&gt;</bpt>Com‧pu‧ter<ept>&lt;/b&gt;</ept> Com‧pu‧ter"),
    unit('<mrk mtype="seg">Com‧pu‧ter <mrk mtype="protected">Computer</mrk></mrk>'),
    unit('{computer, plural, one {<x id="1"/> Com‧pu‧ter} other {<g id="2">Com‧pu‧ter</g>}}'),
    unit('<![CDATA[<a title="Computer">Com‧pu‧ter</a> <code>Computer</code>]]>'),
    unit("Computer", ' translate="no"'),
    unit("Language: Computer", ' restype="x-gettext-domain-header"'),
    `<group translate="no">${unit("Computer")}${unit("Com‧pu‧ter", ' translate="yes"')}</group>`,
    "<trans-unit><alt-trans><target>Computer</target></alt-trans></trans-unit>",
    '<trans-unit><target xml:lang="en">Com‧puter</target></trans-unit>',
  ])("1.2: %s", (units) => xml(version1(units)));

  test("2.0", () =>
    xml(
      '<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" srcLang="en" trgLang="de"><file><unit>' +
        "<originalData><data>Computer</data></originalData><segment><source>Computer</source>" +
        '<target><pc id="1">Com‧pu‧ter</pc><ph id="2"/> <mrk translate="no">Computer</mrk></target></segment>' +
        "<ignorable><target>Computer</target></ignorable></unit></file></xliff>",
    ));
});

describe("Android resources", () => {
  const resources = (body) =>
    `<resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2"><color name="a">computer</color>${body}</resources>`;
  const string = (value) => resources(`<string name="computer">${value}</string>`);
  const array = (item) => resources(`<string-array name="a"><item>${item}</item></string-array>`);

  test.each([
    string(String.raw`"Com‧pu‧ter\nCom‧pu‧ter\tK\u00f6‧ni‧gin \"Com‧pu‧ter\" \&quot;Com‧pu‧ter\'"`),
    string(String.raw`Compu\u00ADter`),
    string('%1$s Com‧pu‧ter <xliff:g id="a">Computer</xliff:g> <b>Com‧</b>pu‧ter'),
    string('<![CDATA[<a href="Computer" title="Computer">Com‧pu‧ter</a>]]>'),
    string('&lt;font color=\\"Computer\\">Com‧pu‧ter&lt;/font>'),
    string("@string/computer"),
    resources(
      '<string name="pref_key_a">computer</string><string name="key">A Com‧pu‧ter</string>',
    ),
    string(" ?computer"),
    string("<b>Com‧pu‧ter</b>? Com‧pu‧ter"),
    resources('<string name="a" translatable="false">Computer</string>'),
    resources('<plurals name="a"><item quantity="other">%d Com‧pu‧ter</item></plurals>'),
    resources('<item type="string" name="a">Com‧pu‧ter</item>'),
    resources('<style name="a"><item name="b">Computer</item></style>'),
    array("Computer"),
  ])("%s", (document) => xml(document, { lang: "de" }));

  test("an array gets breaks when it is asked for", () =>
    xml(array("Com‧pu‧ter"), { lang: "de", only: "string, plurals, string-array" }));
  test("tools:locale names the language", () =>
    xml('<resources tools:locale="de"><string name="a">Com‧pu‧ter</string></resources>'));
  test("strip takes out an escaped soft hyphen", () => {
    expect(strip(string(String.raw`Com\u00ADpu&#173;ter`), { from: "xml" })).toBe(
      string("Computer"),
    );
  });
  test("a string that is cut off keeps its text", () =>
    xml('<resources><string name="a">com‧puter <b>com‧puter\\'));
});

describe("base64", () => {
  const picture = Buffer.from(
    Array.from({ length: 700 }, (_, at) => (at % 9 < 6 ? 0 : at * 7)),
  ).toString("base64");
  const lines = (length, separator) =>
    picture.match(new RegExp(`.{1,${length}}`, "g")).join(separator);

  test.each([
    ["one line", picture],
    ["lines of 76", `\n${lines(76, "\n")}\n`],
    ["short indented lines", `\n\t\t${lines(28, "\r\n\t\t")}`],
    ["references for line ends", lines(52, "&#13;\n")],
    ["CDATA", `\n<![CDATA[${lines(64, "\n")}]]>`],
    ["letters alone", "AAAABCAYAAAAfFcSJAAAADUlEQVR"],
  ])("stays whole in any XML: %s", (_, data) => xml(`<a><b>${data}</b><c>com‧puter</c></a>`));

  test.each([
    "Donaudampfschifffahrtsgesellschaften",
    "RECHTSSCHUTZVERSICHERUNG",
    "Versicherung/Beratung/Verwaltung",
  ])("%s is a word", async (word) => {
    expect(await hyphenateChecked(`<a>${word}</a>`, { from: "xml", lang: "de" })).toContain(SHY);
  });
});

test.each([
  '<rss xml:lang="de"><channel><item><title>Com‧puter</title></item></channel></rss>',
  '<rss><channel xml:lang="de"><language>nl</language><description>Com‧puter</description></channel></rss>',
  "<rss><channel><language>de</language><item><title>Com‧puter</title></item><item><title>Com‧pu‧ter</title><language>nl</language></item></channel></rss>",
  '<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="de"><entry><title xml:lang="de">Com‧puter</title></entry></feed>',
  '<TEI><text xml:lang="de"><p>Com‧puter <foreign xml:lang="nl">Com‧pu‧ter</foreign></p></text></TEI>',
  '<note xml:lang="de">Com‧puter</note>',
  '<xliff><file target-language="de"><trans-unit><target xml:lang="de">Com‧puter</target></trans-unit></file></xliff>',
])("forceLang replaces the language of %s", (document) =>
  xml(document, { lang: "en", forceLang: true }),
);

test("a title in CDATA gets the character, since feed readers may show a reference there", () => {
  const item = (title, description) =>
    `<rss><item><title><![CDATA[${title}]]></title><description><![CDATA[${description}]]></description></item></rss>`;
  expect(hyphenate(item("computer", "computer"), { from: "xml", to: "entity" })).toBe(
    item(`com${SHY}puter`, "com&#173;puter"),
  );
});

test.each([
  ['<Document DOMVersion="8.0">', "ICML (InCopy)", "data"],
  [
    '<o:document xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0">',
    "flat OpenDocument",
    "data",
  ],
  [
    '<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">',
    "Microsoft Office XML",
    "data",
  ],
  ['<root><resheader name="version"/>', ".NET resources", "data"],
  [
    '<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android">',
    "Android manifest or layout",
    "data",
  ],
  ["<project><modelVersion>", "Maven project", "data"],
  ['<plist version="1.0">', "property list", "data"],
  ['<svg xmlns="http://www.w3.org/2000/svg">', "svg", "nothing"],
  ['<resources xmlns:android="a"><string name="a">', "Android resources", "strings"],
  ["<FictionBook>", "FB2", "book"],
  ["<rss>", "feed", "prose"],
  ["<Document><p>", undefined, undefined],
  ["<resources><resource>", undefined, undefined],
])("%s is known as %s", (head, name, holds) => {
  expect(kindOfXml(head)).toEqual(name && { name, holds });
});

test.each([
  "<p>in‧for‧ma‧tion<note>com‧puter</note></p>",
  "<p>a <tag>blog</tag><tag>yes‧ter‧day</tag></p>",
  "<p>a <b>in‧for‧m</b><i>a‧tion</i></p>",
])("unknown elements that touch: %s", (expected) => expectBreaks(expected, { from: "xml" }));

test("a para by itself is DocBook", () =>
  expectBreaks("<para>Won‧der‧ful <command>remember</command></para>", { from: "xml" }));
