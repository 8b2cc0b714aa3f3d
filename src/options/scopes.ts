import { quote, ShyphenError, usingOption, type Warning } from "../errors.js";
import { Lexicon } from "../word/lexicon.js";
import { conventionsOf } from "../languages/conventions.js";
import { describeMissingLanguage, Library, type Loaders, refuseTag } from "../languages/library.js";
import { AUTO, normaliseTag, resolveTag, UNDETERMINED } from "../languages/tags.js";
import { parsePatterns } from "../word/patterns/pattern.js";
import { didYouMean } from "../suggest.js";
import type { Style } from "../prose/style.js";
import { createStyle } from "./create-style.js";
import { type LanguageData, loadData } from "./language-data.js";
import { createLayer, editsFor, type Layer, parseEdits } from "./layer.js";
import type { ListTools } from "./lists/tools.js";
import type { FeatureSet, Options, Settings } from "./options.js";
import { HEADINGS_SET, type Scope } from "./scope.js";

/** A warning about an unknown `language` has its tag, so that many can be summed up. */
export type Warn = (warning: Warning & { language?: string }) => void;

/** What an entry point brings along for the options. */
export interface Supplies extends Loaders {
  readonly listTools?: ListTools;
}

/**
 * Works out the settings for each part of a document. From weakest to strongest: the options,
 * `byLanguage`, the set named by `use`, and the sets of the enclosing elements.
 */
export class Scopes {
  /** The scope of the whole input. */
  root: Scope;
  /** Whether the user left the language to the default. */
  readonly assumesLanguage: boolean;
  /** Whether `lang` is "auto". The root then has no patterns. */
  readonly detectsLanguage: boolean;
  /** False if the user chose a language, or brought patterns for the default one. */
  readonly mayGuessLanguage: boolean;
  readonly forceLang: boolean;
  /** The resolved tags of `detectAmong`, if it has any. */
  readonly among: readonly string[] | undefined;

  private readonly library: Library;
  private readonly warn: Warn | undefined;
  private readonly base: Layer;
  private readonly byLanguage: Layer[];
  private readonly featureSets: Map<string, Layer>;
  /** What was added and removed after the options were given. */
  private readonly later: Layer[] = [];
  private readonly scopes = new Map<string, Scope>();
  private readonly styles = new Map<string, Style>();
  private readonly editedLexicons = new Map<string, { tag: string; lexicon: Lexicon }>();
  /** The messages of the warnings about languages, each of which is given once. */
  private readonly warned = new Map<string, void>();

  /** With `marksSeams`, German seams are marked even if no setting asks for them. */
  constructor(
    options: Options,
    private readonly supplies: Supplies,
    private readonly marksSeams = false,
  ) {
    this.warn = options.onWarning;
    const { features = {}, byLanguage = {}, rules = [], use, detectAmong = [] } = options;
    for (const [index, name] of [use, ...rules.map((rule) => rule.use)].entries()) {
      if (name === undefined || Object.hasOwn(features, name)) continue;
      const option = index === 0 ? ["use"] : ["rules", index - 1, "use"];
      throw new ShyphenError("BAD_OPTION", describeUnknownSet(name, Object.keys(features)), {
        option,
      });
    }
    const ownLang = use === undefined ? undefined : features[use]?.lang;
    const among = detectAmong.map((tag, at) =>
      usingOption(["detectAmong", at], () => resolveTag(tag) ?? refuseTag(tag, supplies)),
    );
    this.among = among.length > 0 ? among : undefined;
    this.forceLang = options.forceLang ?? false;
    const lang = ownLang ?? options.lang ?? (this.among && AUTO);
    const langPath = ownLang === undefined ? ["lang"] : ["features", use!, "lang"];
    this.assumesLanguage = lang === undefined;
    this.detectsLanguage = lang !== undefined && normaliseTag(lang) === AUTO;
    const chosen = this.detectsLanguage ? UNDETERMINED : lang;
    const library = usingOption(
      langPath,
      () => new Library(chosen, options.dictionaries ?? [], supplies),
    );
    this.library = library;

    const require = (tag: string, ...path: string[]): string =>
      usingOption(path, () => library.require(tag));
    for (const [path, { secondLang }] of settingsByPath(options)) {
      if (secondLang !== undefined)
        usingOption([...path, "secondLang"], () => library.load(library.require(secondLang)));
    }

    this.base = this.layerOf("", options);
    this.byLanguage = Object.entries(byLanguage).map(([tag, settings]) =>
      this.layerOf(`:${tag}`, settings, require(tag, "byLanguage", tag)),
    );
    this.featureSets = new Map(
      Object.entries(features).map(([name, set]) => [
        name,
        this.layerOf(
          `.${name}`,
          set,
          set.lang === undefined || name === use
            ? library.defaultTag
            : require(set.lang, "features", name, "lang"),
        ),
      ]),
    );
    const headings = this.layerOf(HEADINGS_SET, { compoundsOnly: true });
    this.featureSets.set(HEADINGS_SET, headings);
    for (const layer of [this.base, ...this.byLanguage, ...this.featureSets.values()])
      this.warnOfDoubts(layer);
    this.root = this.scopeOf(library.defaultTag, use === undefined ? [] : [use], true);

    const hasOwnPatterns =
      library.hasDictionary(library.defaultTag) ||
      [this.base, ...this.featureSets.values()].some(
        ({ language, patternEdits }) => language === library.defaultTag && patternEdits.length > 0,
      );
    if (this.detectsLanguage && hasOwnPatterns) {
      const advice = 'name the language, or put the patterns into "byLanguage"';
      const message = `with lang "auto", patterns and dictionaries belong to no language: ${advice}`;
      throw new ShyphenError("BAD_OPTION", message, { option: langPath });
    }
    this.mayGuessLanguage = this.detectsLanguage || (this.assumesLanguage && !hasOwnPatterns);
    // A missing language that the user asked for is to throw now, and not at the first word.
    if (!this.assumesLanguage) usingOption(langPath, () => library.load(library.defaultTag));
  }

