// Which language? The one place that puts its sources in order, and says which one won.

import { quote, theOption } from "../errors.js";
import { describeLanguage } from "../languages/tags.js";
import type { Scope } from "./scope.js";
import type { Scopes, Warn } from "./scopes.js";

/** A language that comes with a document, and not in it. */
export interface OuterLanguage {
  readonly tag: string;
  /** The book that holds it, a Content-Language header, or a path such as `locales/de.json`. */
  readonly source: "book" | "header" | "path";
}

/** What is known of the language of a document or a record, besides the options. */
export interface LanguageClues {
  /** As the document or record writes it. */
  readonly declared?: string | undefined;
  readonly outer?: OuterLanguage | undefined;
  readonly detected?: string | undefined;
}

/** The language of a document or a record. An element inside may still declare another. */
export interface LanguageDecision {
  /** The tag of the patterns. Undefined if there are none, and the text is left alone. */
  readonly language: string | undefined;
  /** The tag as its source writes it, unless that is the options or the detector. */
  readonly tag?: string;
  readonly reason:
    | OuterLanguage["source"]
    | "declared"
    | "forced"
    | "option"
    | "detected"
    | "default"
    | "undetected";
  /** The index of the record or feed item. Absent for a whole document. */
  readonly record?: number;
}

export function decideLanguage(scopes: Scopes, clues: LanguageClues): LanguageDecision {
  const { declared, outer, detected } = clues;
  const { root, forceLang, assumesLanguage, detectsLanguage } = scopes;
  const tag = declared ?? outer?.tag;
  if (tag !== undefined && !forceLang) {
    const { language, isUndeclared } = scopes.withLanguage(root, tag, () => undefined);
    const reason = declared === undefined ? outer!.source : "declared";
    // Converters write "und" where they do not know the language, and detection then takes over.
    if (!isUndeclared) return { language, tag, reason };
  }
  if (!assumesLanguage && !detectsLanguage)
    return { language: root.language, reason: tag === undefined ? "option" : "forced" };
  if (detected !== undefined) return { language: detected, reason: "detected" };
  return detectsLanguage
    ? { language: undefined, reason: "undetected" }
    : { language: root.language, reason: "default" };
}

/** Puts a decision into effect in a scope. Text that still waits for detection stays undeclared. */
export function applyDecision(
  scopes: Scopes,
  scope: Scope,
  decision: LanguageDecision,
  warn: Warn,
): Scope {
  const tag = decision.reason === "detected" ? decision.language : decision.tag;
  return tag === undefined ? scopes.withRootLanguage(scope) : scopes.withLanguage(scope, tag, warn);
}

/** `German (de): the document declares it` */
export function describeDecision({ language, tag, reason }: LanguageDecision): string {
  const none = tag === undefined ? "none" : `${quote(tag)}, which has no patterns`;
  const why = {
    declared: "the document declares it",
    book: "the book declares it",
    header: "the Content-Language header names it",
    path: "the file's path names it",
    forced: `${theOption("forceLang")} puts it in place of the document's own`,
    option: `${theOption("lang")} names it`,
    detected: "it was detected",
    default: "nothing names a language, so it is the default",
    undetected: "it could not be detected",
  };
  return `${language === undefined ? none : describeLanguage(language)}: ${why[reason]}`;
}
