import { quote } from "../errors.js";
import { nearest } from "../suggest.js";
import { catalogue, details } from "./catalogue.js";
import { aliases } from "./conventions.js";

/** The tag of text with no stock patterns. */
export const UNDETERMINED = "und";

/** The value of `lang` that asks for detection. */
export const AUTO = "auto";

const bundledTags = new Set(catalogue.map(({ tag }) => tag));

export function normaliseTag(tag: string): string {
  return tag.trim().toLowerCase().replaceAll("_", "-");
}

/** The bundled or `loaded` language that serves a BCP 47 tag, by falling back if need be. */
export function resolveTag(tag: string, loaded?: ReadonlyMap<string, unknown>): string | undefined {
  for (const candidate of fallbacks(normaliseTag(tag))) {
    if (loaded?.has(candidate) || bundledTags.has(candidate)) return candidate;
    if (Object.hasOwn(aliases, candidate)) return aliases[candidate];
  }
  return undefined;
}

/** `de-at-1901`, `de-1901`, `de-at`, `de`: a variant says more about hyphenation than a region. */
function* fallbacks(tag: string): Generator<string> {
  const [language = "", ...subtags] = tag.split("-", 12);
  for (let count = subtags.length; count > 0; count--) {
    for (let skipped = 0; skipped < count; skipped++) {
      yield [language, ...subtags.slice(skipped, count)].join("-");
      if (!isScriptOrRegion(subtags[skipped]!)) break;
    }
  }
  yield language;
  if (language.length === 3) yield canonical(language);
}

/** `Intl` knows that "deu" and "ger" are "de", as TEI and EPUB files often have it, and that "iw" is "he". */
function canonical(language: string): string {
  return /^(?!und)[a-z]{2,3}$/.test(language) ? new Intl.Locale(language).language : language;
}

function isScriptOrRegion(subtag: string): boolean {
  return /^(?:[a-z]{2}|[a-z]{4}|\d{3})$/.test(subtag);
}

export const WHERE_LISTED = ' listLanguages() and "shyphen languages" list them all';

/** In English, without its variant. Undefined unless it is bundled. */
export function nameOfLanguage(tag: string): string | undefined {
  return bundledTags.has(tag) ? details[tag]!.name.split(" (")[0] : undefined;
}

/** `German (de)` */
export function describeLanguage(tag: string): string {
  const name = nameOfLanguage(tag);
  return name === undefined ? quote(tag) : `${name} (${shortestTag(tag)})`;
}

/** What a language is called in another, or else in itself: "Deutsch". Undefined if the runtime cannot say. */
export function nameIn(tag: string, other?: string): string | undefined {
  const language = tag.split("-")[0]!;
  const locale = other ?? language;
  if (Intl.DisplayNames.supportedLocalesOf(locale).length === 0) return undefined;
  return new Intl.DisplayNames(locale, { type: "language", fallback: "none" }).of(language);
}

/** The languages whose name, in English or their own, is nearest to what was typed. */
function tagsByName(typed: string): string[] {
  const withoutAccents = (name: string): string => name.normalize("NFD").replace(/\p{M}/gu, "");
  const namesOf = (tag: string): string[] =>
    withoutAccents(`${nameIn(tag, "en") ?? ""} ${nameIn(tag) ?? ""}`).match(/\S+/g) ?? [];
  const named = catalogue.map(({ tag }) => ({ tag, names: namesOf(tag) }));
  const near = nearest(withoutAccents(typed), new Set(named.flatMap(({ names }) => names)));
  return named
    .filter(({ names }) => names.some((name) => near.includes(name)))
    .map(({ tag }) => shortestTag(tag))
    .sort();
}

/** Their lines end between words, syllables or characters, and never with an added hyphen. */
const UNHYPHENATED = "ar bo ckb dv dz fa he ja km ko lo my ps sd ur vi yue zh".split(" ");

/** Undefined unless the language is one that needs no hyphenation. */
function describeUnhyphenated(tag: string): string | undefined {
  const language = canonical(tag.split("-")[0]!);
  if (!UNHYPHENATED.includes(language)) return undefined;
  return `there are no patterns for ${nameIn(language, "en")!} (${quote(tag)}), since it needs no hyphenation; for the words of another language in such a text, name that language`;
}

/** `; did you mean "de"?`, or "". */
export function suggestTags(tag: string): string {
  const typed = normaliseTag(tag);
  const byName = typed.length > 3 ? tagsByName(typed) : [];
  const near =
    byName.length > 0 ? byName : nearest(typed, [...bundledTags, ...Object.keys(aliases), AUTO]);
  return near.length > 0 ? `; did you mean ${near.map(quote).join(" or ")}?` : "";
}

export function describeUnknownTag(tag: string): string {
  const typed = normaliseTag(tag);
  if (typed === AUTO) return `${quote(tag)} can only be the language of the whole input`;
  const unhyphenated = describeUnhyphenated(typed);
  if (unhyphenated) return unhyphenated;
  const hint = suggestTags(typed) || ".";
  const name = /^[a-z]{2}$/.test(typed) && nameIn(typed, "en");
  return `unknown language ${quote(tag)}${name ? ` (there are no patterns for ${name})` : ""}${hint}${WHERE_LISTED}`;
}

/** `de` for `de-1996`, so that the usual variant of a language is suggested first. */
export function shortestTag(tag: string): string {
  const language = tag.split("-")[0]!;
  return resolveTag(language) === tag ? language : tag;
}
