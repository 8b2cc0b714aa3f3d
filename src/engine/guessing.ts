// What the command, gulp and Node-RED do when they are given no language: they detect it, check one
// that is declared, and say what they find.

import type { Warning } from "../errors.js";
import { Sample, SHORTEST_SAMPLE } from "../languages/sample.js";
import { describeLanguage, shortestTag } from "../languages/tags.js";
import type { Scope } from "../options/scope.js";
import type { Warn } from "../options/scopes.js";
import { withoutBreaks } from "../unicode.js";
import { type DetectionSetup, LanguageChoice } from "./detection.js";

/** The sample for a warning about text that is not held back, which is to come early. */
const WATCHED_LENGTH = 1200;

/** Holds the start of a document back until its language is detected. */
export const awaitLanguage = (setup: DetectionSetup): LanguageChoice => new Guessing(setup, true);

/** Holds nothing back: the text is taken for English, with a warning if it is not. */
export const watchLanguage = (setup: DetectionSetup): LanguageChoice => new Guessing(setup);

class Guessing extends LanguageChoice {
  /** Prose whose language is settled, and is to be checked. There is one check at most. */
  private watched: { scope: Scope; sample: Sample } | undefined;
  private mayCheck = true;
  /** The reader's warning that English is assumed, until that turns out to be true. */
  private assumption: Warning | undefined;

  override get hasSample(): boolean {
    return super.hasSample || !this.mayCheck;
  }

  override filter(warn: Warn): Warn {
    return (warning) => {
      if (warning.code !== "ASSUMED_LANGUAGE") warn(warning);
      else if (this.isDocumentOpen) this.assumption = warning;
      else if (this.chosen === undefined) warn(warning);
    };
  }

  override read(prose: string, scope: Scope): void {
    super.read(prose, scope);
    const isSettled = scope.isUndeclared ? !this.waits : scope.language !== undefined;
    if (isSettled && this.mayCheck) this.watch(prose, scope);
  }

  override end(): void {
    super.end();
    if (this.mayCheck) this.check();
  }

  protected override choose(): void {
    super.choose();
    if (this.chosen !== undefined) {
      // What such a document does declare are its quotations, which `forceLang` would not change.
      this.mayCheck = false;
      const message = `${describeLanguage(this.chosen)} was detected as the language`;
      if (this.found.size < 2) this.setup.warn({ code: "DETECTED_LANGUAGE", message });
    } else if (this.assumption) {
      this.setup.warn(this.assumption);
    }
  }

  private watch(prose: string, scope: Scope): void {
    this.watched ??= {
      scope,
      sample: new Sample(scope.isUndeclared ? WATCHED_LENGTH : undefined),
    };
    if (scope.language !== this.watched.scope.language) return;
    this.watched.sample.add(withoutBreaks(prose));
    if (this.watched.sample.isFull) this.check();
  }

  private check(): void {
    this.mayCheck = false;
    const { scope, sample } = this.watched ?? {};
    if (!scope?.language || !sample || sample.text.length < SHORTEST_SAMPLE) return;
    const found = this.setup.loadDetector().contradict(sample.text, scope.language);
    if (found === undefined) return;
    const [used, advice] = scope.isUndeclared
      ? ["is hyphenated as", ""]
      : ["is declared as", " --force-lang, or correct the declaration"];
    this.setup.warn({
      code: "WRONG_LANGUAGE",
      message:
        `the text ${used} ${describeLanguage(scope.language)}, but seems to be ${describeLanguage(found)}; ` +
        `if so, add --lang ${shortestTag(found)}${advice}`,
    });
  }
}