  /** The scope inside an element that declares the language `tag`. */
  withLanguage(outer: Scope, tag: string, warn: Warn): Scope {
    const language = this.library.resolve(tag);
    // Converters write "und" where they do not know, which is just what detection is for.
    if (language === UNDETERMINED && this.detectsLanguage) return this.withRootLanguage(outer);
    const isDeclaredUnknown = /^\s*(?:zxx)?\s*$/i.test(tag) || language === UNDETERMINED;
    if (isDeclaredUnknown) return this.scopeOf(undefined, outer.features);
    if (language !== undefined && this.library.find(language))
      return this.scopeOf(language, outer.features);
    if (language === undefined) {
      const message = `no patterns for the language ${quote(tag.toLowerCase())}; its text is left alone`;
      warn({ code: "UNKNOWN_LANGUAGE", message, language: tag.toLowerCase() });
    } else {
      warn({ code: "MISSING_LANGUAGE", message: describeMissingLanguage(language) });
    }
    return this.scopeOf(undefined, outer.features);
  }

  /** The scope inside an element that goes back to the language of the options. */
  withRootLanguage(outer: Scope): Scope {
    return this.scopeOf(this.root.language, outer.features, true);
  }

  /** The scope inside an element that uses the feature set `name`. */
  withFeatures(outer: Scope, name: string, warn: Warn): Scope {
    const set = this.featureSets.get(name);
    if (!set) {
      warn({
        code: "UNKNOWN_FEATURE_SET",
        message: describeUnknownSet(name, this.featureSets.keys()),
      });
      return outer;
    }
    const features = [...outer.features.filter((other) => other !== name), name];
    return set.settings.lang === undefined
      ? this.scopeOf(outer.language, features, outer.isUndeclared)
      : this.scopeOf(set.language, features);
  }

  /** Makes a feature set of the settings that a document brings along, and returns its name. */
  addFeatureSet(settings: Settings): string {
    const name = JSON.stringify(settings);
    remembered(this.featureSets, name, () => this.layerOf(`.${name}`, settings));
    return name;
  }

  /** Adds or removes patterns and exceptions, in the lexicons made so far and in those to come. */
  edit(changes: Settings): void {
    const layer = {
      name: "+",
      settings: {},
      language: this.library.defaultTag,
      ...parseEdits(changes, this.supplies.listTools),
    };
    this.warnOfDoubts(layer);
    this.later.push(layer);
    for (const { tag, lexicon } of this.editedLexicons.values()) lexicon.edit(editsFor(layer, tag));
    this.scopes.clear();
    this.styles.clear();
    this.root = this.scopeOf(this.root.language, this.root.features, true);
  }

