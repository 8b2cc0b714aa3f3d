// Tells the language of prose with franc, which knows about 400 languages. Those that have no
// patterns stay in the race: without them it could never say "none of ours".

import { francAll } from "franc-all";
import type { Detector } from "./language.js";
import { resolveTag } from "./tags.js";
import { TrigramScorer } from "./trigram-score.js";

/** franc's lead over the second language shrinks as text grows, so it gets excerpts of this many letters. */
const EXCERPT_LETTERS = 500;
/** On fewer letters, it is wrong too often. */
const FEWEST_LETTERS = 200;

const WINNING_LEAD = 2;

/** South Azerbaijani would win many Turkish texts, and Interlingua many lists of English terms. */
const FRANC_OPTIONS = { ignore: ["azb", "ina"], minLength: 1 };

/**
 * Scots and Nigerian Pidgin come close to English on any English text, and the extinct Mozarabic on
 * lists. Against English they count only if they lead clearly, as they do on text that really is theirs.
 */
const LOOKALIKES = new Set(["sco", "pcm", "mxi"]);
const LOOKALIKE_LEAD = 0.04;

/** Among a few languages, the best score must lead by this much: about one common trigram. */
const SCORE_LEAD = 4;

/** The tags for those of franc's codes that would lead to no patterns, or to those of one script only. */
const TAGS: Readonly<Record<string, string>> = { bos: "bs", ckb: "kmr", srp: "sr", zlm: "id" };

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

/** The bundled tag for one of franc's codes, or else the code. */
function tagOfCode(code: string, script: string): string {
  return resolveTag(`${TAGS[code] ?? code}-${script === "Latin" ? "latn" : "cyrl"}`) ?? code;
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
function judge(
  { text, letters }: { text: string; letters: number },
  fewest = FEWEST_LETTERS,
): string | undefined {
  if (letters < fewest) return undefined;
  const isMostly = (script: RegExp): boolean => (text.match(script)?.length ?? 0) > letters / 2;
  const byScript = BY_SCRIPT.find(([script]) => isMostly(script));
  if (byScript) return byScript[1];

  const script = isMostly(/\p{sc=Latin}/gu) ? "Latin" : "Cyrillic";
  const tagOf = (code: string): string => tagOfCode(code, script);
  const all = francAll(text, FRANC_OPTIONS);
  const others = all.filter(([code]) => !LOOKALIKES.has(code));
  const ranking = others[0]?.[0] === "eng" ? others : all;
  const best = ranking[0]![1];
  if (1 - best >= LOOKALIKE_LEAD) return all[0]![0];
  const tag = tagOf(ranking[0]![0]);
  const rival = ranking.find(([code]) => familyOf(tagOf(code)) !== familyOf(tag));
  const lead = best - (rival?.[1] ?? 0);
  return lead >= (letters < EXCERPT_LETTERS ? 0.02 : 0.01) ? tag : undefined;
}

/**
 * The sure judgements of the excerpts, each made only when it is asked for. The last excerpt comes
 * first, since a document tends to start with menus or a licence.
 */
function* votesOn(prose: string): Generator<string> {
  for (const excerpt of excerptsOf(prose).reverse()) {
    const vote = judge(excerpt);
    if (vote !== undefined) yield vote;
  }
}

/** The language that gets `WINNING_LEAD` votes more than all others, or in the end just more. */
function elect(votes: Iterable<string>): string | undefined {
  const seen: string[] = [];
  const leadOf = (tag: string): number =>
    2 * seen.filter((vote) => familyOf(vote) === familyOf(tag)).length - seen.length;
  for (const vote of votes) {
    seen.push(vote);
    if (leadOf(vote) >= WINNING_LEAD) break;
  }
  return seen.find((tag) => leadOf(tag) > 0);
}

function ifBundled(tag: string | undefined): string | undefined {
  return tag && resolveTag(tag);
}

let scorer: TrigramScorer | undefined;

/** The bundled languages by their trigrams, and the text that was scored. */
function rankBundled(prose: string): { text: string; ranking: { tag: string; score: number }[] } {
  scorer ??= new TrigramScorer((code, script) => ifBundled(tagOfCode(code, script)));
  const text = ` ${prose.normalize("NFC").toLowerCase()} `.replace(/[^\p{L}\p{M}]+/gu, " ");
  return { text, ranking: scorer.rank(text) };
}

function chooseAmong(prose: string, among: readonly string[]): string | undefined {
  const { text, ranking } = rankBundled(prose);
  const others = text.replace(/[ \p{sc=Latin}\p{sc=Cyrillic}\p{sc=Devanagari}]/gu, "");
  const isExpected = among.some((tag) => familyOf(tag) === familyOf(ranking[0]!.tag));
  // A script that has only one language speaks for itself, and so may a long text that fits none.
  let sure: string | undefined;
  if (others.length > text.length / 2) sure = judge({ text, letters: others.length }, 0);
  else if (!isExpected) sure = elect(votesOn(prose));

  const scoreOf = (tag: string): number => {
    const own = ranking.find((it) => it.tag.split("-")[0] === tag.split("-")[0]);
    return Math.max(
      0,
      (own ?? ranking.find((it) => familyOf(it.tag) === familyOf(tag)))?.score ?? 0,
    );
  };
  const [best, ...rest] = among
    .filter((tag) => !sure || familyOf(tag) === familyOf(sure))
    .map((tag) => ({ tag, score: scoreOf(tag) }))
    .sort((one, other) => other.score - one.score);
  const rival = rest.find(({ tag }) => familyOf(tag) !== familyOf(best!.tag));
  return rival && best!.score - rival.score < SCORE_LEAD ? undefined : best?.tag;
}

/**
 * Finds the language for `lang: "auto"`. Node loads it by itself; a browser bundle passes it as the
 * `detector` option.
 */
const detector: Detector = {
  detect: (prose, among) => (among ? chooseAmong(prose, among) : ifBundled(elect(votesOn(prose)))),
  recognise(prose, known) {
    const { tag, score } = rankBundled(prose).ranking[0]!;
    return score > 0 ? known.find((it) => familyOf(it) === familyOf(tag)) : undefined;
  },
  contradict(prose, tag) {
    const votes: string[] = [];
    for (const vote of votesOn(prose)) {
      if (familyOf(vote) === familyOf(tag)) return undefined;
      votes.push(vote);
    }
    return ifBundled(elect(votes));
  },
};

export default detector;
