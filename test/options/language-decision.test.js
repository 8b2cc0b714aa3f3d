import { hyphenate } from "shyphen";
import detector from "shyphen/detector";
import { expect, test } from "vitest";
import { fullPlatform } from "../../dist/api/platform.js";
import { Setup } from "../../dist/engine/setup.js";
import { Converters } from "../../dist/files/converters.js";
import { expectBreaks } from "../support.js";

function decide(text, options, outerLanguage) {
  const [decisions, codes] = [[], []];
  const onWarning = ({ code }) => codes.push(code);
  const shell = { outerLanguage, onLanguage: (it) => decisions.push(it) };
  const setup = new Setup({ mark: "-", ...options, onWarning }, fullPlatform, undefined, shell);
  return { output: setup.start("hyphenate").end(text), decisions, codes };
}

const PAGE = '<html lang="de"><p>Material';
const path = (tag) => ({ tag, source: "path" });
const [GERMAN, ENGLISH] = ["Ma-te-ri-al", "Ma-te-r-ial"];

test.each([
  ["declared", "de-1996", GERMAN, PAGE, { from: "html", lang: "en" }, path("fr")],
  ["forced", "en-us", ENGLISH, PAGE, { from: "html", lang: "en", forceLang: true }],
  ["forced", "en-us", ENGLISH, "Material", { lang: "en", forceLang: true }, path("de")],
  ["header", "de-1996", GERMAN, "Material", { lang: "en" }, { tag: "de", source: "header" }],
  ["option", "de-1996", GERMAN, "Material", { lang: "de" }],
  ["detected", "de-1996", GERMAN, "Das ist nicht unser Material", { detectAmong: ["de", "fr"] }],
  [
    "undetected",
    undefined,
    "Material",
    '<html lang="und"><p>Material',
    { from: "html", lang: "auto" },
  ],
  ["default", "en-us", ENGLISH, "Material", {}],
])("the reason %s goes with the breaks of %s", (reason, language, word, text, options, outer) => {
  const { output, decisions } = decide(text, options, outer);
  expect(decisions).toMatchObject([{ reason, language }]);
  expect(output).toContain(word);
});

test("each record is reported in order, and then the document", () => {
  const records = [{ t: "Das ist nicht unser Haus" }, { id: 1 }, { t: "Maison", l: "fr" }];
  const options = { from: "json", langField: "l", detectAmong: ["de", "en"] };
  expect(decide(JSON.stringify(records), options).decisions).toEqual([
    { language: "de-1996", reason: "detected", record: 0 },
    { language: "fr", tag: "fr", reason: "declared", record: 2 },
    { language: "de-1996", reason: "detected" },
  ]);
});

test.each([
  ["pt", { lang: "de" }, ["OVERRULED_LANGUAGE"]],
  ["cr", {}, ["UNKNOWN_LANGUAGE", "OVERRULED_LANGUAGE"]],
  ["de-AT", { lang: "de" }, []],
  ["pt", {}, []],
])("a path that names %s, with %o, warns of %o", async (tag, options, expected) => {
  const codes = [];
  const setup = new Setup({ ...options, onWarning: ({ code }) => codes.push(code) }, fullPlatform);
  const head = Buffer.from('{"title":"Einstellungen"}');
  const file = { format: "json", path: `locales/${tag}.json`, head };
  (await new Converters(setup).start("hyphenate", file)).end(head);
  expect(codes).toEqual(expected);
});

test("the first of two declarations counts", () => {
  const meta = (lang) => `<meta http-equiv="content-language" content="${lang}">`;
  return expectBreaks(`${meta("de")}${meta("en")}<p>Ma‧te‧ri‧al`, { from: "html" });
});

test("the detector is not sure without a clear lead", () => {
  const spanish =
    "La comisión considera que las condiciones de este programa son importantes para todos los países. ";
  const portuguese =
    "A comissão considera que as condições deste programa são importantes para todos os países. ";
  expect(detector.detect(spanish.repeat(3))).toBe("es");
  expect(detector.detect((spanish + portuguese).repeat(2))).toBeUndefined();
  expect(hyphenate("comisión", { lang: "auto" })).toBe("comisión");
});

test.each([
  ["html", "---\nhyphenate: false\n---\n<p>table"],
  ["markdown", "---\nhyphenate: false\n---\ntable"],
])("front matter that opts out of %s is reported", (from, page) => {
  expect(decide(page, { from })).toMatchObject({ output: page, codes: ["LEFT_ALONE"] });
});
