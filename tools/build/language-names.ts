// The names under which a language can be imported. Unlike `lang`, an import cannot fall back to a
// shorter tag or ignore case, so each usual way to write a tag needs a module.

import { catalogue } from "../../src/languages/catalogue.js";
import { aliases } from "../../src/languages/conventions.js";

/** The regions of a language besides its likeliest, which `Intl` knows. */
const MORE_REGIONS: Readonly<Record<string, string>> = {
  ca: "ad",
  de: "at be ch li lu",
  el: "cy",
  en: "ca ph",
  es: "419 ar bo cl co cr cu do ec gt hn mx ni pa pe pr py sv us uy ve",
  fr: "be ca ch lu mc",
  hr: "ba",
  it: "ch",
  nl: "be sr",
  pt: "ao mz pt",
  ro: "md",
  ru: "by kz ua",
  sq: "mk xk",
  sr: "ba me",
  sv: "fi",
  ta: "lk",
};
/** ISO 639-2, in both its forms. */
const THREE_LETTERS = `afr alb amh arm asm baq bel ben bos bul cat ces chu cym cze dan deu dut ell
  eng epo est eus fin fra fre geo ger gle glg gre guj hin hrv hun hye ice ina
  ind isl ita kan kat kaz kur lat lav lit mac mal mar mkd mon nld nno nob nor
  oci ori pan pli pol por roh ron rum rus san slk slo slv spa sqi srp swe tam
  tel tha tir tuk tur ukr wel`.split(/\s+/);
const LONGER_TAGS = [
  "de-at-1901",
  "de-at-1996",
  "de-ch-1996",
  "de-de-1901",
  "de-de-1996",
  "sr-cyrl-rs",
  "sr-latn-rs",
];

/**
 * Our own tags and aliases are in lower case, and the others in their usual case. No two may differ
 * only in case, as some file systems take those for one file. So package.json maps "en-US" to "en-us".
 */
export function moduleNames(): string[] {
  const known = [...catalogue.map(({ tag }) => tag), ...Object.keys(aliases), ...THREE_LETTERS];
  const longer = [...known.filter((tag) => tag.length === 2).flatMap(withRegions), ...LONGER_TAGS];
  return [...known, ...longer.filter((tag) => !known.includes(tag)).map(inUsualCase)];
}

function withRegions(language: string): string[] {
  const likeliest = new Intl.Locale(language).maximize().region?.toLowerCase();
  const regions = [likeliest ?? [], MORE_REGIONS[language]?.split(" ") ?? []].flat();
  return regions.map((region) => `${language}-${region}`);
}

/** A script has one capital and a region two: `sr-Cyrl-RS`. */
function inUsualCase(tag: string): string {
  return tag.replace(/(?<=-)(?:[a-z]{2}\b|[a-z](?=[a-z]{3}\b))/g, (it) => it.toUpperCase());
}
