import { withPlace } from "../../errors.js";
import { AUTO } from "../../languages/tags.js";
import { readWordList } from "../../options/lists/word-list.js";
import type { Options } from "../../options/options.js";
import { defineSyntax } from "../../prose/enclosures.js";
import { JsonScanner } from "../json/scanner.js";
import { applySettings } from "../markdown/front-matter.js";
import { BLOCK } from "../markup/element.js";
import { Outline } from "../markup/outline.js";
import { compileRules } from "../markup/rules.js";
import type { ProseSink, ReadableFormat, ReaderContext } from "../reader.js";
import { METADATA, ownOptions, pageSettings } from "./metadata.js";
import { PandocProse, STRING_NOTATION } from "./pandoc-prose.js";
import { type Document, TreeBuilder } from "./tree.js";

/** What the format that Pandoc is going to write can take. */
export interface Destination {
  /** The default of the option. */
  readonly headings: Options["headings"];
  /** Set where Pandoc writes a figure in another way once its caption differs from its `alt`. */
  readonly keepsAltCaptions: boolean;
}

/** Holds a whole document, since its metadata may come after its blocks. */
export function pandocFormat({ headings, keepsAltCaptions }: Destination): ReadableFormat {
  return {
    name: "pandoc",
    notation: { ...STRING_NOTATION, isMarkup: true },
    syntax: defineSyntax("blocks"),
    prepare(given) {
      const options = { ...given, headings: given.headings ?? headings };
      // A wrong selector is to show before any document is read.
      compileRules(options);
      return (sink, context) => {
        const read = (document: Document): void =>
          new PandocProse(outlineFor(document, options, sink, context), keepsAltCaptions).read(
            document.blocks,
          );
        const scanner = new JsonScanner(new TreeBuilder(read));
        return {
          settled: 0,
          write(chunk) {
            sink.source(chunk);
            scanner.write(chunk);
          },
          end: () => scanner.end(),
        };
      };
    },
  };
}

/** An outline with the document's own language and options, which win over the given ones. */
function outlineFor(
  document: Document,
  options: Options,
  sink: ProseSink,
  context: ReaderContext,
): Outline {
  const page = pageSettings(document);
  const own = ownOptions(document);
  context.listeners?.onOwnOptions?.(own);
  const { lang = AUTO, use, skip = [], only = options.only, headings, ...settings } = own;
  try {
    const rules = compileRules({
      ...options,
      skip: [options.skip ?? [], skip].flat(),
      only,
      headings: headings ?? options.headings,
    });
    const outline = new Outline(sink, context, rules);
    applySettings(
      lang === AUTO ? page : { ...page, language: lang },
      outline,
      "the document's metadata turns shyphen off",
    );
    for (const list of own.exceptions ?? [])
      for (const doubt of readWordList(list, METADATA, own).warnings) context.warn(doubt);
    const ownSet = Object.keys(settings).length > 0 && context.scopes.addFeatureSet(settings);
    for (const set of [use, ownSet]) {
      if (!set) continue;
      const attribute = (name: string): string | undefined =>
        name === "data-hyphenation" ? set : undefined;
      outline.open({ name: "body", attribute }, BLOCK);
    }
    return outline;
  } catch (error) {
    throw withPlace(error, METADATA);
  }
}