  private layerOf(name: string, settings: FeatureSet, language = this.library.defaultTag): Layer {
    return createLayer(name, settings, language, this.supplies.listTools);
  }

  private warnOfDoubts({ exceptionEdits }: Layer): void {
    const { warn, supplies, base } = this;
    if (warn)
      for (const it of supplies.listTools?.doubtsAbout(exceptionEdits, base.settings) ?? [])
        warn(it);
  }

  private scopeOf(
    language: string | undefined,
    features: readonly string[],
    isUndeclared = false,
  ): Scope {
    const settingsKey = [language, ...features].join("\n");
    // Scopes with the same settings share a style, since a change of style ends a word.
    const styleOf = (tag: string): Style =>
      remembered(this.styles, settingsKey, () => this.styleOf(tag, features));
    return remembered(
      this.scopes,
      `${String(isUndeclared)} ${settingsKey}`,
      () => new LazyScope(language, isUndeclared, features, styleOf),
    );
  }

  /** A style for a `secondLang` has a `main` language, and no second one of its own. */
  private styleOf(tag: string, features: readonly string[], main?: string): Style {
    // Serbian in Latin letters has other patterns, but is still the language that the user named.
    const isOtherScript = main !== undefined && conventionsOf(main).secondLang === tag;
    const layers = [
      this.base,
      ...this.byLanguage.filter(({ language }) => language === (isOtherScript ? main : tag)),
      ...features.map((name) => this.featureSets.get(name)!),
    ];
    const settings = layers.reduce<Settings>(
      (merged, layer) => ({ ...merged, ...layer.settings }),
      {},
    );
    const { library } = this;
    const data = loadData(library, tag, settings, {
      marksSeams: this.marksSeams,
      isSecond: main !== undefined,
      warn: (warning) => remembered(this.warned, warning.message, () => this.warn?.(warning)),
    });

    const secondLang = settings.secondLang ?? conventionsOf(tag).secondLang;
    const secondTag =
      main !== undefined || secondLang === undefined ? tag : library.require(secondLang);
    const hasSecond = secondTag !== tag && library.find(secondTag) !== undefined;
    const second = hasSecond ? this.styleOf(secondTag, features, tag) : undefined;
    const lexicon = this.lexiconOf(tag, layers, data);
    return createStyle({ ...data, tag, lexicon, second }, settings);
  }

  private lexiconOf(tag: string, layers: Layer[], data: LanguageData): Lexicon {
    const { language, spellingPatterns } = data;
    const editing = layers.filter(
      (layer) => layer.exceptionEdits.length + layer.patternEdits.length > 0,
    );
    if (editing.length + this.later.length + spellingPatterns.length === 0)
      return Lexicon.stock(language);

    const key = [tag, language.tag, !spellingPatterns, ...editing.map(({ name }) => name)].join(
      "\n",
    );
    let lexicon = this.editedLexicons.get(key)?.lexicon;
    if (!lexicon) {
      lexicon = new Lexicon(language);
      lexicon.edit(parsePatterns(spellingPatterns).map((it) => ({ ...it, isSpellingRule: true })));
      for (const layer of [...editing, ...this.later]) lexicon.edit(editsFor(layer, tag));
      this.editedLexicons.set(key, { tag, lexicon });
    }
    return lexicon;
  }
}

function settingsByPath(options: Options): [path: string[], settings: Settings][] {
  const sets = (["features", "byLanguage"] as const).flatMap((key) =>
    Object.entries(options[key] ?? {}).map(([name, set]): [string[], Settings] => [
      [key, name],
      set,
    ]),
  );
  return [[[], options], ...sets];
}

function remembered<Value>(known: Map<string, Value>, key: string, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make());
  return known.get(key)!;
}

class LazyScope implements Scope {
  private made: Style | undefined;

  constructor(
    readonly language: string | undefined,
    readonly isUndeclared: boolean,
    readonly features: readonly string[],
    private readonly makeStyle: (language: string) => Style,
  ) {}

  get style(): Style | undefined {
    return this.language === undefined ? undefined : (this.made ??= this.makeStyle(this.language));
  }
}

function describeUnknownSet(name: string, known: Iterable<string>): string {
  return `there is no feature set ${quote(name)} in "features"${didYouMean(name, known)}`;
}
