// What `shyphen` and `shyphen/core` export alike.

export { type ErrorCode, ShyphenError, type Warning } from "../errors.js";
export type { Method, MethodContext, MethodEntry } from "../hyphenator/method.js";
export type { Language } from "../languages/language.js";
export { type LanguageInfo, listLanguages } from "../languages/list.js";
export type { ExtendedPattern, SpellingChange } from "../patterns/pattern.js";
export type { Format } from "../readers/reader.js";
export type {
  FeatureSet,
  FormatName,
  Options,
  OutputName,
  Rule,
  Settings,
} from "../settings/options.js";
export type { BoundaryToken, Discretionary, Token, WordToken } from "../writers/tokens.js";
export type { Hyphenator } from "./hyphenator.js";
export type { DroppedBreak, Trace, TracedPattern, TracedWord } from "./trace.js";
