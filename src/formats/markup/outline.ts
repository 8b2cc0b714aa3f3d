import { theOption } from "../../errors.js";
import { checkLimit, ELEMENT_DEPTH } from "../../limits.js";
import { applyDecision, decideLanguage } from "../../options/language-decision.js";
import type { UserSelector } from "../../options/options.js";
import { LEFT_ALONE, type Scope } from "../../options/scope.js";
import { OBJECT, PARAGRAPH_END, WORD_END } from "../../unicode.js";
import type { Notation } from "../../outputs/writer.js";
import type { Reason } from "../../prose/guesses.js";
import type { Passage } from "../passage.js";
import type { Place, ProseSink, ReaderContext } from "../reader.js";
import { isDeclaration, languageKey, languageOf } from "./declared-language.js";
import type { Element, Role } from "./element.js";
import type { MarkupRules } from "./rules.js";
import { match, type MatchState } from "./selectors.js";
import { type InlineElement, inlineElement, Touching } from "./touching.js";

export type OutlineSink = Omit<ProseSink, "source" | "existingBreak">;

/** What holds inside an open element. One that changes nothing shares its parent's. */
interface Frame {
  scope: Scope;
  /** Whether this element, or one around it, sets the language. */
  hasOwnLanguage: boolean;
  /** The outermost element around that never holds prose. */
  verbatim?: { readonly name: string };
  /** Why all inside is left alone, if it is. */
  skippedBy: Reason | undefined;
  isOff: boolean;
  /** False outside the elements that `only` names. */
  isWanted: boolean;
  selectors: MatchState<UserSelector> | undefined;
}

const MARKERS: Record<Role["flow"], string> = {
  block: PARAGRAPH_END,
  lineBreak: "\n",
  inline: "",
  apart: WORD_END,
};

/**
 * The open elements of a document, whether it is read from a stream or from a tree. It decides
 * which text is prose and under which settings, and passes that on to the sink.
 */
export class Outline {
  private readonly outer: Frame[] = [];
  /** For each open element, the marker for its tags, or the inline element that has none. */
  private readonly tags: (string | InlineElement)[] = [];
  private readonly touching = new Touching();
  private frame: Frame;
  private place: Place | undefined;
  private lastMarker = PARAGRAPH_END;
  private mayWarnOfLanguage: boolean;
  private hasWarnedOfSkip = false;
  private hasDeclaration = false;
  private records = 0;
  /** How many elements are open inside the open record's start tag, or 0 outside a record. */
  private recordDepth = 0;
  /** The keys of the document's own languages, which `forceLang` replaces wherever they appear. */
  private readonly replacedLanguages = new Set<string>();

  constructor(
    private readonly sink: OutlineSink,
    private readonly context: ReaderContext,
    readonly rules: MarkupRules,
  ) {
    this.frame = {
      scope: context.scopes.root,
      hasOwnLanguage: false,
      skippedBy: undefined,
      isOff: false,
      isWanted: !rules.hasOnly,
      selectors: rules.selectors,
    };
    this.mayWarnOfLanguage = context.scopes.assumesLanguage;
    if (context.outer) this.setDocumentLanguage(this.frame, undefined);
  }

  /** Whether text here is ignored, so that a reader need not decode it. */
  get isVerbatim(): boolean {
    return this.frame.verbatim !== undefined && !this.listsVerbatim;
  }

  /** Whether someone wants to hear even of the text that is ignored. */
  get listsVerbatim(): boolean {
    return this.context.listeners?.onVerbatim !== undefined;
  }

  /** Whether the text that follows the last text needs no decision, and may come as a passage. */
  get takesPassage(): boolean {
    return this.lastMarker === "" && !this.wouldWarnOfLanguage() && this.sink.passage !== undefined;
  }

  /**
   * Declares the language of the whole document from here on, as front matter does. The first
   * declaration counts, and the language of an element wins over it.
   */
  declareLanguage(tag: string | undefined): void {
    if (this.hasDeclaration || !isDeclaration(tag)) return;
    this.hasDeclaration = true;
    if (!this.frame.hasOwnLanguage) this.context.languages?.declare(tag);
    for (const frame of [...this.outer, this.frame])
      if (!frame.hasOwnLanguage) this.setDocumentLanguage(frame, tag);
  }

