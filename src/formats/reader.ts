import type { Format } from "../format-registry.js";
import { applyDecision, decideLanguage, type OuterLanguage } from "../options/language-decision.js";
import type { Options, UserSelector } from "../options/options.js";
import type { Scope } from "../options/scope.js";
import type { Scopes, Warn } from "../options/scopes.js";
import type { Reason } from "../prose/guesses.js";
import type { Syntax } from "../prose/spans.js";
import { type Notation, PLAIN_NOTATION } from "../outputs/writer.js";
import type { Passage } from "./passage.js";

/** A format with its reader, as the engine sees it. */
export interface ReadableFormat extends Format {
  /** How to write in most places of it. */
  readonly notation: Notation;
  readonly syntax: Syntax;
  /** Checks and compiles the options that concern it, once for any number of documents. */
  prepare(options: Options): (sink: ProseSink, context: ReaderContext) => Reader;
}

/** Those who want to know why a document comes out as it does. */
export interface ReaderListeners {
  /** Hears of each match of a selector in the user's options. */
  readonly onMatch?: ((selector: UserSelector) => void) | undefined;
  /** Hears of each piece of text in an element that never holds prose. Its pieces share one `element`. */
  readonly onVerbatim?: (element: { readonly name: string }, start: number, end: number) => void;
  /** Hears of the options that a document brings along. */
  readonly onOwnOptions?: (options: Options) => void;
}

export interface ReaderContext {
  readonly scopes: Scopes;
  readonly warn: Warn;
  readonly outer?: OuterLanguage | undefined;
  readonly languages?: LanguageListener | undefined;
  readonly listeners?: ReaderListeners;
}

/** Hears what a document says of its language, in order with its prose. */
export interface LanguageListener {
  /** The whole document is declared to be in this language. */
  declare(tag: string): void;
  /** A record of a list, or an item of a feed, may have a language of its own. Records never nest. */
  startRecord(index: number, declared: string | undefined): void;
  endRecord(): void;
}

/** Reads one document, and tells a sink where its prose is. */
export interface Reader {
  write(chunk: string): void;
  end(): void;
  /** The offset before which the reader will report no more prose. */
  readonly settled: number;
}

/** Where a piece of prose stands: under which settings, and in which notation. */
export interface Place {
  readonly scope: Scope;
  readonly notation: Notation;
  /** Why the prose is left alone, unless the cause is its language. */
  readonly keptBy?: Reason;
}

/** Takes a document from a reader, in order. Offsets count UTF-16 units of the source. */
export interface ProseSink {
  /** The next piece of the source, which is copied through. It comes before the prose in it. */
  source(text: string): void;
  /** Prose that stands in the source as it is. */
  text(text: string, start: number, place: Place): void;
  /** Prose that the source spells another way, such as a character reference. It is never cut. */
  reference(text: string, start: number, end: number, place: Place): void;
  /** A character that stands for markup: an object, or the end of a word, line or paragraph. */
  marker(character: string): void;
  /** The same as `text` and `marker` for each part, in the place of the last text, but quicker. */
  passage?(passage: Passage, place: Place): void;
  /** A discretionary that is in the input; the source from `start` is its `replace`. */
  existingBreak(pre: string, post: string, replace: string, start: number): void;
}

/** Plain text has one place. Only what holds the text, such as a message, can declare its language. */
export function placeOfText({ scopes, outer, warn }: ReaderContext): Place {
  const { root } = scopes;
  const scope = outer ? applyDecision(scopes, root, decideLanguage(scopes, { outer }), warn) : root;
  return { scope, notation: PLAIN_NOTATION };
}
