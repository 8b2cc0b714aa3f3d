import { hyphenate, strip } from "shyphen";
import * as core from "shyphen/core";
import detector from "shyphen/detector";
import de from "shyphen/languages/de";
import { describe, expect, test } from "vitest";
import { hyphenateChecked, hyphenateInChunks } from "../support.js";

const TEXTS = {
  de: `Am frühen Morgen fuhren wir mit dem Fahrrad durch die verschlafene Altstadt, weil wir die
    Bäckerei noch vor den anderen Gästen erreichen wollten. Die Verkäuferin erzählte uns, dass ihre
    Familie das Geschäft schon seit hundert Jahren betreibt und sich seitdem kaum etwas verändert hat.`,
  fr: `Tôt le matin, nous avons traversé la vieille ville à bicyclette, parce que nous voulions arriver
    à la boulangerie avant les autres clients. La vendeuse nous a raconté que sa famille tient le
    magasin depuis une centaine d'années, et que presque rien n'a changé dans le quartier depuis lors.`,
  ru: `Ранним утром мы проехали на велосипедах через сонный старый город, потому что хотели добраться
    до пекарни раньше других посетителей. Продавщица рассказала нам, что её семья владеет этим
    магазином уже сто лет и что с того времени в нём почти ничего не изменилось.`,
};
const SWAHILI = `Asubuhi na mapema tulipita kwa baiskeli katika mji wa zamani, kwa sababu tulitaka kufika
  kwenye duka la mikate kabla ya wateja wengine. Muuzaji alituambia kwamba familia yake imekuwa na duka hilo
  kwa miaka mia moja, na kwamba tangu wakati huo karibu hakuna kitu kilichobadilika katika mtaa wote.`;
const ALBANIAN = `Herët në mëngjes kaluam me biçikletë nëpër qytetin e vjetër, sepse donim të arrinim te
  furra e bukës para klientëve të tjerë. Shitësja na tregoi se familja e saj e mban dyqanin prej njëqind
  vjetësh dhe se që nga ajo kohë nuk ka ndryshuar pothuajse asgjë në të gjithë lagjen.`;

function run(text, options) {
  const warnings = [];
  const onWarning = ({ code }) => warnings.push(code);
  return { output: hyphenate(text, { lang: "auto", onWarning, ...options }), warnings };
}

describe('lang: "auto"', () => {
  test.each(Object.entries(TEXTS))("finds %s, and keeps the promises", async (lang, text) => {
    expect(await hyphenateChecked(text, { lang: "auto" })).toBe(hyphenate(text, { lang }));
    expect(run(text).warnings).toEqual([]);
  });

  test.each([
    ["html", `<nav>Home</nav><script>var the = "and of";</script><p>${TEXTS.de}</p>`],
    [
      "markdown",
      `# Titel\n\n\`\`\`\nthe code and the rest\n\`\`\`\n\n${TEXTS.de.replace(/ +/g, " ")}`,
    ],
    ["xml", `<rss><channel><item><description>${TEXTS.de}</description></item></channel></rss>`],
  ])("reads the prose of %s", async (from, text) => {
    expect(await hyphenateChecked(text, { lang: "auto", from })).toBe(
      hyphenate(text, { lang: "de", from }),
    );
  });

  test("knows a language by franc's code for one of its dialects", () => {
    expect(run(ALBANIAN)).toEqual({ output: hyphenate(ALBANIAN, { lang: "sq" }), warnings: [] });
  });

  test.each(["Wiederholung", "Die Verkäuferin erzählte", SWAHILI])(
    "adds no breaks, and warns, when it is unsure: %.25s",
    (text) => expect(run(text)).toEqual({ output: text, warnings: ["UNDETECTED_LANGUAGE"] }),
  );

  test("chooses once for a long document, wherever that is cut", async () => {
    const text = `${TEXTS.de}\n\n`.repeat(20) + `${TEXTS.fr}\n\n`.repeat(40);
    const output = hyphenate(text, { lang: "de" });
    expect(run(text).output).toBe(output);
    expect(run(output).output).toBe(output);
    expect(await hyphenateInChunks(text.match(/.{1,97}/gs), { lang: "auto" })).toBe(output);
    expect(strip(output, { lang: "auto" })).toBe(text);
  });

  test("leaves declared languages as they are, and does not count their text", () => {
    const page = `<blockquote lang="fr">${TEXTS.fr.repeat(3)}</blockquote><p>${TEXTS.de}</p>`;
    expect(run(page, { from: "html" }).output).toBe(hyphenate(page, { from: "html", lang: "de" }));
  });

  test("with forceLang, replaces the language of the document", () => {
    const page = `<html lang="en"><p>${TEXTS.de}</p><p lang="en">Wiederholung</p>`;
    const options = { from: "html", forceLang: true };
    expect(run(page, options).output).toBe(hyphenate(page, { ...options, lang: "de" }));
  });

  test("judges a heading by the text that `only` excludes", async () => {
    const page = `<meta charset=utf-8><h1>Einkommensteuer</h1><p>${TEXTS.de}</p>`;
    const options = { from: "html", only: "h1", compoundsOnly: true };
    expect(await hyphenateChecked(page, { ...options, lang: "auto" })).toContain("men\xadsteuer");
  });

  test('takes "und" for no declaration', () => {
    const { output } = run(`<html lang="und">${TEXTS.de}`, { from: "html" });
    expect(output).toContain(hyphenate(TEXTS.de, { lang: "de" }));
  });

  test("uses the settings of the language that it finds", () => {
    const options = { byLanguage: { de: { leftMin: 5 } }, exceptions: ["Fahrrad"] };
    expect(run(TEXTS.de, options).output).toBe(hyphenate(TEXTS.de, { ...options, lang: "de" }));
  });

  test("refuses patterns, which would belong to no language", () => {
    expect(() => run("word", { patterns: ["a1b"] })).toThrow(/byLanguage/);
  });

  test("in a bundle, needs the detector and the language", () => {
    const options = { lang: "auto", dictionaries: [de] };
    expect(() => core.hyphenate("word", options)).toThrow(/shyphen\/detector/);
    expect(core.hyphenate(TEXTS.de, { ...options, detector })).toBe(run(TEXTS.de).output);
    expect(core.hyphenate(TEXTS.fr, { ...options, detector })).toBe(TEXTS.fr);
  });
});
