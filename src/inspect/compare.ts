import type { Setup } from "../engine/setup.js";
import type { Options } from "../options/options.js";
import { breaksFrom, toHyphenated } from "../outputs/hyphenated.js";
import type { Discretionary } from "../outputs/tokens.js";
import { type ProseWord, readProse, type Source } from "./prose.js";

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
  /** The language and minima that hold where the document names none. */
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

export function compareSources(
  sources: readonly Source[],
  setups: readonly VariantSetup[],
): Comparison {
  const readings = setups.map((variant) => read(sources, variant));
  const text = readings[0]?.text ?? "";
  const found = readings
    .flatMap(({ words }, variant) => words.map((word) => ({ word, variant })))
    .sort((a, b) => a.word.offset - b.word.offset);

  // Languages disagree on where words end, as in "l'information", so words that overlap are joined.
  const words: ComparedWord[] = [];
  for (let next = 0; next < found.length;) {
    const start = found[next]!.word.offset;
    const parts = setups.map((): ProseWord[] => []);
    let end = start;
    do {
      const { word, variant } = found[next++]!;
      parts[variant]!.push(word);
      end = Math.max(end, word.offset + word.text.length);
    } while (next < found.length && found[next]!.word.offset < end);
    words.push(compareWord(text.slice(start, end), start, parts));
  }

  const variants = setups.map(({ name, setup }, variant) => {
    const { language, leftMin, rightMin } = setup.scopes.root.style!.breaker.rules;
    const breaks = words.reduce((sum, word) => sum + word.breaks[variant]!.length, 0);
    return { name, language, leftMin, rightMin, breaks };
  });
  return { variants, text, words };
}

function read(
  sources: readonly Source[],
  { setup, setsLanguage }: VariantSetup,
): { text: string; words: ProseWord[] } {
  let text = "";
  const words: ProseWord[] = [];
  const language = setsLanguage ? setup.scopes.root.language : undefined;
  for (const source of sources) {
    if (text !== "") text += "\n\n";
    for (const token of readProse(setup, source, language)) {
      if (token.type === "word" && token.breaks.length > 0)
        words.push({ ...token, offset: text.length });
      text += token.text;
    }
  }
  return { text, words };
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
