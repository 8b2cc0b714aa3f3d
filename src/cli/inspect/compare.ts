import { compareSources, type VariantSetup, setsLanguage } from "../../inspect/compare.js";
import type { SourceWithSetup } from "../../inspect/prose.js";
import { wrongUsage } from "../exit.js";
import type { CommonFlags } from "../usage/flags.js";
import { comparisonPage } from "./compare-page.js";
import { drawComparison, drawDifferences } from "./compare-text.js";
import { distinctDifferences } from "./comparison-pieces.js";
import { type InspectFlags, Screen } from "./screen.js";
import { readSources, refuseToOverwrite, startJob } from "./sources.js";

export interface CompareFlags extends InspectFlags {
  langs?: string[];
  sets?: string[];
  patternFiles?: string[];
  dictionaryFiles?: string[];
  differences?: true;
  html?: true;
}

/** A name for the legend, and the flags that it adds. */
type Choice = [name: string, flags: CommonFlags & { lang?: string; use?: string }];

export async function showComparison(paths: string[], flags: CompareFlags): Promise<void> {
  refuseToOverwrite(paths, flags);
  const choices = choicesOf(flags);
  const job = await startJob(flags);
  const setups: VariantSetup[] = [];
  for (const [name, own] of choices) {
    // Only the first variant warns, as all would say the same about the document.
    const quiet = flags.quiet ?? setups.length > 0;
    const { setup } = await startJob({ ...flags, ...own, quiet });
    const isForced = setsLanguage(own, setup.options);
    const forVariant = isForced ? setup.with({}, { guess: undefined }) : setup;
    setups.push({ name, setup: forVariant, setsLanguage: isForced });
  }
  const sources: SourceWithSetup[] = [];
  for await (const source of readSources(job, paths)) sources.push(source);

  const comparison = compareSources(sources, setups);
  const screen = new Screen(flags);
  const differences = flags.differences && distinctDifferences(comparison);
  if (flags.json)
    return screen.printJson(
      differences ? { variants: comparison.variants, words: differences } : comparison,
    );
  if (flags.html) return screen.print(comparisonPage(comparison, differences));
  return screen.print(
    differences
      ? drawDifferences(comparison, differences, screen)
      : drawComparison(comparison, screen),
  );
}

function choicesOf({ patterns = [], dictionary = [], ...flags }: CompareFlags): Choice[] {
  const { langs = [], sets = [], patternFiles = [], dictionaryFiles = [] } = flags;
  const choices = [
    ...langs.map((lang): Choice => [lang, { lang }]),
    ...sets.map((use): Choice => [use, { use }]),
    ...patternFiles.map((path): Choice => [path, { patterns: [...patterns, path] }]),
    ...dictionaryFiles.map((path): Choice => [path, { dictionary: [...dictionary, path] }]),
  ];
  if (choices.length === 0)
    throw wrongUsage(
      "say what to compare, with --langs de,nl or --sets, --pattern-files or --dictionary-files",
    );
  return choices.length > 1 ? choices : [["default", {}], ...choices];
}
