import { bareElement, type Element, type Role } from "../markup/element.js";
import type { Outline } from "../markup/outline.js";
import { type Barrier, type Nesting, nestingOf } from "./nesting.js";
import { htmlRole } from "./roles.js";

/** The elements of one name. */
interface Kind {
  readonly name: string;
  readonly nesting: Nesting;
  /** The depth of the innermost one that is open, or -1. */
  depth: number;
}

interface Entry {
  readonly element: Element;
  readonly kind: Kind;
  readonly role: Role;
  /** Whether its children are SVG or MathML. */
  readonly isForeign: boolean;
  /** The depth of the next element of its kind further out, or -1. */
  readonly namesake: number;
  /** The depth of the nearest barrier of each kind, so that no tag has to search the stack. */
  readonly barriers: Readonly<Record<Barrier, number>>;
}

const NO_BARRIERS = { block: -1, inline: -1, listItem: -1, tablePart: -1, none: -1 };
const PARAGRAPH = ["p"];
/** How many misnested elements are mended at once. Browsers stop at about as many. */
const MOST_REOPENED = 8;
/** Past this many names, each is forgotten when its last element closes. */
const MOST_KINDS = 1000;

/** Nests the tags of HTML as a browser does, implied and misplaced end tags included. */
export class OpenElements {
  private readonly stack: Entry[] = [];
  private top: Entry | undefined;
  private readonly kinds = new Map<string, Kind>();
  private unclosedFormatting: Entry[] = [];

  constructor(private readonly outline: Outline) {}

  get isForeign(): boolean {
    return this.top?.isForeign ?? false;
  }

  startTag(element: Element, isSelfClosing = false, role = htmlRole(element)): void {
    const kind = this.kindOf(element.name);
    const { name, nesting } = kind;
    while (nesting.leavesForeign && this.isForeign) this.pop();
    if (this.isForeign || name === "svg" || name === "math") {
      this.push(element, kind, role, !nesting.isHtmlIsland);
      if (isSelfClosing) this.pop();
    } else if (!isIgnored(kind)) {
      this.closeImplied(kind);
      if (role.flow !== "block") this.reopenFormatting();
      this.push(element, kind, role, false);
      if (nesting.isVoid) this.pop();
    }
  }

  endTag(name: string): void {
    if (name === "html" || name === "body") return;
    const { top } = this;
    if (top?.kind.name === name) {
      this.closeAt(this.stack.length - 1);
      return;
    }
    const nesting = this.kinds.get(name)?.nesting ?? nestingOf(name);
    if (nesting.isFormatting) {
      this.closeFormatting(name);
    } else if (!this.close(...nesting.ends) && (name === "p" || name === "br")) {
      // A browser makes an empty element of these two.
      this.startTag(bareElement(name));
      if (name === "p") this.pop();
    }
  }

  /** To be called in front of text, which unclosed formatting still applies to. */
  reopenFormatting(): void {
    if (this.unclosedFormatting.length > 0 && !this.outline.isVerbatim)
      this.reopen(this.unclosedFormatting.splice(0));
  }

  closeAll(): void {
    while (this.top) this.pop();
  }

  private closeImplied({ name, nesting }: Kind): void {
    const { impliedEnds } = nesting;
    if (impliedEnds) while (this.close(...impliedEnds) && impliedEnds[0] === "tablePart");
    if (nesting.closesParagraph) this.close("block", PARAGRAPH);
    if (name === "a") this.endTag(name);
    if (nesting.isHeading && this.top?.kind.nesting.isHeading) this.pop();
    if (name === "tr" && this.top?.kind.name === "table") this.startTag(bareElement("tbody"));
  }

  /** Closes the innermost element with one of these names, unless a barrier is in the way. */
  private close(barrier: Barrier, names: readonly string[]): boolean {
    const depth = this.find(barrier, names);
    if (depth >= 0) this.closeAt(depth);
    return depth >= 0;
  }

  private closeAt(depth: number): void {
    while (this.stack.length > depth + 1) {
      const entry = this.pop();
      if (entry.kind.nesting.isFormatting && this.unclosedFormatting.length < MOST_REOPENED) {
        this.unclosedFormatting.unshift(entry);
      }
    }
    if (this.pop().kind.nesting.endsFormatting) this.unclosedFormatting = [];
  }

  /** In `<b><p>one</b>two`, the paragraph goes on without the bold. */
  private closeFormatting(name: string): void {
    const unclosed = this.unclosedFormatting.findLastIndex(({ kind }) => kind.name === name);
    if (unclosed >= 0) {
      this.unclosedFormatting.splice(unclosed, 1);
      return;
    }
    const depth = this.find("block", [name]);
    if (depth < 0 || this.stack.length - depth > MOST_REOPENED) return;
    const blocks = this.stack.slice(depth + 1).filter(({ kind }) => kind.nesting.barrierFor.inline);
    this.closeAt(depth);
    this.reopen(blocks);
  }

  private reopen(entries: Entry[]): void {
    for (const { element, role } of entries)
      this.push(element, this.kindOf(element.name), role, false);
  }

  private find(barrier: Barrier, names: readonly string[]): number {
    // Browsers ignore a cell outside a table. In a fragment it still counts, but ends no block.
    if (barrier === "tablePart" && this.depthOf("table") < 0) barrier = "inline";
    let depth = -1;
    for (const name of names) depth = Math.max(depth, this.depthOf(name));
    return depth >= (this.top?.barriers[barrier] ?? 0) ? depth : -1;
  }

  private depthOf(name: string): number {
    return this.kinds.get(name)?.depth ?? -1;
  }

  private kindOf(name: string): Kind {
    let kind = this.kinds.get(name);
    if (!kind) this.kinds.set(name, (kind = { name, nesting: nestingOf(name), depth: -1 }));
    return kind;
  }

  private push(element: Element, kind: Kind, role: Role, isForeign: boolean): void {
    const depth = this.stack.length;
    const { barrierFor } = kind.nesting;
    let barriers = this.top?.barriers ?? NO_BARRIERS;
    if (barrierFor.inline) {
      barriers = {
        block: barrierFor.block ? depth : barriers.block,
        inline: depth,
        listItem: barrierFor.listItem ? depth : barriers.listItem,
        tablePart: barrierFor.tablePart ? depth : barriers.tablePart,
        none: -1,
      };
    }
    this.stack.push(
      (this.top = { element, kind, role, isForeign, namesake: kind.depth, barriers }),
    );
    kind.depth = depth;
    // Closing the one before it may have made us forget the kind.
    if (this.kinds.size >= MOST_KINDS) this.kinds.set(kind.name, kind);
    this.outline.open(element, role);
  }

  private pop(): Entry {
    const entry = this.stack.pop()!;
    this.top = this.stack.at(-1);
    entry.kind.depth = entry.namesake;
    if (entry.namesake < 0 && this.kinds.size > MOST_KINDS) this.kinds.delete(entry.kind.name);
    this.outline.close();
    return entry;
  }
}

/** What may be in a head is left alone for itself, and anything else would end the head. */
function isIgnored({ name, depth }: Kind): boolean {
  return name === "head" || (depth >= 0 && (name === "html" || name === "body"));
}
