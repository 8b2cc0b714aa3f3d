import { hyphenate, hyphenateFields, strip } from "shyphen";
import { createHyphenateStream } from "shyphen/stream";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { expectBreaks, hyphenateInChunks, SHY, singleBytes } from "../support.js";

const from = "json";
const expectJson = (value, options) => expectBreaks(JSON.stringify(value), { from, ...options });
const shown = (text) => text.replaceAll(SHY, "‧");

function warningsOf(text, options) {
  const warnings = [];
  hyphenate(text, { from, lang: "en", ...options, onWarning: (it) => warnings.push(it) });
  return warnings;
}

describe("the syntax", () => {
  test.each([
    '{ "hyphenation" :\t"Hy‧phen‧ation" , "n": [1.50, -0, 1E+400, true, null, {}, []] }\r\n',
    '\ufeff{"a": "Hy‧phen‧ation", "a": "Ta‧ble"}',
    '{"a": "Hy‧phen‧ation"}\n\n{"a": "Ta‧ble"}\r\n["Ta‧ble"]\n"ta‧ble"\n7',
    String.raw`["one\nhy‧phen‧ation\t\"ta‧ble\" a\/b \ud83d\ude00 ta‧ble \ud800"]`,
    "",
  ])("keeps every byte of %j", (text) => expectBreaks(text, { from }));

  test("decodes escapes before it looks for words", () =>
    expectBreaks(String.raw`["\u00dcber‧gr\u00F6‧\u00dfen"]`, { from, lang: "de" }));

  test("writes entity output as an escape, which a second run and strip know", () => {
    const output = hyphenate('["Table", "<b>Table</b>"]', { from, to: "entity" });
    expect(output).toBe(String.raw`["Ta\u00adble", "<b>Ta\u00adble</b>"]`);
    expect(hyphenate(output, { from })).toBe(output);
    expect(strip(output, { from })).toBe('["Table", "<b>Table</b>"]');
  });

  test("escapes a mark for the JSON, and for the HTML in it", () => {
    const output = hyphenate('["Table", "<b>Table</b>"]', { from, mark: '"<\\\n' });
    expect(JSON.parse(output)).toEqual(['Ta"<\\\nble', '<b>Ta"&lt;\\\nble</b>']);
  });

  test("ties spaces, but no line end", () => {
    const options = { from, rightWords: 2, rightChars: "word" };
    expect(JSON.parse(hyphenate(String.raw`["a b", "a\nb"]`, options))).toEqual([
      "a\u00a0b",
      "a\nb",
    ]);
  });

  test.each([
    [
      '{"a": 1,}',
      'line 1, column 9: not valid JSON: expected a name in double quotes, but found "}"',
    ],
    ['{\r\n  "a": 1\r\n  "b": 2}', 'line 3, column 3: not valid JSON: expected "," or "}"'],
    ['\ufeff{"a" 1}', 'line 1, column 6: not valid JSON: expected ":"'],
    ["[1, 01]", 'line 1, column 5: not valid JSON: expected a value, but found "01"'],
    ["[1}", 'line 1, column 3: not valid JSON: expected "," or "]"'],
    ["{}\n{} {}", "line 2, column 4: not valid JSON: expected the end of the line"],
    ['{"a": [\n', "line 2, column 1: not valid JSON: expected a value, but found the end"],
    ['["a", "open', "line 1, column 7: not valid JSON: this string has no closing quote"],
    ['["a\nb"]', "line 1, column 4: not valid JSON: the line ends inside a string"],
    ['["a\tb"]', "line 1, column 4: not valid JSON: the control character"],
    ['["a\\u00zz"]', "line 1, column 4: not valid JSON: this backslash starts no valid escape"],
    ["// note\n{}", "JSON has no comments"],
    ["tru", 'but found "tru"'],
  ])("refuses %j, however it is cut", async (text, message) => {
    const error = { code: "BAD_INPUT", message: expect.stringContaining(message) };
    expect(() => hyphenate(text, { from })).toThrow(expect.objectContaining(error));
    expect(() => strip(text, { from })).toThrow(message);
    await expect(hyphenateInChunks(singleBytes(text), { from })).rejects.toMatchObject(error);
  });

  test("takes 10,000 levels, and no more", () => {
    const nested = (depth) => `${"[".repeat(depth)}"table"${"]".repeat(depth)}`;
    expect(hyphenate(nested(10_000), { from })).toContain(`ta${SHY}ble`);
    expect(() => hyphenate(nested(10_001), { from })).toThrow("10,000 levels");
  });

  test.each([
    ["NDJSON", "", '{"title": "Hyphenation"}\n', 1],
    ["an array", "[", '{"title": "Hyphenation"},', 1],
    ["a feed", '{"language": "en", "items": [', '{"content_text": "Hyphenation"},', 1],
    ["an object that may yet be a feed", '{"a": [', '{"title": "Hyphenation"},', 45_000],
  ])("gives output before the end of %s", (_name, start, record, count) => {
    const stream = createHyphenateStream({ from });
    stream.write(start + record.repeat(count));
    expect(String(stream.read())).toContain(`Hy${SHY}phen`);
    stream.destroy();
  });
});

