import { theOption } from "../../errors.js";
import { checkLimit } from "../../limits.js";
import { LEFT_ALONE, type Scope } from "../../options/scope.js";
import { OBJECT, PARAGRAPH_END, WORD_END } from "../../unicode.js";
import type { Notation } from "../../outputs/writer.js";
import type { Passage } from "../passage.js";
import type { Place, ProseSink, ReaderContext } from "../reader.js";
import { isDeclaration, languageKey, languageOf } from "./declared-language.js";
import type { Element, Role } from "./element.js";
import type { Demand, MarkupRules } from "./rules.js";
import { type Expectation, match } from "./selectors.js";

/** What holds inside an open element. One that changes nothing shares its parent's. */
interface Frame {
  scope: Scope;
  /** Whether the language is just our default, which neither the user nor the document chose. */
  isAssumed: boolean;
  /** Whether this element, or one around it, sets the language. */
  hasOwnLanguage: boolean;
  isVerbatim: boolean;
  isSkipped: boolean;
  isOff: boolean;
  /** False outside the elements that `only` names. */
  isWanted: boolean;
  expectation: Expectation<Demand> | undefined;
}

const MARKERS: Record<Role["flow"], string> = {
  block: PARAGRAPH_END,
  lineBreak: "\n",
  inline: "",
  apart: WORD_END,
};
const NO_DEMANDS: ReadonlySet<Demand> = new Set();

/**
 * The open elements of a document, whether it is read from a stream or from a tree. It decides
 * which text is prose and under which settings, and passes that on to the sink.
 */
export class Outline {
  private readonly outer: Frame[] = [];
  /** For each open element, what stands for its start and end tags in the prose. */
  private readonly markers: string[] = [];
  private frame: Frame;
  private place: Place | undefined;
  private lastMarker = PARAGRAPH_END;
  private hasWarned = false;
  private hasDeclaration = false;
  /** The keys of the document's own languages, which `forceLang` replaces wherever they appear. */
  private readonly replacedLanguages = new Set<string>();

  constructor(
    private readonly sink: ProseSink,
    private readonly context: ReaderContext,
    readonly rules: MarkupRules,
  ) {
    this.frame = {
      scope: context.scopes.root,
      isAssumed: context.scopes.assumesLanguage,
      hasOwnLanguage: false,
      isVerbatim: false,
      isSkipped: false,
      isOff: false,
      isWanted: !rules.hasOnly,
      expectation: rules.expectation,
    };
    if (isDeclaration(context.language)) this.setDocumentLanguage(context.language);
  }

  /** Whether text here is ignored, so that a reader need not decode it. */
  get isVerbatim(): boolean {
    return this.frame.isVerbatim;
  }

  /** Asked after text: whether more of the same would need no decision. */
  get takesPassage(): boolean {
    const mayWarn = this.frame.isAssumed && !this.hasWarned;
    return this.lastMarker === "" && !mayWarn && this.sink.passage !== undefined;
  }

  /**
   * Declares the language of the whole document from here on, as front matter does. The first
   * declaration counts, and the language of an element wins over it.
   */
  declareLanguage(tag: string | undefined): void {
    if (this.hasDeclaration || !isDeclaration(tag)) return;
    this.hasDeclaration = true;
    this.setDocumentLanguage(tag);
  }

  open(element: Element, role: Role): void {
    this.declareLanguage(role.documentLanguage);
    const { frame } = this;
    checkLimit("elementDepth", this.outer.push(frame));
    const inner = frame.isVerbatim ? frame : this.frameInside(element, role);
    const isObject =
      inner !== frame && (inner.isVerbatim || (isLeftAlone(inner) && !isLeftAlone(frame)));
    const marker = markerOf(role.flow, isObject);
    this.markers.push(marker);
    this.marker(marker);
    this.frame = inner;
  }

  close(): void {
    this.frame = this.outer.pop()!;
    this.marker(this.markers.pop()!);
  }

  text(text: string, start: number, notation: Notation): void {
    if (this.frame.isVerbatim) return;
    // Most text between blocks is indentation, which need not become prose.
    const skipped = this.lastMarker === PARAGRAPH_END ? text.search(/[^ \t\n\r]|$/) : 0;
    if (skipped === text.length) return;
    const prose = text.slice(skipped);
    this.sink.text(prose, start + skipped, this.placeFor(prose, notation));
  }

