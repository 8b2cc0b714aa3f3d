// Where inline tags stand between two letters, a style sheet may set the two sides far apart, as in
// a menu, or they may be one word in two styles. We see no style sheet, so we go by the markup.

import { isAlphanumeric, isLetter, SOFT_HYPHEN } from "../../unicode.js";
import { type Element, Phrasing } from "./element.js";
import { wordsOf } from "./watchlist.js";

export interface InlineElement {
  readonly phrasing: Phrasing;
  /** Equal for two elements with the same name, first class and style. */
  look(): string | number;
}

/** Two characters, and a soft hyphen that an earlier run may have put between them. */
const TAIL_LENGTH = 3;

/** Follows the text and the inline tags of a document, and says where touching words meet. */
export class Touching {
  /** The end of the text so far, or nothing after `endWord`. */
  private tail = "";
  private hasTags = false;
  /** The elements that have ended and begun since the last text. Empty ones are in neither. */
  private closed: InlineElement[] = [];
  private opened: InlineElement[] = [];

  addTag(element: InlineElement, isEnd: boolean): void {
    if (this.tail === "") return;
    this.hasTags = true;
    if (!isEnd) this.opened.push(element);
    else if (!this.opened.pop()) this.closed.push(element);
  }

  /** Takes the next text. Returns whether it starts a new word, although it touches the last. */
  addText(text: string): boolean {
    const isApart = this.hasTags && this.isApart(text.charAt(0));
    this.tail = text.length < TAIL_LENGTH ? this.tail.slice(-TAIL_LENGTH) + text : text;
    this.forgetTags();
    return isApart;
  }

  /** To be called at markup that ends a word in any case. */
  endWord(): void {
    this.tail = "";
    this.forgetTags();
  }

  private forgetTags(): void {
    if (!this.hasTags) return;
    this.hasTags = false;
    this.closed = [];
    this.opened = [];
  }

  private isApart(next: string): boolean {
    const { tail, closed, opened } = this;
    const last = tail.slice(-1);
    if (!isAlphanumeric(next) || !isAlphanumeric(last)) return false;
    // <b>Title</b>Description
    if (isSmall(last) && isCapital(next)) return true;
    // <b>Coffee</b><b>3 €</b>
    const changesKind = isLetter(last) !== isLetter(next);
    if (changesKind && closed.length > 0 && opened.length > 0) return true;
    // <b>hyphen</b><i>ation</i>, base<b>64</b>
    const [before, after] = [closed.findLast(isNoStyle), opened.find(isNoStyle)];
    if (!before && !after) return false;
    // <span>Coffee</span>3 €, parliament<a href="#note">3</a>
    if (changesKind) return true;
    // <a>blog</a><a>about</a>
    const hasItem = [...closed, ...opened].some(isItem);
    if (before && after && hasItem) return true;
    // <span class="initial">W</span>ord
    const isInitial = isCapital(last) && !isLetter(this.beforeLast());
    if (isInitial && !isCapital(next)) return false;
    // blog<time>yesterday</time>, <a>blog</a><b>new</b>
    if (opened.length > 0 && hasItem && !isInitial) return true;
    // <span class="topic">news</span><span class="topic">sport</span>
    if (before && after && before.look() === after.look()) return true;
    // <span>FAQ</span>Contact, but not <a>garden</a>ers
    return isCapital(next) && !isInitial;
  }

  private beforeLast(): string {
    return this.tail.slice(-TAIL_LENGTH, -1).replace(SOFT_HYPHEN, "").slice(-1) || " ";
  }
}

export function inlineElement(element: Element, phrasing: Phrasing): InlineElement {
  return { phrasing, look: () => element.look ?? lookOf(element) };
}

function lookOf(element: Element): string {
  const [firstClass] = wordsOf(element.attribute("class"));
  return [element.name, firstClass, ...wordsOf(element.attribute("style"))].join(" ").toLowerCase();
}

function isCapital(character: string): boolean {
  return character !== character.toLowerCase();
}

function isSmall(character: string): boolean {
  return character !== character.toUpperCase();
}

function isNoStyle({ phrasing }: InlineElement): boolean {
  return phrasing !== Phrasing.Style;
}

function isItem({ phrasing }: InlineElement): boolean {
  return phrasing === Phrasing.Item;
}
