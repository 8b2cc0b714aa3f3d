// The stages of the engine that a page needs. `Setup` would add detection, the other outputs and
// a parser for selectors to every bundle. test/integration/dom.test.js checks that the two agree.

import { Hyphenating } from "../../engine/hyphenating.js";
import { Splicer } from "../../engine/splicer.js";
import { warnOfUnusedException } from "../../engine/warnings.js";
import { Outline } from "../../formats/markup/outline.js";
import { compileRulesWith, type MarkupRules } from "../../formats/markup/rules.js";
import { type Edit, EditWriter } from "../../formats/tree/edits.js";
import { HtmlTree } from "../../formats/tree/html-tree.js";
import { TreeSource } from "../../formats/tree/tree-source.js";
import { UNDETERMINED } from "../../languages/tags.js";
import { decideLanguage } from "../../options/language-decision.js";
import type { Options } from "../../options/options.js";
import { Scopes, type Supplies, type Warn } from "../../options/scopes.js";
import { SoftWriter } from "../../outputs/soft.js";
import { defineSyntax, withOptions } from "../../prose/enclosures.js";
import type { Syntax } from "../../prose/spans.js";
import { pageOf, selectorsIn } from "./elements.js";
import { languageAround, languageInMetas, sampleOf } from "./language.js";

export class PageEngine {
  private readonly scopes: Scopes;
  private readonly rules: MarkupRules;
  private readonly syntax: Syntax;
  private readonly declared: string | undefined;

  constructor(
    root: Node,
    private readonly options: Options,
    supplies: Supplies,
    private readonly warn: Warn,
  ) {
    this.declared = languageInMetas(pageOf(root));
    this.scopes = new Scopes({ ...options, onWarning: warn }, supplies);
    const declared = languageAround(root) ?? this.declared;
    if (decideLanguage(this.scopes, { declared }).reason === "undetected") {
      // The language is detected once, so that all paragraphs get the same.
      const lang = this.detect(root, options.detector ?? supplies.loadDetector?.());
      // A declaration that has left the language open, as "und" does, gives way.
      const forceLang = this.scopes.forceLang || declared !== undefined;
      this.scopes = new Scopes({ ...options, lang, forceLang, onWarning: warn }, supplies);
    }
    this.rules = compileRulesWith(selectorsIn(pageOf(root)), options);
    this.syntax = withOptions(defineSyntax("blocks"), options);
  }

  /** The text nodes that `read` reports, each with its edits. */
  editsOf(read: (tree: HtmlTree<Text>) => void): Iterable<[Text, Edit[]]> {
    const { scopes, warn } = this;
    const { mark } = this.options;
    const writer = new EditWriter(new SoftWriter({ asEntity: false, mark, canEncode: () => true }));
    const splicer = new Splicer(writer);
    const task = new Hyphenating(splicer, this.syntax, writer, {
      listsWords: false,
      onUnusedException: warnOfUnusedException(warn),
    });
    const source = new TreeSource<Text>(task);
    const outline = new Outline(task, { scopes, warn }, this.rules);
    outline.declareLanguage(this.declared);
    read(new HtmlTree(source, outline));
    task.advance(true);
    return source.edited(writer.take());
  }

  private detect(root: Node, detector: Options["detector"]): string {
    const detected = detector?.detect(sampleOf(root), this.scopes.among);
    if (detected !== undefined) return detected;
    const advice = detector ? 'set "lang"' : 'pass `detector` from "shyphen/detector"';
    const message = `no language was detected, so the text is left alone; ${advice}`;
    this.warn({ code: "UNDETECTED_LANGUAGE", message });
    return UNDETERMINED;
  }
}
