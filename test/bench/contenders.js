// Each contender is set up as its own documentation shows, with no more than it needs.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

const TAGS = {
  en: { hyphenopoly: "en-us", hyphen: "en-us", hypher: "en-us" },
  de: { hyphenopoly: "de", hyphen: "de", hypher: "de" },
  ru: { hyphenopoly: "ru", hyphen: "ru", hypher: "ru" },
};

export const LANGUAGES = Object.keys(TAGS);

/** By name: loads the library and returns its function for a text, and one to split a word if it has one. */
export const CONTENDERS = {
  async shyphen(lang, options) {
    const { createHyphenator } = await import("shyphen");
    const { hyphenate, split } = createHyphenator({ lang, ...options });
    return { text: hyphenate, split };
  },

  async Hyphenopoly(lang) {
    const { default: hyphenopoly } = await import("hyphenopoly");
    const tag = TAGS[lang].hyphenopoly;
    const loaderSync = (file, folder) => readFileSync(new URL(file, folder));
    return { text: hyphenopoly.config({ require: [tag], sync: true, loaderSync }).get(tag) };
  },

  async hyphen(lang, options) {
    const { hyphenateSync } = require(`hyphen/${TAGS[lang].hyphen}`);
    return { text: (text) => hyphenateSync(text, { html: options?.from === "html" }) };
  },

  async hypher(lang) {
    const Hypher = require("hypher");
    const hypher = new Hypher(require(`hyphenation.${TAGS[lang].hypher}`));
    return { text: (text) => hypher.hyphenateText(text), split: (word) => hypher.hyphenate(word) };
  },
};
