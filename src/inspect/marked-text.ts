// Prose with its breaks, as plain data that a page can draw. The proof and the playground use it.

import { ListEntry } from "../options/lists/word-list.js";
import { type Broken, isPlain, lettersOf, withoutTrailingHyphens } from "../outputs/hyphenated.js";
import type { Discretionary } from "../outputs/tokens.js";
import { compose, NO_BREAK_SPACE } from "../unicode.js";
import { keyOf } from "../word/exception-table.js";
import { Marks } from "../word/marks.js";
import type { WordBreaker } from "../word/word-breaker.js";
import { toParagraphs } from "./paragraphs.js";
import type { ProseToken, ProseWord } from "./prose.js";
import { WHY_KEPT_WHOLE } from "./wording.js";
import { listedForm } from "./words.js";

/** A plain break is just its offset in the word. */
export type MarkedBreak = number | Discretionary;

/** A word as it occurs, once for all the places where it is the same. */
export interface MarkedWord {
  /** Composed, and without soft hyphens. */
  text: string;
  language: string;
  breaks: MarkedBreak[];
  leftMin: number;
  rightMin: number;
  /** Why it lacks the breaks that the patterns give it. */
  keptWhole?: string;
  /** Set if it has soft hyphens in the input. */
  wasHyphenated?: true;
  /** Set if no exception can change its breaks. */
  isFixed?: true;
}

/** What lies between words, or the index of a word. */
export type MarkedParagraph = (string | number)[];

/** Collects the distinct words of any number of documents. */
export class WordTable {
  readonly words: MarkedWord[] = [];
  private readonly indexes = new Map<WordBreaker, Map<string, number>>();

  /** The paragraphs of a document, with an index into `words` for each word. */
  paragraphsOf(tokens: Iterable<ProseToken>): MarkedParagraph[] {
    return toParagraphs(this.piecesOf(tokens));
  }

  private *piecesOf(tokens: Iterable<ProseToken>): Generator<string | number> {
    for (const token of tokens) {
      if (token.type === "boundary") {
        yield token.tie ? NO_BREAK_SPACE : token.text;
        continue;
      }
      const { text, breaks } = withoutTrailingHyphens(token, token.breaker);
      yield this.indexOf({ ...token, text, breaks: [...breaks] });
      yield token.text.slice(text.length);
    }
  }

  private indexOf(word: ProseWord): number {
    let indexes = this.indexes.get(word.breaker);
    if (!indexes) this.indexes.set(word.breaker, (indexes = new Map<string, number>()));
    const key = `${word.keptWhole ?? ""} ${word.breaks.length} ${word.exception?.text ?? ""} ${word.text}`;
    let index = indexes.get(key);
    if (index === undefined) indexes.set(key, (index = this.words.push(mark(word)) - 1));
    return index;
  }
}

/** A word with its accents composed, and without its author's soft hyphens. */
export function composed(word: Broken, breaker: WordBreaker): Pick<MarkedWord, "text" | "breaks"> {
  const breaks: MarkedBreak[] = [];
  let text = "";
  let position = 0;
  for (const it of word.breaks) {
    text += compose(word.text.slice(position, it.index));
    position = it.index + it.replace.length;
    if (isPlain(it, breaker)) {
      breaks.push(text.length);
    } else {
      breaks.push({ ...it, index: text.length, replace: compose(it.replace) });
      text += compose(it.replace);
    }
  }
  return { text: text + compose(word.text.slice(position)), breaks };
}

function mark(word: ProseWord): MarkedWord {
  const { breaker, language, keptWhole } = word;
  const { leftMin, rightMin, method } = breaker.rules;
  const { text, breaks } = composed(word, breaker);
  const marked: MarkedWord = { text, language, breaks, leftMin, rightMin };
  if (keptWhole === "softHyphen") marked.wasHyphenated = true;
  else if (keptWhole && wouldBreak(word)) marked.keptWhole = WHY_KEPT_WHOLE[keptWhole];
  const listed = listedForm(word, 1);
  if (method || !listed || listed.unfit || isOverruled(word, text)) marked.isFixed = true;
  return marked;
}

/** A feature set's exception, or one for "Mercedes-Benz", applies before a list's entry for the word. */
function isOverruled({ exception }: ProseWord, text: string): boolean {
  if (!exception) return false;
  const isOfFeatureSet = exception instanceof ListEntry && exception.option?.[0] === "features";
  return isOfFeatureSet || exception.key.length > keyOf(text).length;
}

/** Colouring "The" for its capital would only be noise. */
function wouldBreak(word: ProseWord): boolean {
  const { breaker } = word;
  if (breaker.rules.method) return true;
  const found = new Marks();
  breaker.addBreaks(breaker.wordFrom(lettersOf(word, breaker)), found);
  return found.length > 0;
}
