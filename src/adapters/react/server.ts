// `shyphen/react` for server components. They render only once, and so may load any language.

import { bundledLoaders } from "../../options/bundled.js";
import { hyphenatedWith } from "./hyphenated.js";

export const Hyphenated = hyphenatedWith(() => bundledLoaders);