  /** `isChild` is false if the reader left out the parent, as one that changes nothing. */
  open(element: Element, role: Role, isChild = true): void {
    this.declareLanguage(role.documentLanguage);
    const { frame } = this;
    checkLimit(ELEMENT_DEPTH, this.outer.push(frame));
    const inner = frame.verbatim ? frame : this.frameInside(element, role, isChild);
    const isObject =
      inner !== frame &&
      (inner.verbatim !== undefined || (reasonToKeep(inner) !== undefined && !reasonToKeep(frame)));
    const marker = markerOf(role.flow, isObject);
    const tag = marker === "" && role.phrasing ? inlineElement(element, role.phrasing) : marker;
    this.tags.push(tag);
    this.addTag(tag, false);
    if (role.isRecord && this.recordDepth === 0) {
      this.recordDepth = this.outer.length;
      this.context.languages?.startRecord(this.records++, languageOf(element) ?? role.language);
    }
    this.frame = inner;
  }

  close(): void {
    if (this.outer.length === this.recordDepth) {
      this.recordDepth = 0;
      this.context.languages?.endRecord();
    }
    this.frame = this.outer.pop()!;
    this.addTag(this.tags.pop()!, true);
  }

  /** With `keptBy`, the text is left alone for that reason. */
  text(text: string, start: number, notation: Notation, keptBy?: Reason): void {
    if (this.frame.verbatim) {
      this.verbatim(this.frame.verbatim, start, start + text.length);
      return;
    }
    // Most text between blocks is indentation, which need not become prose.
    const skipped = this.lastMarker === PARAGRAPH_END ? text.search(/[^ \t\n\r]|$/) : 0;
    if (skipped === text.length) return;
    const prose = text.slice(skipped);
    if (this.touching.addText(prose)) this.sink.marker(WORD_END);
    this.sink.text(prose, start + skipped, this.placeFor(prose, notation, keptBy));
  }

  reference(text: string, start: number, end: number, notation: Notation, keptBy?: Reason): void {
    if (this.frame.verbatim) {
      this.verbatim(this.frame.verbatim, start, end);
      return;
    }
    if (this.touching.addText(text)) this.sink.marker(WORD_END);
    this.sink.reference(text, start, end, this.placeFor(text, notation, keptBy));
  }

  marker(character: string): void {
    if (character === "" || character === this.lastMarker || this.frame.verbatim) return;
    this.touching.endWord();
    this.sink.marker((this.lastMarker = character));
  }

  /** Source in an element that never holds prose. It is not passed on. */
  verbatim(element: { readonly name: string }, start: number, end: number): void {
    this.context.listeners?.onVerbatim?.(element, start, end);
  }

  /** The start or the end of an inline element that changes nothing, and was not opened here. */
  inlineTag(element: InlineElement, isEnd: boolean): void {
    this.touching.addTag(element, isEnd);
  }

  /** A passage must have none of the markers and indentation that are left out above. */
  passage(passage: Passage, lastMarker: string): void {
    this.lastMarker = lastMarker;
    // No passage starts where two words touch, so only its end matters.
    this.touching.addText(passage.prose);
    this.sink.passage!(passage, this.place!);
  }

  private addTag(tag: string | InlineElement, isEnd: boolean): void {
    if (typeof tag === "string") this.marker(tag);
    else this.inlineTag(tag, isEnd);
  }