  reference(text: string, start: number, end: number, notation: Notation): void {
    if (!this.frame.isVerbatim)
      this.sink.reference(text, start, end, this.placeFor(text, notation));
  }

  marker(character: string): void {
    if (character === "" || character === this.lastMarker || this.frame.isVerbatim) return;
    this.sink.marker((this.lastMarker = character));
  }

  /** It must have none of the markers and indentation that are left out above. */
  passage(passage: Passage, lastMarker: string): void {
    this.lastMarker = lastMarker;
    this.sink.passage!(passage, this.place!);
  }

  private frameInside(element: Element, { content, language, isRoot }: Role): Frame {
    if (content === "verbatim") return { ...this.frame, isVerbatim: true };
    const named = element.attribute("data-hyphenation")?.trim();
    const tag = languageOf(element) ?? (isDeclaration(language) ? language : undefined);
    if ((content ?? named ?? tag ?? this.frame.expectation) === undefined) return this.frame;

    const frame = { ...this.frame };
    const demands = this.matchSelectors(frame, element);
    let isRequested = demands.has("only");
    for (const rule of this.rules.rules) {
      if (!demands.has(rule)) continue;
      this.useFeatures(frame, rule.use);
      isRequested = true;
    }
    if (named) this.useFeatures(frame, named);
    if (tag !== undefined) this.setElementLanguage(frame, tag, isRoot);

    frame.isWanted ||= demands.has("only");
    frame.isSkipped ||=
      demands.has("skip") || content === "optOut" || (content === "onRequest" && !isRequested);
    if (content === "off" || content === "on") frame.isOff = content === "off";
    return frame;
  }

  private matchSelectors(frame: Frame, element: Element): ReadonlySet<Demand> {
    if (!frame.expectation) return NO_DEMANDS;
    const demands = new Set<Demand>();
    frame.expectation = match(element, frame.expectation, demands);
    return demands;
  }

  private useFeatures(frame: Frame, name: string): void {
    const { language } = frame.scope;
    frame.scope = this.context.scopes.withFeatures(frame.scope, name, this.context.warn);
    if (frame.scope.language === language) return;
    frame.isAssumed = false;
    frame.hasOwnLanguage = true;
  }

  private setDocumentLanguage(tag: string): void {
    if (this.rules.forceLang) {
      this.replacedLanguages.add(languageKey(tag));
    } else {
      for (const frame of [...this.outer, this.frame])
        if (!frame.hasOwnLanguage) this.setLanguage(frame, tag);
    }
  }

  private setElementLanguage(frame: Frame, tag: string, isRoot = false): void {
    const { forceLang } = this.rules;
    const { root } = this.context.scopes;
    if (forceLang && isRoot) this.replacedLanguages.add(languageKey(tag));
    frame.hasOwnLanguage = true;
    if (!forceLang || !this.replacedLanguages.has(languageKey(tag))) this.setLanguage(frame, tag);
    else if (root.language === undefined) frame.scope = root;
    else if (root.language !== frame.scope.language) this.setLanguage(frame, root.language);
  }

  private setLanguage(frame: Frame, tag: string): void {
    frame.scope = this.context.scopes.withLanguage(frame.scope, tag, this.context.warn);
    frame.isAssumed = false;
  }

  private placeFor(text: string, notation: Notation): Place {
    const { frame } = this;
    this.lastMarker = "";
    let scope = isLeftAlone(frame) ? LEFT_ALONE : frame.scope;
    if (frame.isAssumed && !this.hasWarned && scope !== LEFT_ALONE) {
      // Spaces in front of the first declaration are no reason to load English, or to warn.
      if (/\S/.test(text)) this.warnOfAssumption();
      else scope = LEFT_ALONE;
    }
    if (this.place?.scope !== scope || this.place.notation !== notation)
      this.place = { scope, notation };
    return this.place;
  }

  private warnOfAssumption(): void {
    this.hasWarned = true;
    const message = `no language is declared, so English (en-US) is assumed; choose one with ${theOption("lang")}`;
    this.context.warn({ code: "ASSUMED_LANGUAGE", message });
  }
}

/** What stands for an element's tags in the prose. An object is one whose content is left alone. */
export function markerOf(flow: Role["flow"], isObject: boolean): string {
  return isObject && flow === "inline" ? OBJECT : MARKERS[flow];
}

function isLeftAlone({ isSkipped, isOff, isWanted }: Frame): boolean {
  return isSkipped || isOff || !isWanted;
}
