import { type OptionPath, usingOption } from "../errors.js";
import { Rank } from "../word/exception-table.js";
import type { Edit } from "../word/lexicon.js";
import { parsePatterns } from "../word/patterns/pattern.js";
import { CompiledExceptions } from "./lists/compiled-exceptions.js";
import type { ListTools } from "./lists/tools.js";
import type { FeatureSet, Settings } from "./options.js";

/** One source of settings: the options themselves, an entry of `byLanguage`, or a feature set. */
export interface Layer {
  /** Empty for the options, `:tag` in `byLanguage`, `.name` for a feature set, `+` for a later edit. */
  readonly name: string;
  /** Only those that are set. */
  readonly settings: FeatureSet;
  /** The one language that its patterns change. */
  readonly language: string;
  readonly patternEdits: Edit[];
  readonly exceptionEdits: CompiledExceptions;
}

export function createLayer(
  name: string,
  settings: FeatureSet,
  language: string,
  tools?: ListTools,
): Layer {
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  const path = name === "" ? [] : [name.startsWith(":") ? "byLanguage" : "features", name.slice(1)];
  const rank =
    name === "" ? Rank.General : name.startsWith(":") ? Rank.ByLanguage : Rank.FeatureSet;
  return {
    name,
    settings: Object.fromEntries(given),
    language,
    ...parseEdits(settings, tools, path, rank),
  };
}

/** `path` leads from the options to these settings. A later edit has none. */
export function parseEdits(
  { patterns = [], removePatterns = [], exceptions = [] }: Settings,
  tools?: ListTools,
  path: OptionPath = [],
  rank = Rank.Added,
): Pick<Layer, "patternEdits" | "exceptionEdits"> {
  const added = patterns.flatMap((it, at) =>
    usingOption([...path, "patterns", at], () => parsePatterns(it)),
  );
  const removed = removePatterns.flatMap((it, at) =>
    usingOption([...path, "removePatterns", at], () => parsePatterns(it)),
  );
  return {
    patternEdits: [...added, ...removed.map(({ key }) => key)],
    exceptionEdits: CompiledExceptions.of(
      exceptions,
      [...path, "exceptions"],
      rank,
      tools?.anySyntax,
    ),
  };
}

export function editsFor(layer: Layer, language: string): Edit[] {
  // In Catalan, the dot of "col·legi" is a letter.
  const keepsDots = language === "ca" || /·/.test(layer.settings.characters ?? "");
  const tables = layer.exceptionEdits.tablesFor(language, keepsDots);
  return layer.language === language ? [...layer.patternEdits, ...tables] : tables;
}
