import { hyphenatorFor } from "../api/hyphenator.js";
import { Setup } from "../engine/setup.js";
import { ignoreWarning } from "../engine/warnings.js";
import { dataFor } from "../languages/best.js";
import { bundledLoaders } from "../options/bundled.js";
import { Library } from "../languages/library.js";
import type { Options } from "../options/options.js";
import { Scopes } from "../options/scopes.js";
import { fold } from "../unicode.js";
import { Marks } from "../word/marks.js";
import { Recorder } from "../word/trace.js";
import { hasVowel } from "../word/vowels.js";
import type { WordBreaker } from "../word/word-breaker.js";
import { onlyLetters } from "./position.js";
import { isBestReason, type Suspicion } from "./wording.js";
import type { ListedWord, Suspect } from "./words.js";

/** Sets that follow the same rules. British and American English, or two German spellings, do not. */
const SECOND_OPINIONS: Readonly<Record<string, string>> = {
  "en-us": "en-us-x-webster",
  "en-us-x-tugboat": "en-us-x-webster",
  "en-us-x-webster": "en-us-x-tugboat",
};

/** The scripts whose vowels are known. */
const ALPHABETIC = /^[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\P{L}]+$/u;
/** The consonants that can carry a syllable, by language. */
const SYLLABIC: Readonly<Record<string, string>> = {
  cs: "lr",
  cy: "w",
  hr: "r",
  mk: "р",
  sa: "lr",
  sh: "rр",
  sk: "lr",
  sl: "r",
  sr: "rр",
};
/** In these, a vowel alone between two breaks is nearly always wrong. English has "an-i-mal". */
const AVOIDS_LONE_VOWELS = new Set(["cs", "de", "is"]);

type Split = (word: string) => string[];

/** What it takes to judge the words of one language. */
interface Judge {
  /** For the options themselves, and then for each feature set. */
  readonly breakers: WordBreaker[];
  readonly secondOpinion: [tag: string, split: Split] | undefined;
}

/** The words of a list whose breaks look wrong. One that has an exception of the user's is settled. */
export function findSuspects(words: readonly ListedWord[], options: Options): Suspect[] {
  const scopes = new Scopes({ ...options, onWarning: undefined }, bundledLoaders);
  const judges = new Map<string, Judge>();
  return words.flatMap((word) => {
    const parts = partsOf(word);
    if (parts.length < 2) return [];
    const { language } = word;
    if (!judges.has(language)) judges.set(language, judgeFor(language, scopes, options));
    const { breakers, secondOpinion: other } = judges.get(language)!;
    if (breakers.some(({ lexicon }) => lexicon.entryFor(word.word))) return [];
    const reasons = [...oddParts(parts, language), ...(other ? disagreement(word, ...other) : [])];
    const revisions = revisionsOf(word, breakers);
    // A new seam is sometimes a chance: "bes-vara". A dropped break cannot be a wrong one.
    const hasNewJoint = revisions.some((it) => it.kind === "added" && it.reason !== "part");
    return reasons.length > 0 || hasNewJoint
      ? { ...word, reasons: [...reasons, ...revisions] }
      : [];
  });
}

function judgeFor(tag: string, scopes: Scopes, options: Options): Judge {
  const scope = scopes.withLanguage(scopes.root, tag, ignoreWarning);
  const sets = Object.keys(options.features ?? {});
  const breakers = [scope, ...sets.map((name) => scopes.withFeatures(scope, name, ignoreWarning))]
    .filter(({ language }) => language === tag)
    .flatMap(({ style }) => style?.breaker ?? []);
  const better = breakers[0]?.rules.best && dataFor(tag, true).patterns;
  return { breakers, secondOpinion: secondOpinion(tag, better ?? tag, options) };
}

/** What the rules of `best` did to a word, as far as its listed breaks show it. */
function revisionsOf({ word, hyphenated }: ListedWord, breakers: WordBreaker[]): Suspicion[] {
  const breaker = breakers.find(({ rules }) => rules.best);
  if (!breaker || hyphenated.includes("{")) return [];
  const recorder = new Recorder();
  breaker.addBreaks(breaker.wordFrom(word), new Marks(), recorder);
  const { added = [], dropped } = recorder.findings;
  const breaks = positionsOf(hyphenated.split("-"));
  const cutAt = (position: number): string => Array.from(word).toSpliced(position, 0, "-").join("");
  return [
    ...added
      .filter(({ position }) => breaks.includes(position))
      .map(({ position, reason }): Suspicion => ({
        kind: "added",
        reason,
        hyphenated: cutAt(position),
      })),
    ...dropped.flatMap(({ position, reason }): Suspicion[] =>
      !breaks.includes(position) && isBestReason(reason)
        ? [{ kind: "dropped", reason, hyphenated: cutAt(position) }]
        : [],
    ),
  ];
}

/** The parts as they read when every break is taken. */
function partsOf({ hyphenated }: ListedWord): string[] {
  return hyphenated.replace(/\{(.*?)\}\{(.*?)\}\{.*?\}/g, "$1-$2").match(/[^-]+/g) ?? [];
}

function oddParts(parts: string[], tag: string): Suspicion[] {
  if (!ALPHABETIC.test(parts.join(""))) return [];
  const language = tag.split("-")[0]!;
  const syllabic = SYLLABIC[language] ?? "";
  return parts.flatMap((part, at): Suspicion[] => {
    const letters = fold(onlyLetters(part)).normalize("NFD").match(/\p{L}/gu) ?? [];
    const isSyllable = letters.some((letter) => hasVowel(letter) || syllabic.includes(letter));
    // A lone vowel at either end of the word is for the minima to allow or forbid.
    const isLone = letters.length === 1 && at > 0 && at < parts.length - 1;
    if (isLone && (!isSyllable || AVOIDS_LONE_VOWELS.has(language)))
      return [{ kind: "loneLetter", part }];
    return isSyllable ? [] : [{ kind: "noVowel", part }];
  });
}

/** `used` is the set that broke the words. The user's own dictionary is compared with the bundled set. */
function secondOpinion(tag: string, used: string, options: Options): [string, Split] | undefined {
  const { loadLanguage } = bundledLoaders;
  const { lang: given, dictionaries = [] } = options;
  const library = new Library(given === "auto" ? undefined : given, dictionaries, bundledLoaders);
  const isOwn = library.find(tag)?.patterns !== loadLanguage(tag)?.patterns;
  const lang = isOwn ? tag : SECOND_OPINIONS[used];
  if (lang === undefined || !loadLanguage(lang)) return undefined;
  const setup = new Setup({ lang, from: "text" }, { loadLanguage, formats: {} });
  return [lang, hyphenatorFor(setup).split];
}

/**
 * A break that the other set merely lacks is mostly right, as patterns miss many. So a word is
 * doubted only where the other set puts the break one letter away.
 */
function disagreement(word: ListedWord, language: string, split: Split): Suspicion[] {
  if (word.hyphenated.includes("{")) return [];
  const otherParts = split(word.word);
  const [own, other] = [positionsOf(word.hyphenated.split("-")), positionsOf(otherParts)];
  const isMoved = own.some(
    (at) => !other.includes(at) && other.some((it) => Math.abs(it - at) === 1 && !own.includes(it)),
  );
  return isMoved ? [{ kind: "disagreement", language, hyphenated: otherParts.join("-") }] : [];
}

function positionsOf(parts: string[]): number[] {
  let position = 0;
  return parts.slice(0, -1).map((part) => (position += part.length));
}
