import { type Platform, Setup } from "../engine/setup.js";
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
  const compile = (options: Options): Setup => new Setup(options, platform);
  const setupFor = cachedByOptions(compile);
  return {
    hyphenate: (text, options = NO_OPTIONS) => setupFor(options).hyphenate(checkText(text)),
    strip: (text, options = NO_OPTIONS) => setupFor(options).start("strip").end(checkText(text)),
    createHyphenator: (options = NO_OPTIONS) => hyphenatorFor(compile(copyOptions(options))),
  };
}
