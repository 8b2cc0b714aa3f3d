import type { LanguageSupply } from "../adapters/dom/hyphenate-element.js";
import { messageOf, ShyphenError } from "../errors.js";
import { dataFor } from "../languages/best.js";
import type { Detector, Language } from "../languages/language.js";
import { NO_PATTERNS, refuseTag } from "../languages/library.js";
import { describeUnknownTag, resolveTag } from "../languages/tags.js";
import { listTools } from "../options/lists/tools.js";
import type { Supplies, Warn } from "../options/scopes.js";
import { Compounds } from "../word/compounds.js";

/** What to fetch besides the patterns. */
export interface LoadOptions {
  /** The model of the seams in compounds, for `compoundsOnly` and `preferCompounds`. */
  seams?: boolean;
  /** All that the option `best` needs. */
  best?: boolean;
}

const requests = new Map<string, Promise<unknown>>();
const languages = new Map<string, Language>();
const seamModels = new Map<string, string>();
let detector: Detector | undefined;

/** Gives the engine what has been fetched so far. */
export const loaders: Supplies = {
  loadLanguage: (tag) => languages.get(tag),
  loadSeams: (tag) => seamModels.get(tag),
  Compounds,
  listTools,
  describeUnknownTag,
};

/**
 * Fetches a language from the folder `languages` beside this module, once. From then on, every
 * function of the module can use it.
 *
 * @example
 * await loadLanguage("de");
 * hyphenate("Silbentrennung", { lang: "de", mark: "-" }); // "Sil-ben-tren-nung"
 */
export async function loadLanguage(
  lang: string,
  { seams, best = false }: LoadOptions = {},
): Promise<Language> {
  if (typeof lang !== "string")
    throw new ShyphenError(
      "BAD_OPTION",
      `expected a language tag, such as "de", not ${typeof lang}`,
    );
  const tag = resolveTag(lang) ?? refuseTag(lang, loaders);
  const extra = dataFor(tag, best);
  await Promise.all([
    fetchPatterns(tag),
    extra.patterns && fetchPatterns(extra.patterns),
    (best || seams) && extra.seams && fetchSeams(extra.seams),
  ]);
  return languages.get(tag)!;
}

/**
 * Loaders that fetch what the engine asks for and they lack. Until a language is there, and if one
 * of its files fails, a language with no patterns stands in for it.
 */
export function fetchOnDemand(warn: Warn): LanguageSupply {
  const wanted = new Map<string, Promise<void>>();
  const failed = new Set<string>();
  const ask = (file: string, fetchFile: () => Promise<void>): void => {
    if (wanted.has(file) || failed.has(file)) return;
    const giveUp = (error: unknown): void => {
      failed.add(file);
      warn({ code: "MISSING_LANGUAGE", message: `${messageOf(error)}; its text is left alone` });
    };
    wanted.set(
      file,
      fetchFile()
        .catch(giveUp)
        .finally(() => wanted.delete(file)),
    );
  };
  return {
    loaders: {
      ...loaders,
      loadLanguage(tag) {
        const standIn = { ...NO_PATTERNS, tag, knowsCompounds: true };
        if (failed.has(`seams of ${dataFor(tag, true).seams}`)) return standIn;
        // A page may name a language and have no text in it, so only a use of it starts the fetch.
        return (
          languages.get(tag) ??
          new Proxy(standIn, {
            get(language, field: keyof Language) {
              ask(tag, () => fetchPatterns(tag));
              return language[field];
            },
          })
        );
      },
      loadSeams(tag) {
        if (!seamModels.has(tag)) ask(`seams of ${tag}`, () => fetchSeams(tag));
        return seamModels.get(tag);
      },
      loadDetector() {
        if (!detector) ask("detector", fetchDetector);
        return detector;
      },
    },
    arrivals: () => (wanted.size > 0 ? Promise.all(wanted.values()) : undefined),
  };
}

async function fetchPatterns(tag: string): Promise<void> {
  languages.set(tag, (await fetchOnce(`${tag}/patterns.json`)) as Language);
}

async function fetchSeams(tag: string): Promise<void> {
  seamModels.set(tag, (await fetchOnce(`${tag}/seams.json`)) as string);
}

async function fetchDetector(): Promise<void> {
  const { href } = new URL("detector.js", import.meta.url);
  detector = ((await import(/* @vite-ignore */ href)) as { default: Detector }).default;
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
