// Chooses the language of a document that declares none, and checks one that is declared.

import { quote, theOption, type Warning } from "../errors.js";
import type { Passage } from "../formats/passage.js";
import type { Place, ProseSink } from "../formats/reader.js";
import type { Detector } from "../languages/language.js";
import { nameOfLanguage, shortestTag } from "../languages/tags.js";
import { LEFT_ALONE, type Scope } from "../options/scope.js";
import type { Scopes, Warn } from "../options/scopes.js";
import { hasLetter } from "../unicode.js";
import type { Task } from "./hyphenating.js";

/** How many characters of prose decide a language. */
const SAMPLE_LENGTH = 4000;
/** The sample for a warning about text that is not held back, which is to come early. */
const WATCHED_LENGTH = 1200;
/** A sample that is not full after this much other prose is taken as it is. */
const LONGEST_WAIT = 200_000;
/** No language can be told from fewer characters, so the detector need not be loaded for them. */
const SHORTEST_SAMPLE = 200;

/**
 * What the command does when it is given no language.
 *
 * - `wait` holds the start of a document back until its language is detected.
 * - `watch` holds nothing back: the text is taken for English, with a warning if it is not.
 */
export type Guess = "wait" | "watch";

/** The start of some prose. It is the same however that is cut, and whatever breaks it has. */
class Sample {
  text = "";

  constructor(private readonly length: number) {}

  get isFull(): boolean {
    return this.text.length >= this.length;
  }

  add(unbroken: string): void {
    if (this.isFull) return;
    const piece = unbroken.replace(/[\s\ufffc\ufdd0]+/g, " ");
    const joined = this.text + (/^$| $/.test(this.text.slice(-1)) ? piece.trimStart() : piece);
    this.text = joined.slice(0, this.length);
  }
}

/** The language of one document, or of all pages of a book. It is shown their prose in order. */
export class LanguageChoice {
  /** Whether prose that declares no language must wait. */
  isOpen: boolean;
  private chosen: string | undefined;
  private readonly undeclared = new Sample(SAMPLE_LENGTH);
  /** Prose that options such as `only` exclude. It helps where the rest is too short to tell. */
  private readonly skipped = new Sample(SAMPLE_LENGTH);
  private waited = 0;
  /** Prose whose language is settled, and is to be checked. There is one check at most. */
  private watched: { scope: Scope; sample: Sample } | undefined;
  private mayCheck: boolean;
  /** The reader's warning that English is assumed, until that turns out to be true. */
  private assumption: Warning | undefined;

  /** Without `guess`, it serves `lang: "auto"` and speaks only of a failure. */
  constructor(
    private readonly scopes: Scopes,
    private readonly loadDetector: () => Detector,
    private readonly guess: Guess | undefined,
    private readonly warn: Warn,
  ) {
    this.isOpen = scopes.detectsLanguage || guess === "wait";
    this.mayCheck = guess !== undefined;
  }

  /** Whether it has seen enough prose to choose a language, or to check the declared one. */
  get hasSample(): boolean {
    return !this.isOpen || (this.guess !== undefined && !this.mayCheck);
  }

  /** A listener for a reader, which says that English is assumed only if it is. */
  filter(warn: Warn): Warn {
    return (warning) => {
      if (warning.code !== "ASSUMED_LANGUAGE") warn(warning);
      else if (this.isOpen) this.assumption = warning;
      else if (this.chosen === undefined) warn(warning);
    };
  }

  /** A sink for a document that is read only for its language. */
  sink(): ProseSink {
    let last = LEFT_ALONE;
    return {
      source: () => undefined,
      existingBreak: () => undefined,
      text: (text, _start, { scope }) => this.read(text, (last = scope)),
      reference: (text, _start, _end, { scope }) => this.read(text, (last = scope)),
      marker: (character) => this.read(character, last),
    };
  }

  read(prose: string, scope: Scope): void {
    if (!this.isOpen && !this.mayCheck) return;
    const unbroken = prose.replace(/[\xad\u200b]/g, "");
    const sample = scope.isUndeclared ? this.undeclared : scope === LEFT_ALONE && this.skipped;
    if (this.isOpen && sample) sample.add(unbroken.slice(0, LONGEST_WAIT - this.waited));
    if (this.isOpen && (scope.isUndeclared || this.waited > 0)) {
      this.waited += unbroken.length;
      if (this.undeclared.isFull || this.waited >= LONGEST_WAIT) this.choose();
    }
    const isSettled = scope.isUndeclared ? this.isWatching : scope.language !== undefined;
    if (isSettled && this.mayCheck) this.watch(unbroken, scope);
  }

  end(): void {
    if (this.isOpen) this.choose();
    if (this.mayCheck) this.check();
  }

