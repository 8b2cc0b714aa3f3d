// In place of Node's loaders, for bundles: they hold only what was imported.

import type { Loaders } from "./library.js";

export const loadLanguage: Loaders["loadLanguage"] = () => undefined;
export const loadSeams: Loaders["loadSeams"] = undefined;
export const loadDetector: Loaders["loadDetector"] = undefined;
