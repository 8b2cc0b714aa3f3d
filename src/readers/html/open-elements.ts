import { bareElement, type Element, type Role } from "../markup/element.js";
import type { Outline } from "../markup/outline.js";
import {
  type Barrier,
  barrierOfEndTag,
  BARRIERS,
  CLOSES_PARAGRAPH,
  FORMATTING,
  HEADINGS,
  HTML_ISLANDS,
  IMPLIED_ENDS,
  LEAVES_FOREIGN,
  TABLE_PARTS,
  VOID,
} from "./nesting.js";
import { htmlRole } from "./roles.js";

interface Entry {
  readonly element: Element;
  readonly role: Role;
  /** Whether its children are SVG or MathML. */
  readonly isForeign: boolean;
  /** The depth of the next element of this name further out, or -1. */
  readonly namesake: number;
  /** The depth of the nearest barrier of each kind, so that no tag has to search the stack. */
  readonly barriers: Readonly<Record<Barrier, number>>;
}

const NO_BARRIERS = { block: -1, inline: -1, listItem: -1, tablePart: -1, none: -1 };
/** How many misnested elements are mended at once. Browsers stop at about as many. */
const MOST_REOPENED = 8;

/** Nests the tags of HTML as a browser does, implied and misplaced end tags included. */
export class OpenElements {
  private readonly stack: Entry[] = [];
  /** The depth of the innermost open element of each name. */
  private readonly depths = new Map<string, number>();
  private unclosedFormatting: Entry[] = [];

  constructor(private readonly outline: Outline) {}

  get isForeign(): boolean {
    return this.stack.at(-1)?.isForeign ?? false;
  }

  startTag(element: Element, isSelfClosing = false, role = htmlRole(element)): void {
    const { name } = element;
    while (this.isForeign && LEAVES_FOREIGN.has(name)) this.pop();
    if (this.isForeign || name === "svg" || name === "math") {
      this.push(element, role, !HTML_ISLANDS.has(name));
      if (isSelfClosing) this.pop();
    } else if (!this.isIgnored(name)) {
      this.closeImplied(name);
      if (role.flow !== "block") this.reopenFormatting();
      this.push(element, role, false);
      if (VOID.has(name)) this.pop();
    }
  }

  endTag(name: string): void {
    if (name === "html" || name === "body") return;
    if (FORMATTING.has(name) && this.stack.at(-1)?.element.name !== name) {
      this.closeFormatting(name);
    } else if (!this.close(HEADINGS.has(name) ? HEADINGS : [name], barrierOfEndTag(name))) {
      // A browser makes an empty element of these two.
      if (name !== "p" && name !== "br") return;
      this.startTag(bareElement(name));
      if (name === "p") this.pop();
    }
  }

  /** To be called in front of text, which unclosed formatting still applies to. */
  reopenFormatting(): void {
    if (this.unclosedFormatting.length === 0 || this.outline.isVerbatim) return;
    for (const { element, role } of this.unclosedFormatting.splice(0))
      this.push(element, role, false);
  }

  closeAll(): void {
    while (this.stack.length > 0) this.pop();
  }

  /** What may be in a head is left alone for itself, and anything else would end the head. */
  private isIgnored(name: string): boolean {
    return name === "head" || ((name === "html" || name === "body") && this.depths.has(name));
  }

  private closeImplied(name: string): void {
    const [barrier, names] = IMPLIED_ENDS.get(name) ?? [];
    if (barrier && names) while (this.close(names, barrier) && barrier === "tablePart");
    if (CLOSES_PARAGRAPH.has(name)) this.close(["p"], "block");
    if (name === "a") this.endTag(name);
    const parent = this.stack.at(-1)?.element.name ?? "";
    if (HEADINGS.has(name) && HEADINGS.has(parent)) this.pop();
    if (name === "tr" && parent === "table") this.startTag(bareElement("tbody"));
  }

  /** Closes the innermost element with one of these names, unless a barrier is in the way. */
  private close(names: Iterable<string>, barrier: Barrier): boolean {
    const depth = this.find(names, barrier);
    if (depth < 0) return false;
    const { name } = this.stack[depth]!.element;
    while (this.stack.length > depth + 1) {
      const entry = this.pop();
      if (FORMATTING.has(entry.element.name) && this.unclosedFormatting.length < MOST_REOPENED) {
        this.unclosedFormatting.unshift(entry);
      }
    }
    this.pop();
    if (BARRIERS.block.has(name) || TABLE_PARTS.has(name)) this.unclosedFormatting = [];
    return true;
  }

  /** In `<b><p>one</b>two`, the paragraph goes on without the bold. */
  private closeFormatting(name: string): void {
    const unclosed = this.unclosedFormatting.findLastIndex(({ element }) => element.name === name);
    if (unclosed >= 0) {
      this.unclosedFormatting.splice(unclosed, 1);
      return;
    }
    const depth = this.find([name], "block");
    if (depth < 0 || this.stack.length - depth > MOST_REOPENED) return;
    const inner = this.stack
      .slice(depth + 1)
      .filter(({ element }) => BARRIERS.inline.has(element.name));
    this.close([name], "block");
    for (const { element, role } of inner) this.push(element, role, false);
  }

  private find(names: Iterable<string>, barrier: Barrier): number {
    // Browsers ignore a cell outside a table. In a fragment it still counts, but ends no block.
    if (barrier === "tablePart" && !this.depths.has("table")) barrier = "inline";
    let depth = -1;
    for (const name of names) depth = Math.max(depth, this.depths.get(name) ?? -1);
    return depth >= (this.stack.at(-1)?.barriers[barrier] ?? 0) ? depth : -1;
  }

  private push(element: Element, role: Role, isForeign: boolean): void {
    const { name } = element;
    const depth = this.stack.length;
    let barriers = this.stack.at(-1)?.barriers ?? NO_BARRIERS;
    // Every barrier is also one for inline elements.
    if (BARRIERS.inline.has(name)) {
      const nearest = (kind: Barrier): number =>
        BARRIERS[kind].has(name) ? depth : barriers[kind];
      barriers = {
        block: nearest("block"),
        inline: depth,
        listItem: nearest("listItem"),
        tablePart: nearest("tablePart"),
        none: -1,
      };
    }
    this.stack.push({ element, role, isForeign, namesake: this.depths.get(name) ?? -1, barriers });
    this.depths.set(name, depth);
    this.outline.open(element, role);
  }

  private pop(): Entry {
    const entry = this.stack.pop()!;
    if (entry.namesake < 0) this.depths.delete(entry.element.name);
    else this.depths.set(entry.element.name, entry.namesake);
    this.outline.close();
    return entry;
  }
}