describe("a catalogue", () => {
  test("has breaks in what reads as prose", () =>
    expectJson({
      menu: { preferences: "Pref‧er‧ences", more: "&Pref‧er‧ences…", kind: "Un‧known el‧e‧ment" },
      label: "pref‧er‧ences",
      viewer: "PDF-Doc‧u‧ment",
      steps: ["Se‧lect a ta‧ble"],
      "Enter the URL": "En‧ter the ad‧dress",
    }));

  test.each([
    ...["id", "ID", "slug", "url", "user_id", "imageUrl", "className", "key", "@type"].map(
      (name) => ({ [name]: "Hyphenation matters" }),
    ),
    ...[
      "published",
      "PUBLISHED",
      "getting-started",
      "BlogPosting",
      "snake_casing",
      "articles/hyphenation",
      "https://example.org/hyphenation",
      "September 21, 2026",
      '["Hyphenation", "Typography"]',
    ].map((value) => ({ value })),
    { cssClass: "container primary", rel: "noopener noreferrer", style: "position: absolute" },
    { fontFamily: "Helvetica Neue", tags: ["machine learning"] },
    { type: "Article", status: "Published", tags: ["Typography"], password: "Sunshine" },
    { scripts: { build: "webpack production" }, "@title": { description: "Translators only" } },
  ])("leaves %j alone", (value) => expectJson(value));

  test("takes an ARB file's language", () =>
    expectJson({ a: "Sil‧ben‧tren‧nung Sei‧te", "@@locale": "de" }));

  test("takes the language of each of several ARB catalogues", () =>
    expectJson([
      { a: "Com‧pu‧ter Sei‧te", "@@locale": "de" },
      { "@@locale": "en", a: "com‧puter pages" },
    ]));

  test("does not take a label for a language", () =>
    expectJson({ language: "Sprache", a: "Sei‧te" }, { lang: "de" }));

  test("says so if nothing reads as prose", () => {
    expect(warningsOf('{"id": "table"}')).toMatchObject([{ code: "LEFT_ALONE" }]);
    expect(warningsOf('{"id": "table", "a": "Table"}')).toEqual([]);
  });
});

