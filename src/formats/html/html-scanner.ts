import { HtmlKernel, type HtmlListener } from "./html-kernel.js";
import { ZERO_WIDTH_SPACE } from "../../unicode.js";
import { bareElement, type Element, type Phrasing, type Role } from "../markup/element.js";
import type { Outline } from "../markup/outline.js";
import { HTML_REFERENCES, ReferenceSplitter, type TextOutput } from "../markup/references.js";
import type { MarkupRules } from "../markup/rules.js";
import type { Skipper } from "../markup/skipper.js";
import type { Watchlist } from "../markup/watchlist.js";
import { Attributes } from "./attributes.js";
import { Watch } from "./constants.js";
import { HeldText } from "./held-text.js";
import { htmlRole, watchedForRoles } from "./roles.js";
import { TemplatedTags } from "./templated-tag.js";

const ANY_ATTRIBUTE = Watch.Attribute | Watch.SearchedAttribute | Watch.Companion;

/** The kernel of the last document that ended, which knows the usual names by now. */
let spareKernel: HtmlKernel | undefined;

/** What HTML needs for one set of rules. */
interface HtmlRules {
  readonly watchlist: Watchlist;
  /** The names of all attributes on it. */
  readonly attributes: ReadonlySet<string>;
  readonly templatedTags: TemplatedTags;
}

/** These are kept, since a feed makes a scanner for each of its fields. */
const htmlRules = new WeakMap<MarkupRules, HtmlRules>();

function htmlRulesFor(rules: MarkupRules): HtmlRules {
  let found = htmlRules.get(rules);
  if (!found) {
    const templatedTags = new TemplatedTags(rules.keep);
    const rows = [...rules.watchlist.rows, ...watchedForRoles()];
    rows.push([Watch.Initial, templatedTags.initials]);
    const attributes = new Set(rows.flatMap(([why, names]) => (why & ANY_ATTRIBUTE ? names : [])));
    found = { watchlist: { ...rules.watchlist, rows }, attributes, templatedTags };
    htmlRules.set(rules, found);
  }
  return found;
}

/** Reads HTML with a kernel, and passes on what that finds: elements to the outline, text to `output`. */
export class HtmlScanner implements HtmlListener {
  private readonly kernel = spareKernel ?? new HtmlKernel();
  private readonly references: ReferenceSplitter;
  private readonly attributes: Attributes;
  private readonly templatedTags: TemplatedTags;
  /** By their nodes in the kernel. */
  private readonly elements = new Map<number, [Element, Role]>();
  /** What the kernel has yet to read, and its offset. */
  private source = "";
  private start = 0;
  private heldLength = 0;
  /** In a start tag with a template tag, the source from there on, up to an offset. */
  private templated: { text: HeldText; end: number } | undefined;
  private restOfTag: Skipper | undefined;

  /** With `isMixed`, the outline gets text from elsewhere in between, and so must know every element. */
  constructor(
    private readonly outline: Outline,
    private readonly output: TextOutput,
    private readonly isEmbedded: boolean,
    isMixed = isEmbedded,
  ) {
    spareKernel = undefined;
    this.references = new ReferenceSplitter(HTML_REFERENCES, output);
    const { watchlist, attributes, templatedTags } = htmlRulesFor(outline.rules);
    this.templatedTags = templatedTags;
    this.attributes = new Attributes(attributes);
    this.kernel.listener = this;
    this.kernel.startDocument(watchlist, isMixed || outline.listsVerbatim);
  }

  get settled(): number {
    return Math.min(this.start - this.heldLength, this.references.heldFrom);
  }

  get isInMarkup(): boolean {
    return !!this.kernel.exports.isInMarkup();
  }

  /** Leaves out a start of the source that is not HTML. To be called before the first `write`. */
  startAt(offset: number): void {
    this.start = offset;
  }

  write(chunk: string): void {
    this.source += chunk;
    while (this.source !== "") {
      const length = this.restOfTag ? this.skip(this.restOfTag) : this.kernel.scan(this.source);
      if (length === 0) break;
      this.extendTemplated(length);
      this.source = this.source.slice(length);
      this.start += length;
    }
    this.heldLength = this.kernel.exports.heldLength();
  }

  /** What is still held is unfinished markup, and not prose. */
  end(closesElements: boolean): void {
    this.references.flush();
    if (closesElements) this.kernel.exports.closeAll();
    this.kernel.listener = undefined;
    spareKernel = this.kernel;
  }

  // For the elements of another format, which nest with those of the HTML:

  startTag(element: Element, isSelfClosing = false, role = htmlRole(element)): void {
    const node = this.kernel.createNode(element.name, role.flow === "block");
    this.elements.set(node, [element.isHtml ? element : { ...element, isHtml: true }, role]);
    this.kernel.exports.startTag(node, isSelfClosing);
  }

  endTag(name: string): void {
    this.kernel.endTag(name);
  }

  /** To be called in front of text, which unclosed formatting still applies to. */
  reopenFormatting(): void {
    this.kernel.exports.reopenFormatting();
  }

  // What the kernel finds:

  text(start: number, end: number, isWhole: boolean): boolean {
    this.references.write(this.source.slice(start, end), this.start + start, isWhole);
    return !this.isEmbedded && this.outline.takesPassage;
  }

  passage(prose: string, pieces: Int32Array, lastMarker: string): void {
    this.outline.passage({ prose, pieces, origin: this.start }, lastMarker);
  }

  marker(character: string): void {
    this.outline.marker(character);
  }

  inlineTag(phrasing: Phrasing, look: number, isEnd: boolean): void {
    this.outline.inlineTag({ phrasing, look: () => look }, isEnd);
  }

  wordBreak(start: number, end: number): void {
    this.output.reference(ZERO_WIDTH_SPACE, this.start + start, this.start + end);
  }

  attribute(name: string, isFirst: boolean): boolean {
    return this.attributes.add(name, isFirst);
  }

  value(start: number, end: number): void {
    this.attributes.value.add(this.source.slice(start, end));
  }

  template(name: string, start: number): void {
    this.templated = { text: new HeldText().add(name), end: this.start + start };
  }

  endOfTemplate(end: number, mayGoOn: boolean): void {
    this.extendTemplated(end);
    const attributes = this.templated!.text.toString();
    this.restOfTag = mayGoOn ? this.templatedTags.restOf(attributes) : undefined;
    this.templated = undefined;
  }

  element(node: number, name: string, hasAttributes: boolean, look: number): void {
    const element = hasAttributes
      ? this.attributes.toElement(name, look)
      : { ...bareElement(name), look };
    const role = htmlRole(element);
    // A page that was pasted into a feed or a message does not speak for the whole of it.
    const isPasted = this.isEmbedded && (role.isRoot ?? role.documentLanguage);
    this.elements.set(node, [
      element,
      isPasted ? { ...role, isRoot: false, documentLanguage: undefined } : role,
    ]);
  }

  open(node: number, isChild: boolean): boolean {
    const [element, role] = this.elements.get(node)!;
    this.outline.open(element, role, isChild);
    return this.outline.isVerbatim;
  }

  close(): void {
    this.outline.close();
  }

  private extendTemplated(end: number): void {
    const { templated } = this;
    if (!templated) return;
    templated.text.add(this.source.slice(templated.end - this.start, end));
    templated.end = this.start + end;
  }

  private skip(skipper: Skipper): number {
    const end = skipper.skip(this.source, 0);
    if (end < 0) return this.source.length;
    this.restOfTag = undefined;
    return end;
  }
}
