import type { Setup } from "../engine/setup.js";
import { hasPlugIn } from "../settings/options.js";

const LONGEST = 32;
const MOST_REMEMBERED = 50_000;

/**
 * Hyphenates whole texts, and remembers the results for short ones. Callers that go word by word
 * would otherwise spend most of their time on starting engines.
 */
export class ShortTexts {
  /** Absent where each run may have an effect or a different result. */
  private readonly results: Map<string, string> | undefined;

  constructor(readonly setup: Setup) {
    if (!setup.options.onWarning && !hasPlugIn(setup.options)) this.results = new Map();
  }

  hyphenate(text: string): string {
    const results = text.length <= LONGEST ? this.results : undefined;
    let result = results?.get(text);
    if (result === undefined) {
      result = this.setup.start("hyphenate").end(text);
      if (results?.set(text, result).size === MOST_REMEMBERED) this.forget();
    }
    return result;
  }

  forget(): void {
    this.results?.clear();
  }
}
