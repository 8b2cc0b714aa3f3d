import { onceEach } from "../../engine/warnings.js";
import type { Warning } from "../../errors.js";
import type { Edit } from "../../formats/tree/edits.js";
import type { Loaders } from "../../languages/library.js";
import type { Options } from "../../options/options.js";
import type { Warn } from "../../options/scopes.js";
import { check, flag, isRecord } from "../../options/shapes.js";
import { checkTreeOptions, type TreeOptions } from "../../options/tree-options.js";
import { isAsWritten, writeEdits } from "./edited-text.js";
import { checkRoot, isBlock, pageOf } from "./elements.js";
import { ancestorsOf, isElement, isShadowRoot, isText, walk } from "./flat-tree.js";
import { nextTask, Pace } from "./pace.js";
import { PageEngine } from "./page-engine.js";
import { Slice } from "./slice.js";

/** The options of `hyphenateElement`. */
export interface ElementOptions extends TreeOptions {
  /** Also hyphenates the text that is added or changed later, until the undo. */
  observe?: boolean;
}

/** Where the languages of one call come from. */
export interface LanguageSupply {
  readonly loaders: Loaders;
  /** Waits for what the loaders lacked and are fetching. Undefined if there is nothing. */
  arrivals?(): Promise<unknown> | undefined;
}

const OBSERVED: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ["lang", "xml:lang", "data-hyphenation", "contenteditable"],
};

/** To list this many text nodes takes about as long as a slice may. */
const MANY_NODES = 2000;

let callCount = 0;

/** `hyphenateElement`, with the languages of an entry point. */
export async function hyphenateElementWith(
  supplyLanguages: (warn: Warn) => LanguageSupply,
  root: unknown,
  given: unknown,
): Promise<() => void> {
  checkRoot(root, "hyphenateElement");
  const { observe = false, ...others } = isRecord(given) ? given : {};
  const options: unknown = isRecord(given) ? others : given;
  check(flag, observe, ["observe"]);
  checkTreeOptions(options, "html");
  const warn = onceEach(options.onWarning ?? logTrouble);

  const call = new Call(root, options, supplyLanguages(warn), warn);
  try {
    await call.start(observe === true);
  } catch (error) {
    call.undo();
    throw error;
  }
  return () => call.undo();
}

/** A page's author would not otherwise learn why a text has no breaks, or ignores an entry. */
function logTrouble({ code, message }: Warning): void {
  if (["MISSING_LANGUAGE", "UNDETECTED_LANGUAGE", "DOUBTFUL_EXCEPTION"].includes(code))
    console.warn(`shyphen: ${message}`);
}

/** One call of `hyphenateElement`, from its start to its undo. */
class Call {
  private readonly id = ++callCount;
  /** The nodes whose paragraphs are to be read. */
  private readonly pending = new Set<Node>();
  private readonly edited = new Set<Text>();
  private engine: PageEngine | undefined;
  /** The engine's warnings wait, as its work is dropped if it lacked a language. */
  private readonly warnings: Warning[] = [];
  private observer: MutationObserver | undefined;
  private isWorking = false;
  private readonly pace: Pace;

  constructor(
    private readonly root: Node,
    private readonly options: Options,
    private readonly languages: LanguageSupply,
    private readonly warn: Warn,
  ) {
    this.pace = new Pace(pageOf(root));
  }

  async start(observes: boolean): Promise<void> {
    if (observes) {
      const { MutationObserver } = pageOf(this.root).defaultView ?? globalThis;
      this.observer = new MutationObserver((records) => records.forEach((it) => this.follow(it)));
      this.observer.observe(this.root, OBSERVED);
    }
    // Even an empty element gets a slice, which shows up bad options.
    this.pending.add(this.root);
    this.addTextIn(this.root);
    await this.work();
  }

  undo(): void {
    this.observer?.disconnect();
    this.observer = undefined;
    this.pending.clear();
    this.write(Array.from(this.edited, (node) => [node, []]));
  }

  private addTextIn(parent: Node): void {
    walk(parent, parent, (node, isEnd) => {
      if (isEnd) return;
      if (isText(node)) this.pending.add(node);
      else if (isShadowRoot(node)) this.observer?.observe(node, OBSERVED);
      else if (this.observer && isElement(node)) this.awaitDefinition(node);
    });
  }

  /** No observer sees the shadow root that a custom element gets when it is defined. */
  private awaitDefinition(element: Element): void {
    if (!element.localName.includes("-") || element.matches(":defined")) return;
    const { customElements } = pageOf(element).defaultView ?? globalThis;
    void customElements.whenDefined(element.localName).then(() => {
      if (!this.observer) return;
      this.addTextIn(element);
      void this.work();
    });
  }

  private follow(record: MutationRecord): void {
    const { target, previousSibling, nextSibling } = record;
    if (isAsWritten(target)) return;
    if (record.type === "childList") {
      for (const node of [...record.addedNodes, ...record.removedNodes]) this.addTextIn(node);
      // The words on both sides may have been joined or parted.
      for (const node of [previousSibling ?? target, nextSibling ?? target])
        if (!isBlock(node)) this.pending.add(node);
    } else {
      this.addTextIn(target);
    }
    void this.work();
  }

  private async work(): Promise<void> {
    if (this.isWorking) return;
    this.isWorking = true;
    try {
      // Every observer is to see the page's change before we write. Unless the change is large,
      // this is still before a paint.
      await (this.pending.size > MANY_NODES ? nextTask() : Promise.resolve());
      while (this.pending.size > 0) await this.doSlice();
    } finally {
      this.pending.clear();
      this.isWorking = false;
    }
  }

  private async doSlice(): Promise<void> {
    const start = performance.now();
    const slice = new Slice(this.root, this.pending, this.pace.budget);
    let edits: [Text, Edit[]][] = [];
    try {
      edits = this.read(slice);
    } catch (error) {
      if (!this.languages.arrivals?.()) throw error;
    }
    const arrivals = this.languages.arrivals?.();
    const warnings = this.warnings.splice(0);
    if (arrivals) {
      this.engine = undefined;
      await arrivals;
      return;
    }
    for (const node of slice.done) this.pending.delete(node);
    this.write(edits);
    warnings.forEach(this.warn);
    await this.pace.spend(slice.length, start);
  }

  private read(slice: Slice): [Text, Edit[]][] {
    const { root, options, languages, warnings } = this;
    this.engine ??= new PageEngine(root, options, languages.loaders, (warning) =>
      warnings.push(warning),
    );
    const edits: [Text, Edit[]][] = [];
    for (const node of this.pending) {
      if (slice.isFull) break;
      if (slice.done.has(node)) continue;
      if (node === root || ancestorsOf(node).includes(root)) {
        for (const it of this.engine.editsOf((tree) => slice.read(node, tree))) edits.push(it);
      } else {
        // A node that has left the element gets its text back, and is forgotten.
        slice.done.add(node);
        if (isText(node)) edits.push([node, []]);
      }
    }
    return edits;
  }

  private write(edits: [Text, Edit[]][]): void {
    writeEdits(this.id, edits);
    for (const [node, { length }] of edits) {
      if (length > 0) this.edited.add(node);
      else this.edited.delete(node);
    }
  }
}
