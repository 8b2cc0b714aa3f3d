import { loadDetector, loadLanguage, loadSeams } from "#bundled-languages";
import { describeUnknownTag } from "../languages/tags.js";
import { Compounds } from "../word/compounds.js";
import { listTools } from "./lists/tools.js";
import type { Supplies } from "./scopes.js";

/** In Node, these load every language, its seams and the detector. In a browser they load nothing. */
export const bundledLoaders: Supplies = {
  loadLanguage,
  loadSeams,
  loadDetector,
  Compounds,
  listTools,
  describeUnknownTag,
};
