import { quote } from "../errors.js";
import { nearest } from "../suggest.js";
import { catalogue } from "./catalogue.js";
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
  yield twoLettersFor(language);
}

/** `Intl` knows that "deu" and "ger" are "de". TEI and EPUB files often have such codes. */
function twoLettersFor(language: string): string {
  return /^(?!und)[a-z]{3}$/.test(language) ? new Intl.Locale(language).language : language;
}

function isScriptOrRegion(subtag: string): boolean {
  return /^(?:[a-z]{2}|[a-z]{4}|\d{3})$/.test(subtag);
}

export const WHERE_LISTED = ' listLanguages() and "shyphen languages" list them all';

/** In English, without its variant. Undefined unless it is bundled. */
export function nameOfLanguage(tag: string): string | undefined {
  return catalogue.find((entry) => entry.tag === tag)?.name.split(" (")[0];
}

/** What the speakers of a language call it, such as "Deutsch". Undefined if the runtime cannot say. */
export function ownNameOf(tag: string): string | undefined {
  const language = tag.split("-")[0]!;
  if (Intl.DisplayNames.supportedLocalesOf(language).length === 0) return undefined;
  return new Intl.DisplayNames(language, { type: "language", fallback: "none" }).of(language);
}

/** The languages whose name, in English or their own, is nearest to what was typed. */
function tagsByName(typed: string): string[] {
  const withoutAccents = (name: string): string => name.normalize("NFD").replace(/\p{M}/gu, "");
  const namesOf = (tag: string): string[] =>
    withoutAccents(`${nameOfLanguage(tag) ?? ""} ${ownNameOf(tag) ?? ""}`).match(/\S+/g) ?? [];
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
  const subtag = tag.split("-")[0]!;
  // `Intl` knows that "jpn" is "ja", and that "iw" is "he".
  const language = /^[a-z]{2,3}$/.test(subtag) ? new Intl.Locale(subtag).language : "";
  if (!UNHYPHENATED.includes(language)) return undefined;
  const name = new Intl.DisplayNames("en", { type: "language" }).of(language)!;
  return `there are no patterns for ${name} (${quote(tag)}), since it needs no hyphenation; for the words of another language in such a text, name that language`;
}

export function describeUnknownTag(tag: string): string {
  const typed = normaliseTag(tag);
  if (typed === AUTO) return `${quote(tag)} can only be the language of the whole input`;
  const unhyphenated = describeUnhyphenated(typed);
  if (unhyphenated) return unhyphenated;
  const byName = typed.length > 3 ? tagsByName(typed) : [];
  const near =
    byName.length > 0 ? byName : nearest(typed, [...bundledTags, ...Object.keys(aliases), AUTO]);
  const hint = near.length > 0 ? `; did you mean ${near.map(quote).join(" or ")}?` : ".";
  const name =
    /^[a-z]{2}$/.test(typed) &&
    new Intl.DisplayNames("en", { type: "language", fallback: "none" }).of(typed);
  return `unknown language ${quote(tag)}${name ? ` (there are no patterns for ${name})` : ""}${hint}${WHERE_LISTED}`;
}

/** `de` for `de-1996`, so that the usual variant of a language is suggested first. */
export function shortestTag(tag: string): string {
  const language = tag.split("-")[0]!;
  return resolveTag(language) === tag ? language : tag;
}
