import { createRequire } from "node:module";
import { createHyphenator, hyphenate } from "shyphen";
import { describe, expect, test, vi } from "vitest";
import { FIELDS } from "../../nodes/editor/settings-fields.js";
import { bookOf, textsOf } from "./support-placeholder.js";
import { helper, shown, startFlow, until } from "./support.js";

describe("one message", () => {
  test.each([
    [{}, "hyphenation", "hy‧phen‧ation"],
    [{ lang: "de" }, "Silbentrennung", "Sil‧ben‧tren‧nung"],
    [{ to: "tex" }, "hyphenation", "hy\\-phen\\-ation"],
    [{ from: "html", to: "entity", mark: "-" }, "hyphenation", "hy&shy;phen&shy;ation"],
    [{ mark: "1" }, "hyphenation", "hy1phen1ation"],
    [
      { action: "strip", to: "tex", lang: "?" },
      "<p>hy&shy;phen\u00adation</p>",
      "<p>hyphenation</p>",
    ],
    [{ lang: "", from: "", to: "", property: "", settings: "" }, "hyphenation", "hy‧phen‧ation"],
    [{}, "<p>hyphenation <code>hyphenation</code>", "<p>hy‧phen‧ation <code>hyphenation</code>"],
    [{ from: "text" }, "<code> hyphenation", "<code> hy‧phen‧ation"],
    [{}, "", ""],
  ])("%j makes of %j %j", async (properties, payload, expected) => {
    const { ask } = await startFlow(properties);
    expect(shown([await ask({ payload })])).toEqual([expected]);
  });

  test("changes the chosen property alone, and passes a message without it", async () => {
    const { ask } = await startFlow({ property: "article.title", mark: "-" });
    const rest = { _msgid: "1", payload: "hyphenation" };
    expect(await ask({ ...rest })).toEqual(rest);
    expect(await ask({ ...rest, article: { title: "hyphenation", id: 7 } })).toEqual({
      ...rest,
      article: { title: "hy-phen-ation", id: 7 },
    });
  });

  test("gives an array for an array, and a Buffer in its own encoding for a Buffer", async () => {
    const { ask } = await startFlow();
    const utf16 = (text) => Buffer.from(`\ufeff${text}\r\n`, "utf16le");
    const { payload } = await ask({ payload: ["hyphenation", utf16("hyphenation")] });
    expect(payload).toEqual([hyphenate("hyphenation"), utf16(hyphenate("hyphenation"))]);
    expect((await ask({ payload: Buffer.alloc(0) })).payload).toEqual(Buffer.alloc(0));
  });

  test.each(["Some hyphenation", Buffer.from("Some hyphenation")])("lists tokens", async (text) => {
    const { ask } = await startFlow({ action: "tokens" });
    expect((await ask({ payload: text })).payload).toEqual([
      ...createHyphenator().tokens("Some hyphenation"),
    ]);
  });

  test.each([
    { headers: { "Content-Type": "text/markdown" } },
    { req: { headers: { "content-type": "text/markdown" } } },
    { filename: "no/such/notes.md" },
  ])("takes the format from %j", async (hints) => {
    const { ask } = await startFlow();
    const result = await ask({ payload: "hyphenation `a hyphenation`", ...hints });
    expect(shown([result])).toEqual(["hy‧phen‧ation `a hyphenation`"]);
  });

  test("takes a Buffer's charset from the content type", async () => {
    const { ask } = await startFlow({ lang: "de" });
    const { payload } = await ask({
      payload: Buffer.from("Übergrößen", "latin1"),
      headers: { "content-type": 'text/plain; charset="ISO-8859-1"' },
    });
    expect(payload.toString("latin1")).toBe("Über\u00adgrö\u00adßen");
  });

  test("lets other work run during a large payload, and keeps the order", async () => {
    const { send, outputs } = await startFlow();
    const large = "Hyphenation improves 😀 narrow columns.\n".repeat(50_000);
    send({ payload: large }, { payload: "small" });
    let turns = 0;
    for (; outputs.length < 2; turns++) await new Promise(setImmediate);
    expect(turns).toBeGreaterThan(30);
    expect(outputs[0].payload === hyphenate(large)).toBe(true);
    expect(outputs[1].payload).toBe("small");
  });
});

describe("Markdown of several slices", () => {
  const text = "Übermäßige hyphenation and `hyphenation`.\n\n".repeat(1500);
  const options = { from: "markdown", lang: "de" };

  test("gives what the library gives", async () => {
    const { ask } = await startFlow(options, { exceptions: "hyph-enation" });
    const expected = hyphenate(text, { ...options, exceptions: ["hyph-enation"] });
    const { payload } = await ask({ payload: [text, Buffer.from(text)] });
    expect(payload[0]).toBe(expected);
    expect(payload[1].equals(Buffer.from(expected))).toBe(true);
  });

  test("brings its warnings and errors back", async () => {
    const { node, send, errors } = await startFlow(options);
    send({ payload: `---\nlang: tlh\n---\n${text}` }, { payload: Buffer.from(text, "latin1") });
    expect((await until(errors, 1))[0].error.code).toBe("BAD_ENCODING");
    expect(node.warn.lastCall.args[0]).toContain('"tlh"');
  });
});

