import { groupBy } from "../arrays.js";
import { ShyphenError } from "../errors.js";
import { Trait } from "../word/constants.js";
import type { Reason } from "../word/rules.js";
import type { WordBreaker } from "../word/word-breaker.js";
import { exceptionKey, parseException } from "../word/patterns/exception.js";
import { readList } from "../word/patterns/list-file.js";
import { compose, fold } from "../unicode.js";
import { lettersOf, toHyphenated, withoutTrailingHyphens } from "../outputs/hyphenated.js";
import { withoutElision } from "./position.js";
import type { ProseToken, ProseWord } from "./prose.js";
import type { Suspicion } from "./wording.js";

/** One distinct word of a document. Words that differ only in case are one. */
export interface ListedWord {
  /** The word with its accents composed, in the form with the fewest capitals. */
  word: string;
  /** Written like an exception: `hy-phen-ation`. */
  hyphenated: string;
  /** The tag of the language that the word has in the document. */
  language: string;
  /** How often the word occurs. */
  count: number;
  /** The option or rule that left the word no breaks but its author's, wherever it occurs. */
  keptWhole?: Reason;
  /**
   * Set if `hyphenated` would not do as an exception: the word was `keptWhole`, or it breaks
   * differently elsewhere in the document (`ambiguous`), or no exception can spell it (`unwritable`).
   */
  unfit?: "keptWhole" | "ambiguous" | "unwritable";
}

/** A word whose breaks look wrong. */
export interface Suspect extends ListedWord {
  reasons: Suspicion[];
}

type Forms = Map<string, { token: ProseWord; count: number }>;

/** Counts the words of any number of documents. */
export class WordList {
  /** Each word exactly as it occurs, so that the work for a word is done once. */
  private readonly forms = new Map<WordBreaker, Forms>();

  add(tokens: Iterable<ProseToken>): void {
    for (const token of tokens) {
      if (token.type !== "word") continue;
      let forms = this.forms.get(token.breaker);
      if (!forms) this.forms.set(token.breaker, (forms = new Map() as Forms));
      const key = `${token.keptWhole ?? ""} ${token.breaks.length} ${token.text}`;
      const form = forms.get(key);
      if (form) form.count++;
      else forms.set(key, { token, count: 1 });
    }
  }

  /** Most frequent first, and then in alphabetical order. */
  list(): ListedWord[] {
    const forms = [...this.forms.values()]
      .flatMap((it) => [...it.values()])
      .flatMap(({ token, count }) => listedForm(token, count) ?? []);
    const entries = [...groupBy(forms, (it) => fold(it.word)).values()].flatMap(merge);
    // With no exception of its own, "l'information" would take that of "information".
    const reachable = new Set(
      entries.flatMap((it) => (it.unfit && !it.keptWhole ? fold(withoutElision(it.word)) : [])),
    );
    for (const entry of entries) if (reachable.has(fold(entry.word))) entry.unfit ??= "ambiguous";
    const { compare } = new Intl.Collator("en");
    return entries.sort((a, b) => b.count - a.count || compare(a.word, b.word));
  }
}

/** The entry for one form of a word. Undefined for what is not a word, such as a URL with breaks. */
export function listedForm(token: ProseWord, count: number): ListedWord | undefined {
  const { breaker, language, keptWhole } = token;
  const word = compose(lettersOf(token, breaker));
  const isWord = Array.from(word).every((it) => breaker.table.at(it, 0) & Trait.InWord);
  if (!isWord || !/\p{L}/u.test(word)) return undefined;

  let hyphenated = compose(toHyphenated(withoutTrailingHyphens(token, breaker), breaker));
  // An exception's change of spelling is put into capitals where need be, but never out of them.
  if (hyphenated.includes("{") && !/\p{Ll}/u.test(word)) hyphenated = fold(hyphenated);
  const form: ListedWord = { word, hyphenated, language, count };
  if (keptWhole) form.keptWhole = keptWhole;
  if (keptWhole && keptWhole !== "softHyphen") form.unfit = "keptWhole";
  else if (!isWritable(form, breaker)) form.unfit = "unwritable";
  return form;
}

/** Whether a file of exceptions would give this word these breaks. */
function isWritable({ word, hyphenated }: ListedWord, { rules }: WordBreaker): boolean {
  try {
    const [exception] = readList(hyphenated, word, parseException);
    const lastGap = Array.from(word).length + 1 - rules.rightMin;
    return (
      exception?.key === exceptionKey(fold(word)) &&
      (exception.respellings ?? []).every(({ gap = 0 }) => gap > rules.leftMin && gap <= lastGap)
    );
  } catch (error) {
    if (error instanceof ShyphenError) return false;
    throw error;
  }
}

/** Makes one entry of the forms of a word that agree in language and breaks. */
function merge(forms: ListedWord[]): ListedWord[] {
  const rank = ({ keptWhole }: ListedWord): number =>
    !keptWhole ? 0 : keptWhole === "softHyphen" ? 1 : 2;
  const capitals = ({ word }: ListedWord): number => word.match(/\p{Lu}/gu)?.length ?? 0;
  const breaksOf = ({ hyphenated }: ListedWord): string => fold(hyphenated);

  const entries: ListedWord[] = [];
  for (const form of forms.sort((a, b) => rank(a) - rank(b) || capitals(a) - capitals(b))) {
    const entry = entries.find(
      (it) => it.language === form.language && (form.keptWhole ?? breaksOf(it) === breaksOf(form)),
    );
    if (!entry) entries.push(form);
    else entry.count += form.count;
    if (entry && !form.keptWhole && form.unfit) entry.unfit = form.unfit;
  }
  // An exception holds in every language and under every feature set.
  for (const entry of entries) {
    const isAmbiguous = entries.some(
      (it) => !it.keptWhole && (breaksOf(it) !== breaksOf(entry) || it.unfit === "unwritable"),
    );
    if (isAmbiguous) entry.unfit ??= "ambiguous";
  }
  return entries;
}
