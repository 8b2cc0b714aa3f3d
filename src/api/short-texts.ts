import type { Setup } from "../engine/setup.js";
import { hasPlugIn } from "../settings/options.js";

const LONGEST = 32;
const MOST_REMEMBERED = 50_000;
/** V8 copies a shorter substring by itself. */
const SHORTEST_SLICE = 13;

/**
 * Hyphenates whole texts, and remembers the results for short ones. Callers that go word by word
 * would otherwise spend most of their time on starting engines.
 */
export class ShortTexts {
  /** Absent where each run may have an effect or a different result. */
  private readonly results: Map<string, string> | undefined;

  constructor(private readonly setup: Setup) {
    if (!setup.options.onWarning && !hasPlugIn(setup.options)) this.results = new Map();
  }

  hyphenate(text: string): string {
    const { results } = this;
    if (!results || text.length > LONGEST) return this.convert(text);
    let result = results.get(text);
    if (result === undefined) {
      const own = detach(text);
      result = this.convert(own);
      if (results.set(own, result).size === MOST_REMEMBERED) this.forget();
    }
    return result;
  }

  forget(): void {
    this.results?.clear();
  }

  private convert(text: string): string {
    return this.setup.start("hyphenate").end(text);
  }
}

/** A copy of a string. V8 keeps a whole document alive for as long as a word that was cut from it. */
function detach(text: string): string {
  return text.length < SHORTEST_SLICE ? text : ` ${text}`.slice(1);
}