describe("the language", () => {
  test.each(["msg", "flow", "global", "env"])("comes from %s", async (langType) => {
    const { node, ask } = await startFlow({ lang: "TAG", langType });
    expect(shown([await ask({ payload: "hyphenation" })])).toEqual(["hy‧phen‧ation"]);
    if (langType === "env") vi.stubEnv("TAG", "de");
    else node.context()[langType]?.set("TAG", "de");
    const result = await ask({ payload: "Silbentrennung", TAG: langType === "msg" ? "de" : "fr" });
    vi.unstubAllEnvs();
    expect(shown([result])).toEqual(["Sil‧ben‧tren‧nung"]);
  });

  test.each(["../../package.json", { tag: "de" }])("cannot be %j", async (lang) => {
    const { send, errors } = await startFlow({ lang: "lang", langType: "msg" });
    send({ payload: "hyphenation", lang });
    expect((await until(errors, 1))[0].error.code).toBe("UNKNOWN_LANGUAGE");
  });
});

describe("shared settings", () => {
  test.each([
    [{ leftMin: "3", rightMin: "", name: "mine" }, "hyphenation", "hyphen‧ation"],
    [{ leftMin: 3, capitals: false }, "Hyphenation hyphenation", "Hyphenation hyphen‧ation"],
    [{ rightWords: "1" }, "hyphenation hyphenation", "hy‧phen‧ation hyphenation"],
    [{ exceptions: "% mine\r\nhyph-enation\r\n" }, "hyphenation", "hyph‧enation"],
    [{ exceptions: ["hyph-enation"], patterns: "x9x" }, "hyphenation", "hyph‧enation"],
    [{ patterns: "yp9h" }, "hyphenation", "hy‧p‧hen‧ation"],
    [{ skip: "b, i" }, "<p><i>hyphenation</i> table", "<p><i>hyphenation</i> ta‧ble"],
    [
      { features: '{ "title": { "leftMin": 3 } }', rules: [{ match: "b", use: "title" }] },
      "<p><b>hyphenation</b> hyphenation",
      "<p><b>hyphen‧ation</b> hy‧phen‧ation",
    ],
  ])("%j", async (settings, payload, expected) => {
    const { ask } = await startFlow({}, settings);
    expect(shown([await ask({ payload })])).toEqual([expected]);
  });
});

test("the dialogs have a field for each option that a flow can use", () => {
  const schema = createRequire(import.meta.url)("shyphen/schema.json");
  const ofTheNode = ["fields", "lang", "forceLang", "from", "to", "mark"];
  expect([...ofTheNode, ...Object.keys(FIELDS)].sort()).toEqual(
    Object.keys(schema.properties)
      .filter((name) => !["$schema", "dictionaries"].includes(name))
      .sort(),
  );
});

describe("errors", () => {
  test.each([
    [{}, undefined, 42, "BAD_INPUT", /not-text/],
    [{}, undefined, ["hyphenation", null], "BAD_INPUT", /item 1/],
    [{}, undefined, Buffer.of(97, 0xff, 97), "BAD_ENCODING", /offset 1.*the Encoding setting/],
    [{ lang: "german" }, undefined, "a", "UNKNOWN_LANGUAGE", /did you mean/],
    [{ action: "strap" }, undefined, "a", "BAD_OPTION", /did you mean "strip"/],
    [{ settings: "gone" }, undefined, "a", "BAD_CONFIG", /no-settings/],
    [{}, { patterns: "a1b\nc12d" }, "a", "BAD_PATTERN", /patterns:2/],
    [{}, { method: "./plug-in.js" }, "a", "BAD_OPTION", /"method"/],
  ])("%j with %j refuses %j", async (properties, settings, payload, code, message) => {
    const { node, send, outputs, errors } = await startFlow(properties, settings);
    send({ payload, topic: "kept" });
    const [caught] = await until(errors, 1);
    expect(caught).toMatchObject({ payload, topic: "kept", error: { code } });
    expect(caught.error.message).toMatch(message);
    expect(outputs).toEqual([]);
    expect(node.status.lastCall.args[0].fill).toBe("red");
  });

  test.each([
    [{ skip: "p[" }, "BAD_SELECTOR"],
    [{ encoding: "latin-99" }, "BAD_OPTION"],
  ])("%j is reported at deploy, and refuses plain text too", async (settings, code) => {
    const { node, send, errors } = await startFlow({}, settings);
    expect(node.error.lastCall.args[0].code).toBe(code);
    send({ payload: "table" });
    expect((await until(errors, 1))[0].error.code).toBe(code);
  });

  test("the node works on, and says so", async () => {
    const { node, send, ask } = await startFlow();
    send({ payload: 42 });
    expect(shown([await ask({ payload: "table" })])).toEqual(["ta‧ble"]);
    await vi.waitFor(() => expect(node.status.lastCall.args[0].fill).toBe("green"));
  });

  test("a node that is closed in mid-work sends nothing", async () => {
    const { node, send } = await startFlow();
    const sent = vi.spyOn(node, "send");
    const completed = vi.spyOn(node, "_complete");
    send({ payload: "hyphenation ".repeat(500_000) });
    await helper.unload();
    await vi.waitFor(() => expect(completed).toHaveBeenCalledWith(expect.anything(), undefined));
    expect(sent).not.toHaveBeenCalled();
  });
});
