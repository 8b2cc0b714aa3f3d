import { type Platform, Setup } from "../engine/setup.js";
import type { Options } from "../settings/options.js";
import { checkText, type Hyphenator, hyphenatorFor } from "./hyphenator.js";
import { SetupCache } from "./setup-cache.js";

interface Functions {
  hyphenate: (text: string, options?: Options) => string;
  strip: (text: string, options?: Options) => string;
  createHyphenator: (options?: Options) => Hyphenator;
}

const NO_OPTIONS: Options = {};

/** The functions of an entry point, with the languages and readers that it brings along. */
export function functionsFor(platform: Platform): Functions {
  const setups = new SetupCache(platform);
  return {
    hyphenate: (text, options = NO_OPTIONS) => setups.get(options).hyphenate(checkText(text)),
    strip: (text, options = NO_OPTIONS) =>
      setups.get(options).setup.start("strip").end(checkText(text)),
    createHyphenator: (options = NO_OPTIONS) => hyphenatorFor(new Setup(options, platform)),
  };
}
