import type { Passage } from "../formats/passage.js";
import type { LanguageListener, Place, ReaderContext } from "../formats/reader.js";
import {
  applyDecision,
  decideLanguage,
  type LanguageDecision,
} from "../options/language-decision.js";
import { LEFT_ALONE, type Scope } from "../options/scope.js";
import type { LanguageChoice, RecordChoice } from "./detection.js";
import type { Task } from "./hyphenating.js";

/** Stands in front of a task, and holds the prose back while its language is still open. */
export class Detecting implements Task, LanguageListener {
  private held: (() => void)[] = [];
  private heldFrom = Infinity;
  private scope = LEFT_ALONE;
  private declared: string | undefined;
  private record: { index: number; declared?: string; choice?: RecordChoice } | undefined;
  /** The last place that the reader gave, and the one that the task got for it. */
  private last: { given: Place; record: RecordChoice | undefined; used: Place } | undefined;

  constructor(
    private readonly task: Required<Task>,
    private readonly choice: LanguageChoice,
    private readonly context: Pick<ReaderContext, "scopes" | "warn" | "outer">,
    private readonly onLanguage?: (decision: LanguageDecision) => void,
  ) {}

  declare(tag: string): void {
    this.declared = tag;
  }

  startRecord(index: number, declared: string | undefined): void {
    this.record = { index, declared, choice: this.choice.startRecord() };
  }

  endRecord(): void {
    const { index, declared = this.declared, choice } = this.record!;
    this.choice.endRecord();
    const { onLanguage } = this;
    // An empty report keeps the records in order, and lets out what waited for this one.
    this.report(Infinity, () => onLanguage?.({ ...this.decide(declared, choice), record: index }));
    this.record = undefined;
  }

  source(text: string): void {
    this.task.source(text);
  }

  text(text: string, start: number, place: Place): void {
    this.pass(text, place, start, (used) => this.task.text(text, start, used));
  }

  reference(text: string, start: number, end: number, place: Place): void {
    this.pass(text, place, start, (used) => this.task.reference(text, start, end, used));
  }

  passage(passage: Passage, place: Place): void {
    this.pass(passage.prose, place, Infinity, (used) => this.task.passage(passage, used));
  }

  marker(character: string): void {
    this.choice.read(character, this.scope);
    this.report(Infinity, () => this.task.marker(character));
  }

  existingBreak(pre: string, post: string, replace: string, start: number): void {
    this.choice.read(replace, this.scope);
    this.report(start, () => this.task.existingBreak(pre, post, replace, start));
  }

  advance(isFinal: boolean): number {
    if (isFinal) {
      this.choice.end();
      this.release();
      this.onLanguage?.(this.decide(this.declared, undefined));
    }
    return Math.min(this.task.advance(isFinal), this.heldFrom);
  }

  private decide(declared: string | undefined, record: RecordChoice | undefined): LanguageDecision {
    const { scopes, outer } = this.context;
    return decideLanguage(scopes, { declared, outer, detected: this.choice.detectedIn(record) });
  }

  private pass(prose: string, place: Place, start: number, send: (used: Place) => void): void {
    const record = this.record?.choice;
    this.choice.read(prose, (this.scope = place.scope));
    this.report(start, () => send(this.placeFor(place, record)));
  }

  private report(start: number, send: () => void): void {
    if (this.choice.isOpen && (this.scope.isUndeclared || this.held.length > 0)) {
      this.held.push(send);
      this.heldFrom = Math.min(this.heldFrom, start);
    } else {
      if (this.held.length > 0) this.release();
      send();
    }
  }

  private release(): void {
    for (const send of this.held) send();
    this.held = [];
    this.heldFrom = Infinity;
  }

  private placeFor(given: Place, record: RecordChoice | undefined): Place {
    if (this.last?.given !== given || this.last.record !== record)
      this.last = { given, record, used: { ...given, scope: this.scopeFor(given.scope, record) } };
    return this.last.used;
  }

  private scopeFor(scope: Scope, record: RecordChoice | undefined): Scope {
    if (!scope.isUndeclared) return scope;
    const { scopes, warn } = this.context;
    const decision = decideLanguage(scopes, { detected: this.choice.detectedIn(record) });
    if (decision.reason !== "undetected") return applyDecision(scopes, scope, decision, warn);
    this.choice.warnOfFailure(record);
    return LEFT_ALONE;
  }
}