  private frameInside(element: Element, role: Role, isChild: boolean): Frame {
    const { guess, language } = role;
    const content = guess && this.rules.unprotect.includes(guess) ? undefined : role.content;
    const matched: UserSelector[] = [];
    const selectors =
      this.frame.selectors && match(element, this.frame.selectors, isChild, matched);
    for (const selector of matched) this.context.listeners?.onMatch?.(selector);
    if (content === "verbatim") return { ...this.frame, verbatim: { name: element.name } };
    const named = element.attribute("data-hyphenation")?.trim();
    const tag = languageOf(element) ?? (isDeclaration(language) ? language : undefined);
    if ((content ?? named ?? tag ?? matched[0]) === undefined && selectors === this.frame.selectors)
      return this.frame;

    const frame = { ...this.frame, selectors };
    const rules = this.rules.rules.filter((rule) => matched.includes(rule));
    for (const rule of rules) this.useFeatures(frame, rule.use!);
    if (named) this.useFeatures(frame, named);
    if (tag !== undefined) this.setElementLanguage(frame, tag, role.isRoot);

    const isRequested = matched.some(({ option }) => option !== "skip");
    frame.isWanted ||= matched.some(({ option }) => option === "only");
    if (matched.some(({ option }) => option === "skip")) frame.skippedBy ??= "skip";
    if (content && role.warning !== undefined && !frame.skippedBy) this.warnOfSkip(role.warning);
    if (content === "optOut" || (content === "onRequest" && !isRequested))
      frame.skippedBy ??= guess ?? "opt-out";
    if (content === "off" || content === "on") frame.isOff = content === "off";
    return frame;
  }

  private warnOfSkip(message: string): void {
    if (!this.hasWarnedOfSkip) this.context.warn({ code: "LEFT_ALONE", message });
    this.hasWarnedOfSkip = true;
  }

  private useFeatures(frame: Frame, name: string): void {
    const { language } = frame.scope;
    frame.scope = this.context.scopes.withFeatures(frame.scope, name, this.context.warn);
    frame.hasOwnLanguage ||= frame.scope.language !== language;
  }

  private setDocumentLanguage(frame: Frame, declared: string | undefined): void {
    const { scopes, outer, warn } = this.context;
    const own = declared ?? outer!.tag;
    if (scopes.forceLang) this.replacedLanguages.add(languageKey(own));
    frame.scope = applyDecision(
      scopes,
      frame.scope,
      decideLanguage(scopes, { declared, outer }),
      warn,
    );
  }

  private setElementLanguage(frame: Frame, tag: string, isRoot = false): void {
    const { scopes, languages, warn } = this.context;
    frame.hasOwnLanguage = true;
    if (isRoot) {
      languages?.declare(tag);
      this.setDocumentLanguage(frame, tag);
    } else if (scopes.forceLang && this.replacedLanguages.has(languageKey(tag))) {
      frame.scope = scopes.withRootLanguage(frame.scope);
    } else {
      frame.scope = scopes.withLanguage(frame.scope, tag, warn);
    }
  }

  private placeFor(text: string, notation: Notation, reason: Reason | undefined): Place {
    const { frame } = this;
    this.lastMarker = "";
    const keptBy = reasonToKeep(frame) ?? reason;
    let scope = keptBy ? LEFT_ALONE : frame.scope;
    if (this.wouldWarnOfLanguage() && scope !== LEFT_ALONE) {
      // Spaces in front of the first declaration are no reason to load English, or to warn.
      if (/\S/.test(text)) this.warnOfAssumption();
      else scope = LEFT_ALONE;
    }
    if (
      this.place?.scope !== scope ||
      this.place.notation !== notation ||
      this.place.keptBy !== keptBy
    )
      this.place = { scope, notation, keptBy };
    return this.place;
  }

  private wouldWarnOfLanguage(): boolean {
    return this.mayWarnOfLanguage && this.frame.scope.isUndeclared;
  }

  private warnOfAssumption(): void {
    this.mayWarnOfLanguage = false;
    const message = `no language is declared, so English (en-US) is assumed; choose one with ${theOption("lang")}`;
    this.context.warn({ code: "ASSUMED_LANGUAGE", message });
  }
}

/** What stands for an element's tags in the prose. An object is one whose content is left alone. */
export function markerOf(flow: Role["flow"], isObject: boolean): string {
  return isObject && flow === "inline" ? OBJECT : MARKERS[flow];
}

function reasonToKeep({ skippedBy, isOff, isWanted }: Frame): Reason | undefined {
  return skippedBy ?? (isOff ? "opt-out" : isWanted ? undefined : "only");
}
