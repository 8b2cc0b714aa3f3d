// What we know about languages that their pattern files do not say.

/** Regions whose English follows British spelling. "uk" is a common mistake for "gb". */
const BRITISH_REGIONS =
  "au bd bw cy gg gh gi hk ie im in je jm ke lk mt my na ng nz pk sg tt tz ug uk za zm zw 001 150";

/** Lower-case BCP 47 tags and prefixes that are not in the catalogue, and the set each one means. */
export const aliases: Readonly<Record<string, string>> = {
  // The usual variant of a language that has several sets.
  de: "de-1996",
  el: "el-monoton",
  en: "en-us",
  ku: "kmr",
  mn: "mn-cyrl",
  no: "nb",
  sh: "sh-latn",
  sr: "sr-cyrl",

  // Regions and scripts. Swiss German has a set of its own only in the old spelling.
  ...Object.fromEntries(BRITISH_REGIONS.split(" ").map((region) => [`en-${region}`, "en-gb"])),
  "de-ch": "de-1996",
  "de-li-1901": "de-ch-1901",
  "sr-latn": "sh-latn",
  "zh-latn": "zh-latn-pinyin",

  // Languages that share a set.
  am: "mul-ethi",
  bs: "sh-latn",
  "bs-cyrl": "sh-cyrl",
  cnr: "sh-latn",
  "cnr-cyrl": "sh-cyrl",
  gez: "mul-ethi",
  ti: "mul-ethi",

  // Withdrawn codes.
  in: "id",
  mo: "ro",
  "no-nyn": "nn",
};

/** How a language is written and set, where that differs from most. */
export interface Conventions {
  /**
   * What ends the line at a break, where that is not "-". The empty ones follow babel's locale
   * files, and the Armenian hyphen follows Android's line breaker. babel also leaves Sanskrit
   * unmarked, but that set serves Latin transliteration too, which needs its hyphen.
   */
  readonly preHyphen?: string;
  /** The W3C confirms that these never show a hyphen, so they get no soft hyphens either. */
  readonly isHyphenless?: true;
  /**
   * A compound's hyphen is repeated on the next line: "biało-" / "-czerwony". Typst and SILE do so
   * for all of these, and babel for all but Croatian.
   */
  readonly repeatsHyphen?: true;
  /**
   * The same rule, where it applies only with `best`. The academies of Galician and Spanish ask for
   * it. In Spanish a capital shows well enough that the hyphen is the word's: "Ruiz-" / "Giménez".
   */
  readonly shouldRepeatHyphen?: true | "unlessCapital";
  /** Irish puts small letters in front of a capital: "na hÉireann", "i nGaeilge", "sa bhFrainc". */
  readonly prefixedCapital?: RegExp;
  /** Sticky. Matches where the stem of a gender form ends. */
  readonly genderEnding?: RegExp;
  /** The set for the language's other script. */
  readonly secondLang?: string;
  /** The set whose `seams.txt` serves the language. */
  readonly seams?: string;
  /** Three equal consonants at a seam are written as two, and in full at a break: "natt-tåg". */
  readonly hasThirdConsonant?: true;
  /** The patterns break in or right after a doubled digraph only at a seam: "össz-energia". */
  readonly breaksDigraphsAtSeams?: true;
  /** The patterns have breaks that misspell a word, which the `spelling` rules find: "ge-ëerd". */
  readonly misspells?: true;
}

const GERMAN: Conventions = {
  // "Lehrer_innen" and "LehrerInnen"; the singular only of a noun, unlike "logged_in"; "unsere_r".
  genderEnding:
    /(?:(?<=[a-zäöüß])(?:_i|I)nnen[a-zäöüß]*|(?<=[A-ZÄÖÜ][a-zäöüß]+)(?:_i|I)n|(?<=[a-zäöüß]e)_[mnrs])(?![\wäöüß])/y,
  seams: "de-1996",
};

const CONVENTIONS = new Map<string, Conventions>([
  ["cs", { repeatsHyphen: true }],
  ["da", { seams: "da" }],
  ["de-1901", GERMAN],
  ["de-1996", GERMAN],
  ["de-ch-1901", GERMAN],
  ["es", { shouldRepeatHyphen: "unlessCapital" }],
  ["fi", { seams: "fi" }],
  ["fi-x-school", { seams: "fi" }],
  ["ga", { prefixedCapital: /^(?:[hnt][AEIOUÁÉÍÓÚ]|bhF|bP|dT|gC|mB|n[DG]|tS)/ }],
  ["gl", { shouldRepeatHyphen: true }],
  ["hr", { repeatsHyphen: true }],
  ["hu", { breaksDigraphsAtSeams: true }],
  ["hy", { preHyphen: "\u058a" }],
  ["kn", { preHyphen: "" }],
  ["ml", { preHyphen: "", isHyphenless: true }],
  ["nb", { seams: "nb", hasThirdConsonant: true }],
  ["nl", { seams: "nl", misspells: true }],
  ["nn", { seams: "nn", hasThirdConsonant: true }],
  ["or", { preHyphen: "" }],
  ["pl", { repeatsHyphen: true }],
  ["pt", { repeatsHyphen: true }],
  ["pt-x-2024", { repeatsHyphen: true }],
  ["sk", { repeatsHyphen: true }],
  ["sr-cyrl", { secondLang: "sh-latn" }],
  ["sv", { seams: "sv", hasThirdConsonant: true }],
  ["ta", { preHyphen: "", isHyphenless: true }],
  ["te", { preHyphen: "" }],
  ["th", { preHyphen: "" }],
]);

/** `tag` is that of a bundled set. */
export function conventionsOf(tag: string): Conventions {
  return CONVENTIONS.get(tag) ?? {};
}
