import { quote, ShyphenError } from "../errors.js";
import { compilePatterns } from "../patterns/compile.js";
import type { Language } from "./language.js";
import { describeUnknownTag, normaliseTag, resolveTag, UNDETERMINED } from "./tags.js";

/** Loads a bundled language by its catalogue tag, where the runtime can. */
export type LanguageLoader = (tag: string) => Language | undefined;

const NO_PATTERNS: Language = {
  tag: UNDETERMINED,
  leftMin: 2,
  rightMin: 2,
  wordCharacters: "",
  patterns: compilePatterns([]),
};

/** The languages that one hyphenator can use: the user's dictionaries first, then the bundled ones. */
export class Library {
  /** The tag that `lang` resolves to. */
  readonly defaultTag: string;
  private readonly dictionaries = new Map([[UNDETERMINED, NO_PATTERNS]]);

  constructor(
    lang: string,
    dictionaries: readonly Language[],
    private readonly loadBundled: LanguageLoader,
  ) {
    for (const dictionary of dictionaries) {
      const tag = dictionary.tag === UNDETERMINED ? normaliseTag(lang) : dictionary.tag;
      this.dictionaries.set(tag, dictionary);
      // A dictionary for "de" also serves the other tags that lead to the same stock patterns.
      const stockTag = resolveTag(tag);
      if (stockTag && !this.dictionaries.has(stockTag)) this.dictionaries.set(stockTag, dictionary);
    }
    this.defaultTag = this.require(lang);
  }

  resolve(tag: string): string | undefined {
    const found = resolveTag(tag, this.dictionaries);
    const stockTag = found && resolveTag(found);
    return stockTag && this.dictionaries.get(stockTag) === this.dictionaries.get(found)
      ? stockTag
      : found;
  }

  /** Resolves a tag that the user gave, which must be known. */
  require(tag: string): string {
    const resolved = this.resolve(tag);
    if (resolved === undefined) throw new ShyphenError("UNKNOWN_LANGUAGE", describeUnknownTag(tag));
    return resolved;
  }

  find(tag: string): Language | undefined {
    return this.dictionaries.get(tag) ?? this.loadBundled(tag);
  }

  load(tag: string): Language {
    const language = this.find(tag);
    if (!language) throw new ShyphenError("MISSING_LANGUAGE", describeMissingLanguage(tag));
    return language;
  }
}

export function describeMissingLanguage(tag: string): string {
  const name = tag.replace(/-(.)/g, (_, initial: string) => initial.toUpperCase());
  return (
    `the language ${quote(tag)} is not loaded: add \`import ${name} from "shyphen/languages/${tag}"\` ` +
    `and pass \`dictionaries: [${name}]\``
  );
}
