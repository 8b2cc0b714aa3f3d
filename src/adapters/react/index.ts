// `shyphen/react` for client components, which render on the server and again in the browser.

import { bundledLoaders } from "../../options/bundled.js";
import { ShyphenError } from "../../errors.js";
import * as none from "../../languages/none-bundled.js";
import { hyphenatedWith } from "./hyphenated.js";

export type { HyphenatedProps } from "./hyphenated.js";

/**
 * Hyphenates the strings among its children, by the rules for HTML. Its other props are the
 * options. It cannot see what other components render.
 *
 * @example
 * <Hyphenated lang="de" dictionaries={[de]}><h1>{title}</h1></Hyphenated>
 */
export const Hyphenated = hyphenatedWith(({ dictionaries }) => {
  // A browser has only these languages. A server that loaded more would render other text.
  if (dictionaries) return { ...bundledLoaders, ...none };
  if (bundledLoaders.loadLanguage !== none.loadLanguage) return bundledLoaders;
  const advice =
    'add `import de from "shyphen/languages/de"`, or your language, and pass `dictionaries={[de]}`';
  throw new ShyphenError(
    "MISSING_LANGUAGE",
    `in a browser, Hyphenated needs its languages: ${advice}`,
  );
});
