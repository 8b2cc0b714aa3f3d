import { type Platform, Setup } from "../engine/setup.js";
import { ShyphenError } from "../errors.js";
import { conventionsOf } from "../languages/conventions.js";
import type { Options } from "../options/options.js";
import { checkText, type Hyphenator, hyphenatorFor } from "./hyphenator.js";
import { cachedByOptions, copyOptions } from "./options-cache.js";

interface Functions {
  hyphenate: (text: string, options?: Options) => string;
  strip: (text: string, options?: Options) => string;
  createHyphenator: (options?: Options) => Hyphenator;
}

const NO_OPTIONS: Options = {};

/** The functions of an entry point, with the languages and readers that it brings along. */
export function functionsFor(platform: Platform): Functions {
  const compile = (options: Options): Setup => {
    const setup = new Setup(options, platform);
    checkCompoundsOnly(setup);
    return setup;
  };
  const setupFor = cachedByOptions(compile);
  return {
    hyphenate: (text, options = NO_OPTIONS) => setupFor(options).hyphenate(checkText(text)),
    strip: (text, options = NO_OPTIONS) => setupFor(options).start("strip").end(checkText(text)),
    createHyphenator: (options = NO_OPTIONS) => hyphenatorFor(compile(copyOptions(options))),
  };
}

/** Plain text has one language. If that knows no seams, `compoundsOnly` could only take all breaks. */
function checkCompoundsOnly({ options, format, scopes }: Setup): void {
  const { root, detectsLanguage } = scopes;
  const mayHaveGerman = format.name !== "text" || detectsLanguage || options.secondLang;
  if (mayHaveGerman || conventionsOf(root.language!).seams) return;
  const { dictionaries = [], features = {} } = options;
  if (dictionaries.some((it) => it.knowsCompounds)) return;
  const sets = [options, ...Object.values(features).filter(({ lang }) => lang === undefined)];
  if (sets.some((set) => set.compoundsOnly)) {
    const message = 'option "compoundsOnly" needs a dictionary with a compound level, or German';
    throw new ShyphenError("BAD_OPTION", message);
  }
}
