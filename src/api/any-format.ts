import { encodingsFor } from "../bytes/encodings.js";
import { Setup } from "../engine/setup.js";
import { compileRules } from "../formats/markup/rules.js";
import { fullPlatform } from "./platform.js";

/**
 * A setup for documents whose formats are not known yet. A bad selector or encoding is no fault of
 * any of them, so it is refused at once.
 */
export function setupForAnyFormat(options: unknown): Setup {
  const setup = new Setup(options, fullPlatform);
  compileRules(setup.options);
  encodingsFor(setup);
  return setup;
}
