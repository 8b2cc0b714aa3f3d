import { messageOf, ShyphenError } from "../errors.js";
import { conventionsOf } from "../languages/conventions.js";
import type { Language } from "../languages/language.js";
import type { Loaders } from "../languages/library.js";
import { describeUnknownTag, resolveTag } from "../languages/tags.js";

/** What to fetch besides the patterns. */
export interface LoadOptions {
  /** The model of the seams in compounds, for `compoundsOnly` and `preferCompounds`. */
  seams?: boolean;
}

const requests = new Map<string, Promise<unknown>>();
const languages = new Map<string, Language>();
const seamModels = new Map<string, string>();

/** Gives the engine what has been fetched so far. */
export const loaders: Loaders = {
  loadLanguage: (tag) => languages.get(tag),
  loadSeams: (tag) => seamModels.get(tag),
};

/**
 * Fetches a language from the folder `languages` beside this module, once. From then on, every
 * function of the module can use it.
 *
 * @example
 * await loadLanguage("de");
 * hyphenate("Silbentrennung", { lang: "de", mark: "-" }); // "Sil-ben-tren-nung"
 */
export async function loadLanguage(lang: string, { seams }: LoadOptions = {}): Promise<Language> {
  if (typeof lang !== "string")
    throw new ShyphenError(
      "BAD_OPTION",
      `expected a language tag, such as "de", not ${typeof lang}`,
    );
  const tag = resolveTag(lang);
  if (tag === undefined) throw new ShyphenError("UNKNOWN_LANGUAGE", describeUnknownTag(lang));
  // The spellings of German share one model.
  const seamsTag = seams ? conventionsOf(tag).seams : undefined;
  const [language, model] = await Promise.all([
    fetchOnce(`${tag}/patterns.json`) as Promise<Language>,
    seamsTag && (fetchOnce(`${seamsTag}/seams.json`) as Promise<string>),
  ]);
  languages.set(tag, language);
  if (seamsTag && model) seamModels.set(seamsTag, model);
  return language;
}

function fetchOnce(path: string): Promise<unknown> {
  const request =
    requests.get(path) ??
    fetchJson(new URL(`languages/${path}`, import.meta.url)).catch((error: unknown) => {
      // The network may be back at the next call.
      requests.delete(path);
      throw error;
    });
  requests.set(path, request);
  return request;
}

async function fetchJson(url: URL): Promise<unknown> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`status ${response.status}`);
    return await response.json();
  } catch (error) {
    const message = `cannot load ${url.href}: ${messageOf(error)}; the folder "languages" must be served beside the script`;
    throw new ShyphenError("MISSING_LANGUAGE", message, { cause: error });
  }
}
