import { quote, ShyphenError } from "../errors.js";
import type { Accuracy } from "../inspect/accuracy.js";
import { type GoldWord, wordsFor } from "../inspect/gold.js";
import { optionTable } from "../options/option-table.js";
import { check, either, flag, listOf, objectOf, oneOf, text } from "../options/shapes.js";
import { fold } from "../unicode.js";
import { type Minima, TEX_MINIMA } from "../word/minima.js";
import { EDGE } from "../word/patterns/pattern.js";
import { loadBundled, takeApart } from "./base.js";
import { Learner } from "./learner.js";
import { HIGHEST_LEVEL, type Level, type Profile, PROFILES, readLevels } from "./levels.js";
import { PatternSet } from "./pattern-set.js";
import { TrainingList } from "./training-list.js";

/** The options of `learn`. */
export interface LearnOptions {
  /**
   * The text of a levels file, or its lines. A line has five numbers: shortest, longest, good
   * weight, bad weight and threshold.
   */
  levels?: string | readonly string[];
  /** Ready-made levels. Default `"balanced"`, or `"corrections"` on top of a base. */
  profile?: Profile;
  /** A bundled language to add the levels to. The result has its patterns too. */
  base?: string;
  /** A bundled language to take the minima from. Default: the base. */
  lang?: string;
  /** The fewest letters before a break. Default: the language's, or else 2. */
  leftMin?: number;
  /** The fewest letters after a break. Default: the language's, or else 3. */
  rightMin?: number;
  /** False skips the trial, which learns from nine words in ten and is measured on the others. */
  holdOut?: boolean;
  /** Called after each level. */
  onProgress?: (progress: Progress) => void;
}

/** The state of the patterns after one level, measured on the whole list. */
export interface Progress extends Accuracy {
  /** The weight that the patterns of this level have. */
  level: number;
  lastLevel: number;
  patternCount: number;
}

/** What `learn` returns. */
export interface Learned extends Minima {
  /** The text of a pattern file: one pattern on each line. */
  patterns: string;
  patternCount: number;
  /** How well they break the list. */
  list: Accuracy;
  /** How well the base's patterns broke it. */
  before?: Accuracy;
  /** What to expect on new words. A very short list has no held-out words. */
  heldOut?: Accuracy;
}

const optionsShape = objectOf({
  levels: { shape: either(text, listOf(text)) },
  profile: { shape: oneOf(...Object.keys(PROFILES)) },
  base: { shape: text },
  lang: { shape: text },
  leftMin: optionTable.leftMin,
  rightMin: optionTable.rightMin,
  holdOut: { shape: flag },
  onProgress: optionTable.onWarning,
});

/** Learns from words that were read already. `names` are what errors call the two files. */
export function train(
  gold: readonly GoldWord[],
  options: LearnOptions,
  names: { list: string; levels: string },
): Learned {
  check(optionsShape, options, []);
  checkCounts(gold, names.list);
  const levels = chooseLevels(options, names.levels);
  const base = options.base === undefined ? undefined : loadBundled(options.base);
  const language = options.lang === undefined ? base : loadBundled(options.lang);
  const usual = language ?? TEX_MINIMA;
  const words = wordsFor(gold, language?.tag, names.list);
  const { leftMin = usual.leftMin, rightMin = usual.rightMin } = options;
  const { patterns: basePatterns = [], exceptions = [] } = base ? takeApart(base) : {};

  const list = new TrainingList(words, { leftMin, rightMin });
  const learner = new Learner(list, new PatternSet(basePatterns), false);
  const { patterns } = learner;
  const before = learner.measure();
  if (!base && before.missed === 0) {
    const problem = `no word has a break, such as hy-phen, with ${leftMin} letters before it and ${rightMin} after it`;
    throw new ShyphenError("BAD_INPUT", `${names.list}: ${problem}`);
  }

  // The new levels follow the base's, but share its top weights if they would go beyond 9.
  const firstLevel = Math.min(patterns.highestWeight, HIGHEST_LEVEL - levels.length) + 1;
  const lastLevel = firstLevel + levels.length - 1;
  for (const [index, settings] of levels.entries()) {
    const level = firstLevel + index;
    learner.addLevel(level, settings);
    options.onProgress?.({ level, lastLevel, patternCount: patterns.size, ...learner.measure() });
  }

  let trial: Learner | undefined;
  if (options.holdOut !== false && list.heldOutCount > 0) {
    trial = new Learner(list, new PatternSet(basePatterns), true);
    for (const [index, settings] of levels.entries()) trial.addLevel(firstLevel + index, settings);
  }

  if (exceptions.length > 0) {
    const listed = new Set(words.map(({ text }) => EDGE + fold(text) + EDGE));
    patterns.addAll(exceptions.filter(({ key }) => !listed.has(key)));
  }
  return {
    patterns: patterns.spell(),
    patternCount: patterns.size,
    leftMin,
    rightMin,
    list: learner.measure(),
    ...(base && { before }),
    ...(trial && { heldOut: trial.measure() }),
  };
}

/** `score` skips numbers, so the reader of lists lets any through. */
function checkCounts(words: readonly GoldWord[], name: string): void {
  const bad = words.find(({ count }) => !Number.isSafeInteger(count) || count < 0);
  if (!bad) return;
  const problem = `the count of ${quote(bad.text)} must be a whole number, 0 or more`;
  throw new ShyphenError("BAD_INPUT", `${name}: ${problem}`);
}

function chooseLevels({ levels, profile, base }: LearnOptions, name: string): Level[] {
  if (levels !== undefined && profile !== undefined)
    throw new ShyphenError("BAD_OPTION", "give either levels or a profile, not both");
  const lines = levels ?? PROFILES[profile ?? (base === undefined ? "balanced" : "corrections")];
  return readLevels([lines].flat().join("\n"), name);
}
