import { groupBy } from "../arrays.js";
import { isHyphen, withoutTrailingHyphens } from "../outputs/hyphenated.js";
import type { Discretionary } from "../outputs/tokens.js";
import { composed } from "./marked-text.js";
import type { ProseToken, ProseWord } from "./prose.js";
import type { StockPatterns } from "./stock.js";

/** A word that a typesetter is to break in our way. With no breaks, it is to stay whole. */
export interface Correction {
  /** As the document has it, with its capitals. Its accents are composed. */
  readonly text: string;
  readonly language: string;
  /** A plain break has "-" as its `pre`, whatever the language shows there. */
  readonly breaks: readonly Discretionary[];
}

interface Form extends Correction {
  /** Whether the user's list has the word. */
  readonly isListed: boolean;
  /** Set once the same word has been seen with other breaks. */
  isAmbiguous?: true;
}

/** No typesetter takes other words in its list, such as URLs, nor much longer ones. */
const LISTABLE = /^\p{L}[\p{L}\p{M}'’\u200c\u200d]{1,62}$/u;
/** A word that was kept whole for another reason, such as its place, may break elsewhere. */
const HOLDS_EVERYWHERE = [undefined, "minLength", "capitals", "acronyms"];
const PLAIN_BREAK = { pre: "-", post: "", replace: "" };

/** Collects the words of documents whose breaks differ from those that a typesetter finds itself. */
export class Corrections {
  private readonly forms = new Map<string, Form>();

  constructor(private readonly stock: StockPatterns) {}

  add(tokens: Iterable<ProseToken>): void {
    for (const token of tokens) {
      if (token.type !== "word" || !HOLDS_EVERYWHERE.includes(token.keptWhole)) continue;
      const form = formOf(token);
      if (!LISTABLE.test(form.text)) continue;
      const key = `${form.language} ${form.text}`;
      const known = this.forms.get(key);
      if (!known) this.forms.set(key, form);
      else if (placesOf(known) !== placesOf(form)) known.isAmbiguous = true;
    }
  }

  /** The language that has the most words. */
  get mainLanguage(): string | undefined {
    const groups = groupBy(this.forms.values(), (it) => it.language);
    return [...groups].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
  }

  /** The words that break in two ways, of which a list can hold only one. */
  get ambiguous(): string[] {
    return [...this.forms.values()].filter((it) => it.isAmbiguous).map((it) => it.text);
  }

  /** In alphabetical order. A listed word with no breaks is there even if the patterns have none. */
  list(): Correction[] {
    const { compare } = new Intl.Collator("en");
    const differs = (form: Form): boolean =>
      (form.isListed && form.breaks.length === 0) ||
      placesOf(form) !== this.stock.breaksOf(form.text, form.language).join();
    return [...this.forms.values()]
      .filter((form) => !form.isAmbiguous && differs(form))
      .sort((a, b) => compare(a.text, b.text));
  }
}

function formOf(token: ProseWord): Form {
  const { breaker, language } = token;
  const { text, breaks } = composed(withoutTrailingHyphens(token, breaker), breaker);
  const spelled = breaks.map((it) => (typeof it === "number" ? { ...PLAIN_BREAK, index: it } : it));
  return { text, language, breaks: spelled, isListed: token.exception !== undefined };
}

function placesOf({ breaks }: Correction): string {
  return breaks.map((it) => (isHyphen(it) ? it.index : `${it.index}${it.pre}`)).join();
}