describe("fields", () => {
  const changed = (fields) => {
    const document = {
      title: "table",
      "a.b": "table",
      items: [{ title: "table", id: "table" }, { title: "table" }],
      body: { text: "table", id: "table", lines: ["A table"] },
    };
    const paths = (value, path) =>
      typeof value === "string"
        ? value.includes(SHY)
          ? [path.join(" ")]
          : []
        : Object.entries(value).flatMap(([key, inner]) => paths(inner, [...path, key]));
    return paths(JSON.parse(hyphenate(JSON.stringify(document), { from, fields })), []);
  };
  const TITLES = ["items 0 title", "items 1 title"];

  test.each([
    ["title", ["title", ...TITLES]],
    [
      ["id", "text"],
      ["items 0 id", "body text", "body id"],
    ],
    ...["items.title", "items[].title", "items[*].title", "$.items.*.title", "/items/*/title"].map(
      (path) => [path, TITLES],
    ),
    ["items[1].title", ["items 1 title"]],
    ["$.title", ["title"]],
    ["a.b", ["a.b"]],
    ["body", ["body text", "body lines 0"]],
    ["*.id", ["items 0 id", "body id"]],
  ])("%j chooses %j", (fields, expected) => expect(changed(fields)).toEqual(expected));

  test("* chooses all", () => expect(changed("*")).toHaveLength(8));

  test("a path starts at each record", () =>
    expectBreaks('{"a": {"b": "ta‧ble"}}\n[{"a": {"b": "ta‧ble"}}]', { from, fields: "a.b" }));

  test("a name that matches nothing is reported", () =>
    expect(warningsOf('{"title": "table"}', { fields: "titel" })[0].message).toContain('"titel"'));

  test("a query is refused", () =>
    expect(() => hyphenate("{}", { from, fields: "$..title" })).toThrow(/"fields" cannot take/));
});

describe("a JSON Feed", () => {
  const version = "https://jsonfeed.org/version/1.1";
  const feed = {
    title: "Silbentrennung heute",
    description: "Sei‧te",
    items: [
      {
        title: "Sei‧te",
        summary: "sei‧te",
        content_text: "Sei‧te",
        content_html: '<p title="Seite">Sei‧te <code>Seite</code> <i lang="en">ta‧ble</i>',
        authors: [{ name: "Erika Mustermann" }],
        tags: ["Schöne Seiten"],
        _extension: { title: "Schöne Seiten" },
      },
      { title: "hy‧phen‧ation", language: "en" },
      { title: "Sei‧te" },
    ],
  };

  test("has prose in its own fields and languages, wherever it names them", async () => {
    await expectJson({ version, language: "de", ...feed });
    await expectJson({ ...feed, language: "de", version }, { lang: "fr" });
  });

  test("lets forceLang replace its own language, but not an item's", () =>
    expectJson({ version, language: "fr", ...feed }, { lang: "de", forceLang: true }));

  test("keeps its languages when fields are named", () =>
    expectJson(
      { version, language: "de", title: "Sei‧te", description: "Seite" },
      { fields: "title" },
    ));

  test("does not lend its language to the next record", () => {
    const first = JSON.stringify({ version, language: "de", description: "Sei‧te" });
    return expectBreaks(`${first}\n{"a": "Hy‧phen‧ation"}`, { from });
  });
});

describe("a message", () => {
  test.each([
    "{{username}} {{- username}} {{amount, currency(minimumFractionDigits: 2)}} ta‧ble",
    "{username} ${username} #{username} %{username} {amount, number, ::currency/EUR} ta‧ble",
    "%s %1$s %-10.2lld %(username)s %<username>s %username% %#@documents@ ta‧ble",
    '$t(common.preferences, {"context": ":)", "another": "{{count}}"}) ta‧ble',
    "@:common.preferences @.capitalize:preferences :attribute “:attribute” $username$ ta‧ble",
    "__username__ <username> <%= username %> <1>ta‧ble</1> [gallery] [/gallery] `command`",
    "[ta‧ble](preferences) [ta‧ble ta‧ble]",
    "{count, plural, offset:1 =0 {ta‧ble} one {# ta‧ble} other {{count} ta‧bles}} ta‧ble",
    "{gender, select, feminine {{n, selectordinal, other {ta‧ble}}} masculine {<b>ta‧ble</b>}}",
    "{n, plural, one {'}' ta‧ble '{' isn't ta‧ble} other {ta‧ble}}",
    "ta‧ble {n, plural, one {ta‧ble} broken selector {table}} table",
    "ta‧ble {anything in braces} ta‧ble",
    "{unclosed ta‧ble",
    ".match $gender\nmasculine {{table}}",
    "See https://example.org/{language}/documentation?q=a%20-hyphenation ta‧ble",
    '<a href="{link}" title="table">ta‧ble</a> <code>{</code> <pre>} table</pre> ta‧ble',
    "<b>hy‧phen‧</b>ation",
  ])("%j", (message) => expectJson({ message }));

  test("keeps its placeholders whole even with protect off", () =>
    expectJson(["{username} %(username)s $t(preferences) :attribute ta‧ble"], { protect: false }));

  test.each(["Wi‧der‧&ru‧fen", "Ein‧ste&l‧lun‧gen", "Gr&ouml;‧&szlig;en", "Le‧ser:in‧nen"])(
    "has one word in %j",
    (message) => expectJson({ message: `a ${message}` }, { lang: "de" }),
  );

  test("ends its elements", () => expectJson(["<code>table", "Ta‧ble", "<!-- a", "Ta‧ble"]));

  test("keeps a soft hyphen in an attribute from strip", () =>
    expect(shown(strip(`["<a title='a${SHY}b'>ta&shy;ble"]`, { from }))).toBe(
      `["<a title='a‧b'>table"]`,
    ));
});

