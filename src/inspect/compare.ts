import type { Setup } from "../engine/setup.js";
import { checkLimit, COMPARED_TEXT } from "../limits.js";
import type { Options } from "../options/options.js";
import { breaksFrom, toHyphenated } from "../outputs/hyphenated.js";
import type { Discretionary } from "../outputs/tokens.js";
import { type ProseWord, readProse, type SourceWithSetup } from "./prose.js";

/** One text, hyphenated in several ways. */
export interface Comparison {
  /** The variants, in the order in which they were given. */
  variants: ComparedVariant[];
  /** The prose of the input as plain text, with a blank line between paragraphs. */
  text: string;
  /** The words that break in at least one variant, in their order. */
  words: ComparedWord[];
}

/** One line of a comparison's legend. */
export interface ComparedVariant {
  name: string;
  /** The language and minima that apply where the document names none. */
  language: string;
  leftMin: number;
  rightMin: number;
  /** How many breaks the variant finds. */
  breaks: number;
}

/** A word with its breaks in each variant, in the order of the variants. */
export interface ComparedWord {
  text: string;
  /** Where the word starts in the comparison's `text`. */
  offset: number;
  /** For each variant, written like an exception: `hy-phen-ation`. */
  hyphenated: string[];
  /** The breaks in each variant. Their indexes count from the start of the word. */
  breaks: Discretionary[][];
  /** Whether the variants disagree on the word. */
  differs: boolean;
}

/** A variant, with its options compiled. */
export interface VariantSetup {
  readonly name: string;
  readonly setup: Setup;
  /** Whether the variant's language overrules that of the documents. */
  readonly setsLanguage: boolean;
}

/** How many distinct sets of breaks are shared among words. The frequent ones come early. */
const MOST_SHARED = 100_000;

export function compareSources(
  sources: readonly SourceWithSetup[],
  setups: readonly VariantSetup[],
): Comparison {
  const length = sources.reduce((sum, source) => sum + source.text.length, 0);
  checkLimit(COMPARED_TEXT, length * setups.length);
  // The variants are read side by side, so that only the result is held.
  const pieces: string[] = [];
  const readers = setups.map((variant, at) =>
    read(sources, variant, at === 0 ? pieces : undefined),
  );
  const next = readers.map((reader) => reader.next().value);
  const known = new Map<string, ComparedWord["breaks"]>();
  const words: ComparedWord[] = [];
  for (let offset; (offset = Math.min(...next.map((it) => it?.offset ?? Infinity))) < Infinity;) {
    // Languages disagree on where words end, as in "l'information", so words that overlap are joined.
    const parts = setups.map((): ProseWord[] => []);
    let text = "";
    const overlaps = (word: ProseWord | undefined): boolean =>
      word !== undefined && word.offset < offset + (text.length || 1);
    for (let variant; (variant = next.findIndex(overlaps)) >= 0;) {
      const word = next[variant]!;
      parts[variant]!.push(word);
      text += word.text.slice(offset + text.length - word.offset);
      next[variant] = readers[variant]!.next().value;
    }
    // Breaks take far more memory than text, so words that break at the same places share them.
    const word = compareWord(text, offset, parts);
    const key = JSON.stringify(word.breaks);
    if (known.has(key)) word.breaks = known.get(key)!;
    else if (known.size < MOST_SHARED) known.set(key, word.breaks);
    words.push(word);
  }

  const variants = setups.map(({ name, setup }, variant) => {
    const { language, leftMin, rightMin } = setup.scopes.root.style!.breaker.rules;
    const breaks = words.reduce((sum, word) => sum + word.breaks[variant]!.length, 0);
    return { name, language, leftMin, rightMin, breaks };
  });
  return { variants, text: pieces.join(""), words };
}

/** The words that break in a variant. All of the prose goes to `pieces`. */
function* read(
  sources: readonly SourceWithSetup[],
  { setup, setsLanguage }: VariantSetup,
  pieces?: string[],
): Generator<ProseWord, undefined> {
  let offset = 0;
  const add = (text: string): void => {
    pieces?.push(text);
    offset += text.length;
  };
  const language = setsLanguage ? setup.scopes.root.language : undefined;
  for (const source of sources) {
    if (offset > 0) add("\n\n");
    // The setup of a file has the language that its path or its book names.
    const { outerLanguage } = source.setup.shell;
    for (const token of readProse(setup.with({}, { outerLanguage }), source, language)) {
      if (token.type === "word" && token.breaks.length > 0) yield { ...token, offset };
      add(token.text);
    }
  }
}

function compareWord(text: string, offset: number, parts: ProseWord[][]): ComparedWord {
  const breaks = parts.map((words) => words.flatMap((word) => breaksFrom(offset, word)));
  const hyphenated = parts.map(([first], variant) =>
    first ? toHyphenated({ text, breaks: breaks[variant]! }, first.breaker) : text,
  );
  return { text, offset, hyphenated, breaks, differs: new Set(hyphenated).size > 1 };
}

/** Whether a variant names a language, itself or through its feature set. */
export function setsLanguage(
  { lang, use }: Pick<Options, "lang" | "use">,
  { features }: Options,
): boolean {
  return (lang ?? (use === undefined ? undefined : features?.[use]?.lang)) !== undefined;
}
