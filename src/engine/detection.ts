// Detects the language of a document or record that declares none.

import { theOption } from "../errors.js";
import type { ProseSink } from "../formats/reader.js";
import type { Detector } from "../languages/language.js";
import { Sample, SHORTEST_SAMPLE } from "../languages/sample.js";
import { LEFT_ALONE, type Scope } from "../options/scope.js";
import type { Scopes, Warn } from "../options/scopes.js";
import { hasLetter, withoutBreaks } from "../unicode.js";

/** A sample that is not full after this much other prose is taken as it is. */
const LONGEST_WAIT = 200_000;
/** A word or two, such as "Internationale Politik", may look like any language. */
const SHORTEST_EVIDENCE = 40;

/** The detection in one record of a list, or one item of a feed. */
export interface RecordChoice {
  readonly sample: Sample;
  waited: number;
  /** Whether the detector was sure of the record, or its neighbours have helped out. */
  isDecided: boolean;
  detected?: string | undefined;
}

/** What detection may use and say. */
export interface DetectionSetup {
  readonly scopes: Scopes;
  readonly loadDetector: () => Detector;
  readonly warn: Warn;
}

/** The language of one document, or of all pages of a book. It is shown their prose in order. */
export class LanguageChoice {
  protected isDocumentOpen: boolean;
  protected chosen: string | undefined;
  /** The record that is being read, until its sample is complete. */
  private record: RecordChoice | undefined;
  /** The languages that the detector was sure of in records. */
  protected readonly found = new Set<string>();
  private readonly undeclared = new Sample();
  /** Prose that options such as `only` exclude. It helps where the rest is too short to tell. */
  private readonly skipped = new Sample();
  private waited = 0;

  /** With `waits`, prose that declares no language is held back until one is detected. */
  constructor(
    protected readonly setup: DetectionSetup,
    protected readonly waits = setup.scopes.detectsLanguage,
  ) {
    this.isDocumentOpen = waits;
  }

  /** Whether prose that declares no language must wait. */
  get isOpen(): boolean {
    return this.isDocumentOpen || this.record !== undefined;
  }

  /** Whether it has seen enough prose to choose a language, or to check the declared one. */
  get hasSample(): boolean {
    return !this.isDocumentOpen;
  }

  /** A listener for a reader, which says that English is assumed only if it is. */
  filter(warn: Warn): Warn {
    return warn;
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
    if (!this.isOpen) return;
    const unbroken = withoutBreaks(prose);
    if (this.record) this.readRecord(this.record, unbroken, scope);
    if (this.isDocumentOpen) this.readDocument(unbroken, scope);
  }

  /** Detection takes time, so each record gets its own only under `lang: "auto"`. */
  startRecord(): RecordChoice | undefined {
    if (this.setup.scopes.detectsLanguage)
      this.record = { sample: new Sample(), waited: 0, isDecided: false };
    return this.record;
  }

  endRecord(): void {
    const { record } = this;
    if (!record) return;
    this.record = undefined;
    const { text } = record.sample;
    // Most records are in a language that an earlier one had.
    if (!this.setup.scopes.among && this.found.size > 0 && text.length >= SHORTEST_SAMPLE)
      record.detected = this.setup.loadDetector().recognise(text, [...this.found]);
    record.detected ??= this.detect(text);
    if (record.detected !== undefined) this.found.add(record.detected);
    record.isDecided = record.detected !== undefined || !hasLetter(text);
  }

  end(): void {
    if (this.isDocumentOpen) this.choose();
  }

  /** The language of a record, or else of the document. Ask only when the choice is not open. */
  detectedIn(record: RecordChoice | undefined): string | undefined {
    if (!record) return this.chosen;
    if (!record.isDecided) record.detected = this.borrowLanguage(record.sample.text);
    record.isDecided = true;
    return record.detected;
  }

  warnOfFailure(record: RecordChoice | undefined): void {
    if (!hasLetter((record?.sample ?? this.undeclared).text)) return;
    const advice = this.setup.scopes.among
      ? ""
      : `, or name the likely ones with ${theOption("detectAmong")}`;
    const message = `the language could not be detected, so the text is left alone; choose one with ${theOption("lang")}${advice}`;
    this.setup.warn({ code: "UNDETECTED_LANGUAGE", message });
  }

  /** A record that cannot tell its language is likely in one of those around it. */
  private borrowLanguage(prose: string): string | undefined {
    const { chosen, found } = this;
    const around = [...new Set(chosen === undefined ? found : [chosen, ...found])];
    // Unless the user expects a mix, a short record needs evidence to differ from its document.
    const usual = this.setup.scopes.among || prose.length >= SHORTEST_SAMPLE ? undefined : chosen;
    if (around.length === 0 || (usual && (around.length === 1 || prose.length < SHORTEST_EVIDENCE)))
      return usual;
    return this.detect(prose, around) ?? usual;
  }

  private readRecord(record: RecordChoice, unbroken: string, scope: Scope): void {
    if (scope.isUndeclared) record.sample.add(unbroken.slice(0, LONGEST_WAIT - record.waited));
    record.waited += unbroken.length;
    if (record.sample.isFull || record.waited >= LONGEST_WAIT) this.endRecord();
  }

  private readDocument(unbroken: string, scope: Scope): void {
    const sample = scope.isUndeclared ? this.undeclared : scope === LEFT_ALONE && this.skipped;
    if (sample) sample.add(unbroken.slice(0, LONGEST_WAIT - this.waited));
    if (!scope.isUndeclared && this.waited === 0) return;
    this.waited += unbroken.length;
    if (this.undeclared.isFull || this.waited >= LONGEST_WAIT) this.choose();
  }

  private detect(prose: string, among = this.setup.scopes.among): string | undefined {
    if (!hasLetter(prose) || (!among && prose.length < SHORTEST_SAMPLE)) return undefined;
    return this.setup.loadDetector().detect(prose, among);
  }

  protected choose(): void {
    const { text } = this.undeclared;
    this.isDocumentOpen = false;
    this.chosen = this.detect(text);
    if (this.skipped.text !== "" && hasLetter(text))
      this.chosen ??= this.detect(`${text} ${this.skipped.text}`);
  }
}