  /** The scope to use in place of one that a reader gave. */
  scopeFor(scope: Scope): Scope {
    if (!scope.isUndeclared) return scope;
    if (this.chosen !== undefined) return this.scopes.withLanguage(scope, this.chosen, this.warn);
    return this.scopes.detectsLanguage ? LEFT_ALONE : scope;
  }

  private get isWatching(): boolean {
    return this.guess === "watch" && !this.scopes.detectsLanguage;
  }

  private choose(): void {
    const { text } = this.undeclared;
    this.isOpen = false;
    const hasWords = hasLetter(text);
    const detect = (prose: string): string | undefined =>
      hasWords && prose.length >= SHORTEST_SAMPLE ? this.loadDetector().detect(prose) : undefined;
    this.chosen = detect(text);
    if (this.skipped.text !== "") this.chosen ??= detect(`${text} ${this.skipped.text}`);
    if (this.chosen !== undefined) {
      // What such a document does declare are its quotations, which `forceLang` would not change.
      this.mayCheck = false;
      const message = `${describe(this.chosen)} was detected as the language`;
      if (this.guess) this.warn({ code: "DETECTED_LANGUAGE", message });
    } else if (this.scopes.detectsLanguage && hasWords) {
      const message = `the language could not be detected, so the text is left alone; choose one with ${theOption("lang")}`;
      this.warn({ code: "UNDETECTED_LANGUAGE", message });
    } else if (this.assumption) {
      this.warn(this.assumption);
    }
  }

  private watch(unbroken: string, scope: Scope): void {
    this.watched ??= {
      scope,
      sample: new Sample(scope.isUndeclared ? WATCHED_LENGTH : SAMPLE_LENGTH),
    };
    if (scope.language !== this.watched.scope.language) return;
    this.watched.sample.add(unbroken);
    if (this.watched.sample.isFull) this.check();
  }

  private check(): void {
    this.mayCheck = false;
    const { scope, sample } = this.watched ?? {};
    if (!scope?.language || !sample || sample.text.length < SHORTEST_SAMPLE) return;
    const found = this.loadDetector().contradict(sample.text, scope.language);
    if (found === undefined) return;
    const [used, advice] = scope.isUndeclared
      ? ["is hyphenated as", ""]
      : ["is declared as", " --force-lang, or correct the declaration"];
    this.warn({
      code: "WRONG_LANGUAGE",
      message:
        `the text ${used} ${describe(scope.language)}, but seems to be ${describe(found)}; ` +
        `if so, add --lang ${shortestTag(found)}${advice}`,
    });
  }
}

/** `German (de)` */
function describe(tag: string): string {
  const name = nameOfLanguage(tag);
  return name === undefined ? quote(tag) : `${name} (${shortestTag(tag)})`;
}

/** Stands in front of a task, and holds the prose back while its language is still open. */
export class Detecting implements Task {
  private held: (() => void)[] = [];
  private heldFrom = Infinity;
  private scope = LEFT_ALONE;
  /** The last place that the reader gave, and the one that the task got for it. */
  private places: [given: Place, used: Place] | undefined;

  constructor(
    private readonly task: Required<Task>,
    private readonly choice: LanguageChoice,
  ) {}

  source(text: string): void {
    this.task.source(text);
  }

  text(text: string, start: number, place: Place): void {
    this.pass(text, place.scope, start, () => this.task.text(text, start, this.placeFor(place)));
  }

  reference(text: string, start: number, end: number, place: Place): void {
    this.pass(text, place.scope, start, () =>
      this.task.reference(text, start, end, this.placeFor(place)),
    );
  }

  marker(character: string): void {
    this.pass(character, this.scope, Infinity, () => this.task.marker(character));
  }

  passage(passage: Passage, place: Place): void {
    this.pass(passage.prose, place.scope, Infinity, () =>
      this.task.passage(passage, this.placeFor(place)),
    );
  }

  existingBreak(pre: string, post: string, replace: string, start: number): void {
    this.pass(replace, this.scope, start, () => this.task.existingBreak(pre, post, replace, start));
  }

  advance(isFinal: boolean): number {
    if (isFinal) {
      this.choice.end();
      this.release();
    }
    return Math.min(this.task.advance(isFinal), this.heldFrom);
  }

  private pass(prose: string, scope: Scope, start: number, report: () => void): void {
    this.choice.read(prose, (this.scope = scope));
    if (this.choice.isOpen && (scope.isUndeclared || this.held.length > 0)) {
      this.held.push(report);
      this.heldFrom = Math.min(this.heldFrom, start);
    } else {
      if (this.held.length > 0) this.release();
      report();
    }
  }

  private release(): void {
    for (const report of this.held) report();
    this.held = [];
    this.heldFrom = Infinity;
  }

  private placeFor(given: Place): Place {
    if (this.places?.[0] !== given)
      this.places = [given, { ...given, scope: this.choice.scopeFor(given.scope) }];
    return this.places[1];
  }
}