describe("hyphenateFields", () => {
  const mark = "-";

  test("returns a copy, in which other values are the same", () => {
    const rest = { date: new Date(0), image: Buffer.from("table"), tags: new Set(["A table"]) };
    const odd = { count: 1n, missing: undefined, read: () => 0, [Symbol.for("a")]: "A table" };
    const articles = [{ title: "Table", link: "A table", ...rest, ...odd }, null];
    const result = hyphenateFields(Object.freeze(articles), { fields: "title", mark });
    expect(result).toStrictEqual([{ ...articles[0], title: "Ta-ble" }, null]);
    expect(result[0].date).toBe(rest.date);
    expect(result[0].image).toBe(rest.image);
    expect(articles[0].title).toBe("Table");
  });

  test("chooses as the JSON reader does", () => {
    const value = { id: "Table", text: '<p class="table">"Table"\n{count}', list: [1, "A table"] };
    expect(hyphenateFields(value)).toEqual(JSON.parse(hyphenate(JSON.stringify(value), { from })));
    expect(hyphenateFields(value, { fields: "list.1", mark }).list).toEqual([1, "A ta-ble"]);
  });

  test("writes entity output as for plain text", () =>
    expect(hyphenateFields({ a: "A table" }, { to: "entity" })).toEqual({ a: "A ta&shy;ble" }));

  test("keeps circles, and treats an object in two places by each path", () => {
    const shared = { title: "table" };
    const feed = { first: shared, second: shared, items: [] };
    feed.items.push({ feed });
    const result = hyphenateFields(feed, { fields: "second.title", mark });
    expect([result.first.title, result.second.title]).toEqual(["table", "ta-ble"]);
    expect(result.items[0].feed).toBe(result);
  });

  test("reads records of any class or realm, but no instance inside them", () => {
    class Article {
      title = "Table";
    }
    const inner = new Article();
    const [article] = hyphenateFields([Object.assign(new Article(), { inner })], { mark });
    expect(article).toBeInstanceOf(Article);
    expect(article).toMatchObject({ title: "Ta-ble", inner: { title: "Table" } });
    const foreign = runInNewContext('({ a: { title: "Table" } })');
    expect(hyphenateFields(foreign, { mark }).a.title).toBe("Ta-ble");
  });

  test("takes __proto__ as a name like any other", () => {
    const result = hyphenateFields(JSON.parse('{"__proto__": {"title": "Table"}}'), { mark });
    expect(JSON.stringify(result)).toBe('{"__proto__":{"title":"Ta-ble"}}');
  });

  test("refuses an output that fields cannot hold, and endless depth", () => {
    expect(() => hyphenateFields({}, { to: "json" })).toThrow(/"soft" or "entity"/);
    let deep = [];
    for (let level = 0; level < 10_000; level++) deep = [deep];
    expect(() => hyphenateFields(deep)).toThrow("10,000 levels");
  });
});
