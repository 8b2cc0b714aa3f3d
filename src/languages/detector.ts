// Tells the language of prose with franc, which knows about 400 languages. Those that have no
// patterns stay in the race: without them it could never say "none of ours".

import { francAll } from "franc-all";
import type { Detector } from "./language.js";
import { resolveTag } from "./tags.js";

/** franc's lead over the second language shrinks as text grows, so it gets excerpts of this many letters. */
const EXCERPT_LETTERS = 500;
/** On fewer letters, it is wrong too often. */
const FEWEST_LETTERS = 200;

/** South Azerbaijani would win many Turkish texts. */
const FRANC_OPTIONS = { ignore: ["azb"] };

/** The tags for those of franc's codes that our aliases do not know. */
const TAGS: Readonly<Record<string, string>> = {
  ckb: "kmr",
  ekk: "et",
  khk: "mn",
  lvs: "lv",
  zlm: "id",
};

/** franc lacks these scripts, and each has one language. */
const BY_SCRIPT: [RegExp, string][] = [
  [/\p{sc=Oriya}/gu, "or"],
  [/\p{sc=Coptic}/gu, "cop"],
];

/** Languages that franc cannot tell apart, or of which it knows only some. */
const FAMILIES = ["nb nn", "hr sh sr", "as bn", "el grc", "cu ru", "pi sa hi", "pms it"].map(
  (family) => family.split(" "),
);

function familyOf(tag: string): string {
  const language = tag.split("-")[0]!;
  return FAMILIES.find((family) => family.includes(language))?.[0] ?? language;
}

/** Whole words, cut into excerpts. A rest is left out unless it is all there is. */
function excerptsOf(prose: string): { text: string; letters: number }[] {
  const excerpts = [{ text: "", letters: 0 }];
  for (const [word] of prose.normalize("NFC").matchAll(/[\p{L}\p{M}'’]+/gu)) {
    const excerpt = excerpts.at(-1)!;
    excerpt.text += `${word} `;
    excerpt.letters += word.length;
    if (excerpt.letters >= EXCERPT_LETTERS) excerpts.push({ text: "", letters: 0 });
  }
  return excerpts.length > 1 ? excerpts.slice(0, -1) : excerpts;
}

/** The tag of an excerpt's language, which may have no patterns. Undefined if that is not sure. */
function judge({ text, letters }: { text: string; letters: number }): string | undefined {
  if (letters < FEWEST_LETTERS) return undefined;
  const isMostly = (script: RegExp): boolean => (text.match(script)?.length ?? 0) > letters / 2;
  const byScript = BY_SCRIPT.find(([script]) => isMostly(script));
  if (byScript) return byScript[1];

  const script = isMostly(/\p{sc=Latin}/gu) ? "latn" : "cyrl";
  const tagOf = (code: string): string => {
    const language = code === "srp" ? "sr" : code === "bos" ? "bs" : (TAGS[code] ?? code);
    return resolveTag(`${language}-${script}`) ?? code;
  };
  const ranking = francAll(text, FRANC_OPTIONS);
  const tag = tagOf(ranking[0]![0]);
  const rival = ranking.find(([code]) => familyOf(tagOf(code)) !== familyOf(tag));
  const lead = 1 - (rival?.[1] ?? 0);
  return lead >= (letters < EXCERPT_LETTERS ? 0.02 : 0.01) ? tag : undefined;
}

/** The bundled language that more than `share` of the sure excerpts are in. */
function elect(prose: string, share: number): string | undefined {
  const votes = excerptsOf(prose).flatMap((excerpt) => judge(excerpt) ?? []);
  const countOf = (tag: string, keyOf: (tag: string) => string): number =>
    votes.filter((vote) => keyOf(vote) === keyOf(tag)).length;
  const [winner] = votes
    .filter((tag) => countOf(tag, familyOf) > share * votes.length)
    .sort((a, b) => countOf(b, String) - countOf(a, String));
  return winner && resolveTag(winner);
}

/**
 * Finds the language for `lang: "auto"`. Node loads it by itself; a browser bundle passes it as the
 * `detector` option.
 */
const detector: Detector = {
  detect: (prose) => elect(prose, 0.5),
  contradict(prose, tag) {
    const found = elect(prose, 0.8);
    return found && familyOf(found) !== familyOf(tag) ? found : undefined;
  },
};

export default detector;
