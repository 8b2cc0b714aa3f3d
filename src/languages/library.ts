import { quote, ShyphenError } from "../errors.js";
import { EMPTY_TRIE } from "../word/patterns/compile.js";
import type { Compounds } from "../word/compounds.js";
import { catalogue } from "./catalogue.js";
import type { Detector, Language } from "./language.js";
import { normaliseTag, resolveTag, UNDETERMINED } from "./tags.js";

/** Loads a bundled language by its catalogue tag, where the runtime can. */
export type LanguageLoader = (tag: string) => Language | undefined;

/** What a runtime can load when it is first needed. A bundle has only what it imports. */
export interface Loaders {
  readonly loadLanguage: LanguageLoader;
  /** The model of a bundled language's seams, if it has one. */
  readonly loadSeams?: (tag: string) => Language["seams"];
  /** What puts such a model to use. It has to be there if `loadSeams` is. */
  readonly Compounds?: typeof Compounds;
  readonly loadDetector?: () => Detector | undefined;
  /** An error message that says what may have been meant. */
  readonly describeUnknownTag?: (tag: string) => string;
}

const DEFAULT_LANGUAGE = "en-US";

export const NO_PATTERNS: Language = {
  tag: UNDETERMINED,
  leftMin: 2,
  rightMin: 2,
  wordCharacters: "",
  patterns: EMPTY_TRIE,
};

/** A model takes some milliseconds to load, so all hyphenators share what was made of it. */
const loadedSeams = new Map<string, { model: Language["seams"]; compounds: Compounds }>();

/** The languages that one hyphenator can use: the user's dictionaries first, then the bundled ones. */
export class Library {
  /** The tag that `lang` resolves to. */
  readonly defaultTag: string;
  private readonly dictionaries = new Map([[UNDETERMINED, NO_PATTERNS]]);

  constructor(
    lang: string | undefined,
    dictionaries: readonly Language[],
    private readonly loaders: Loaders,
  ) {
    for (const given of dictionaries) {
      const named = given.tag === UNDETERMINED ? lang : given.tag;
      const dictionary = named === undefined ? given : withMinimaOf(named, given);
      const tag = normaliseTag(named ?? DEFAULT_LANGUAGE);
      this.dictionaries.set(tag, dictionary);
      // A dictionary for "de" also serves the other tags that lead to the same stock patterns.
      const stockTag = resolveTag(tag);
      if (stockTag && !this.dictionaries.has(stockTag)) this.dictionaries.set(stockTag, dictionary);
    }
    this.defaultTag = this.require(lang ?? DEFAULT_LANGUAGE);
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
    return this.resolve(tag) ?? refuseTag(tag, this.loaders);
  }

  find(tag: string): Language | undefined {
    return this.dictionaries.get(tag) ?? this.loaders.loadLanguage(tag);
  }

  /** Whether the user brought the patterns for a language. */
  hasDictionary(tag: string): boolean {
    return (this.dictionaries.get(tag) ?? NO_PATTERNS) !== NO_PATTERNS;
  }

  /** By the model that came with a language, or else by that of the bundled set `owner`. */
  compoundsFor(language: Language, owner: string): Compounds | undefined {
    const model = language.seams ?? this.loaders.loadSeams?.(owner);
    const Class = language.Compounds ?? this.loaders.Compounds;
    if (!model || !Class) return undefined;
    if (loadedSeams.get(owner)?.model !== model)
      loadedSeams.set(owner, { model, compounds: new Class(model) });
    return loadedSeams.get(owner)!.compounds;
  }

  load(tag: string): Language {
    const language = this.find(tag);
    if (!language) throw new ShyphenError("MISSING_LANGUAGE", describeMissingLanguage(tag));
    return language;
  }
}

export function refuseTag(tag: string, { describeUnknownTag }: Loaders): never {
  const message = describeUnknownTag?.(tag) ?? `unknown language ${quote(tag)}`;
  throw new ShyphenError("UNKNOWN_LANGUAGE", message);
}

/** Gives a dictionary the minima that it lacks, from the bundled language that it stands in for. */
function withMinimaOf(tag: string, dictionary: Language): Language {
  const stockTag = resolveTag(tag);
  const stock = catalogue.find((entry) => entry.tag === stockTag);
  let completed = dictionary;
  for (const side of dictionary.unstatedMinima ?? []) {
    if (stock && stock[side] !== dictionary[side])
      completed = { ...completed, [side]: stock[side] };
  }
  return completed;
}

export function describeMissingLanguage(tag: string): string {
  const name = tag.replace(/-(.)/g, (_, initial: string) => initial.toUpperCase());
  return (
    `the language ${quote(tag)} is not loaded: add \`import ${name} from "shyphen/languages/${tag}"\` ` +
    `and pass \`dictionaries: [${name}]\`; in a page with no build step, \`await loadLanguage("${tag}")\``
  );
}
