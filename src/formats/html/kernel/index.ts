// The tokenizer of the HTML standard, less the states that make no difference to the prose.
// `../html-kernel.ts` calls it. An instance reads one document at a time, in pieces that may be cut
// anywhere. Each state has a function that reads on, and returns the next state.

import { allocate, arrayIn, HEADER, SLACK } from "../../../wasm/assembly/memory";
import { indexOf } from "../../../wasm/assembly/units";
import { Category, HtmlCapacity, Watch } from "../constants";
import * as host from "./host";
import { addToHash, ElementType, toLowerCase, typeOf, watchOf } from "./names";
import { reportText, reportWordBreak, resetOutput, sendPassage } from "./output";
import {
  createNode,
  currentNode,
  endTag,
  isWatchedType,
  mayMatter,
  reopenFormatting,
  resetTree,
  startTag,
} from "./tree";

export { clearWatchlist, define, hostName, watch } from "./names";
export { closeAll, createHostNode, endTag, reopenFormatting, startTag } from "./tree";

/** In each sample, `|` is the place up to which the source has been read. */
const enum State {
  /** `<p>Some| text` */
  Data,
  /** `text|<p>` */
  TagOpen,
  /** `<sp|an>` */
  TagName,
  /** `<a |href="/">` */
  BeforeAttributeName,
  /** `<a hr|ef="/">` */
  AttributeName,
  /** `<a href| ="/">` */
  AfterAttributeName,
  /** `<a href=|"/">` */
  BeforeAttributeValue,
  /** `<a href="/|about">` */
  AttributeValue,
  /** `<!-- a |note -->` */
  Comment,
  /** `<!doctype |html>` */
  BogusComment,
  /** `<![CDATA[ a |> b ]]>` */
  CdataSection,
  /** `<?php echo $a|->b ?>`. The standard ends this at the first `>`, but PHP reads it first. */
  Php,
  /** `<style>p |{}</style>`, and `title` and `textarea` too */
  RawText,
  /** `<script>a |< b</script>` */
  ScriptData,
  /** `<script><!-- |a --></script>` */
  ScriptDataEscaped,
  /** `<script><!-- <script>|</script> --></script>`, where the first end tag does not count */
  ScriptDataDoubleEscaped,
  /** `<plaintext>all |the rest` */
  Plaintext,
}

const enum Char {
  ExclamationMark = 0x21,
  QuotationMark = 0x22,
  Percent = 0x25,
  Ampersand = 0x26,
  Apostrophe = 0x27,
  Hyphen = 0x2d,
  Slash = 0x2f,
  LessThan = 0x3c,
  Equals = 0x3d,
  GreaterThan = 0x3e,
  QuestionMark = 0x3f,
  Underscore = 0x5f,
}

let state = State.Data;
/** Whether the HTML lies in another format. There `<Title />` may be a component, with no raw text. */
let isEmbedded: bool = false;

export function startDocument(reportsAll: bool): void {
  isEmbedded = reportsAll;
  state = State.Data;
  isWordBreak = false;
  resetOutput();
  resetTree(reportsAll);
}

/** Reads `source`, and returns how far. The rest is to come again, at the start of the next piece. */
export function scan(length: i32): i32 {
  at = 0;
  end = length;
  // This ends `take` and the loops over spaces, which do not look at `end`.
  source[length] = 0;
  while (!isAtEnd()) state = readOn();
  sendPassage();
  // The next piece counts from here.
  tagStart -= at;
  return at;
}

/** How much of what was scanned is still to be reported. A `<wbr>` is reported as a whole. */
export function heldLength(): i32 {
  return isWordBreak ? -tagStart : 0;
}

/** Whether a tag, a comment or raw text is open. */
export function isInMarkup(): bool {
  return state !== State.Data;
}

function readOn(): State {
  switch (state) {
    case State.Data:
      return readData();
    case State.TagOpen:
      return readTagOpen();
    case State.TagName:
      return readTagName();
    case State.BeforeAttributeName:
      return readBeforeAttributeName();
    case State.AttributeName:
      return readAttributeName();
    case State.AfterAttributeName:
      return readAfterAttributeName();
    case State.BeforeAttributeValue:
      return readBeforeAttributeValue();
    case State.AttributeValue:
      return readAttributeValue();
    case State.Comment:
      return skipComment();
    case State.BogusComment:
      return skipPast(">");
    case State.CdataSection:
      return skipPast("]]>");
    case State.Php:
      return skipPast("?>");
    case State.RawText:
      return skipRawText();
    case State.ScriptData:
      return skipScriptData();
    case State.ScriptDataEscaped:
    case State.ScriptDataDoubleEscaped:
      return skipScriptDataEscaped();
    default:
      at = end;
      return state;
  }
}

// Text and tags.

// Of the current tag:
let tagStart = 0;
let tagType = changetype<ElementType>(0);
let isEndTag: bool = false;
let isWordBreak: bool = false;
let isSelfClosing: bool = false;
/** Whether the attributes could make a difference, and whether the host is to get the element. */
let attributesMatter: bool = false;
let isReported: bool = false;
let hasGivenAttribute: bool = false;
let hasTemplate: bool = false;
/** A hash of the name, the first class and the style. */
let look = 0;

function readData(): State {
  const start = at;
  skipTo(Char.LessThan, Char.Ampersand);
  const isPlain = peek() === Char.LessThan && opensMarkup(peek(1));
  if (!isPlain) skipToMarkup();
  const isWhole = at + 1 < end;
  if (at > start) reopenFormatting();
  if (!currentNode.isVerbatim) reportText(source, start, at, isWhole, isPlain);
  if (isWhole) return readTagOpen();
  stop();
  return State.Data;
}

/** Stops at a `<` at the very end too, which may yet open markup. */
function skipToMarkup(): void {
  skipTo(Char.LessThan);
  while (at + 1 < end && !opensMarkup(peek(1))) {
    at++;
    skipTo(Char.LessThan);
  }
}

function opensMarkup(unit: i32): bool {
  return (
    isLetter(unit) ||
    unit === Char.Slash ||
    unit === Char.ExclamationMark ||
    unit === Char.QuestionMark
  );
}

function readTagOpen(): State {
  if (!canDecide()) return State.TagOpen;
  isEndTag = peek(1) === Char.Slash;
  const nameOffset = isEndTag ? 2 : 1;
  if (!isLetter(peek(nameOffset))) return readMarkupDeclaration();
  tagStart = at;
  at += nameOffset;
  tagName.clear();
  return readTagName();
}

function readMarkupDeclaration(): State {
  if (take("<!-->") || take("<!--->")) return State.Data;
  if (take("<!--")) return State.Comment;
  if (take("<![CDATA[")) return State.CdataSection;
  if (take("<?php") || take("<?=")) return State.Php;
  return State.BogusComment;
}

function readTagName(): State {
  tagName.read(false);
  if (isAtEnd()) return State.TagName;
  isSelfClosing = hasGivenAttribute = hasTemplate = false;
  const ownLength = tagName.templateStart();
  if (ownLength < tagName.length && !isEndTag) reportTemplate(tagName, tagName.length);
  tagName.length = ownLength;
  isWordBreak = !isEndTag && tagName.is("wbr");
  searchedCount = 0;
  if (isEndTag) {
    endTag(tagName.address, tagName.length);
  } else {
    tagType = typeOf(tagName.address, tagName.length);
    attributesMatter = mayMatter(tagType);
    isReported = attributesMatter && isWatchedType(tagType);
    look = tagType.hash;
  }
  return readBeforeAttributeName();
}

function readBeforeAttributeName(): State {
  for (; isSpace(peek()) || peek() === Char.Slash; at++) isSelfClosing = peek() === Char.Slash;
  if (isAtEnd()) return State.BeforeAttributeName;
  if (peek() !== Char.GreaterThan) {
    isSelfClosing = false;
    attributeName.clear();
    return readAttributeName();
  }
  at++;
  if (startsElement()) return emitStartTag();
  if (isWordBreak && !currentNode.isVerbatim) reportWordBreak(tagStart, at);
  isWordBreak = false;
  return State.Data;
}

function startsElement(): bool {
  return !isEndTag && !isWordBreak;
}

function emitStartTag(): State {
  const type = tagType;
  const node = createNode(type, isReported, type.is(Category.Block));
  node.look = look;
  if (node.isReported)
    host.element(changetype<usize>(node), tagName.address, tagName.length, hasGivenAttribute, look);
  const isRawText =
    type.is(Category.RawText) && !currentNode.isForeign && !(isEmbedded && isSelfClosing);
  startTag(node, isSelfClosing);
  if (hasTemplate) {
    // Raw text ends at its end tag in any case, which a wrong guess must not skip.
    host.endOfTemplate(at, !isRawText);
    stop();
  }
  if (!isRawText) return State.Data;
  if (tagName.is("plaintext")) return State.Plaintext;
  return tagName.is("script") ? State.ScriptData : State.RawText;
}

// Attributes.

const UNQUOTED = 0;

// Of the current attribute:
let quote = UNQUOTED;
let isSearched: bool = false;
/** Whether the host has been told of the name, and whether it then asked for the value. */
let isNameGiven: bool = false;
let isValueWanted: bool = false;
/** The hash of the word that is being read, or 0 between words. */
let word = 0;
/** How many more words of the value count for the look, and what sets them apart from others. */
let lookWords = 0;
let lookSeed = 0;

/** The hashes of the names of the attributes that were searched in the current tag. */
const MOST_SEARCHED = 16;
const searched = arrayIn<i32>(memory.data(HEADER + 4 * MOST_SEARCHED), MOST_SEARCHED);
let searchedCount = 0;

/** For each unit of ASCII, its lower case if `wordsOf` in `markup/watchlist.ts` takes it, or 0. */
const wordUnits = arrayIn<u8>(memory.data(HEADER + 0x80), 0x80);
for (let unit = 0; unit < 0x80; unit++) {
  const isDigit = u32(unit - 0x30) < 10;
  if (isLetter(unit) || isDigit || unit === Char.Hyphen || unit === Char.Underscore)
    wordUnits[unit] = u8(toLowerCase(unit));
}

function readAttributeName(): State {
  attributeName.read(true);
  if (isAtEnd()) return State.AttributeName;
  isSearched = isNameGiven = isValueWanted = false;
  if (startsElement()) startAttribute();
  return readAfterAttributeName();
}

function startAttribute(): void {
  const name = attributeName;
  const flags = attributesMatter ? watchOf(name.hash) : Watch.None;
  if (flags & (Watch.Attribute | Watch.Companion)) giveAttribute((flags & Watch.Attribute) !== 0);
  if (flags & Watch.SearchedAttribute) startSearch(name.hash);
  const mayClose = name.last === Char.Percent || name.last === Char.QuestionMark;
  if (mayClose || opensTemplate(name.units[0]) || name.templateStart() < name.length)
    reportTemplate(name, name.length);
}

function startSearch(hash: i32): void {
  // Of two attributes with one name, the first counts.
  for (let index = 0; index < searchedCount; index++) if (searched[index] === hash) return;
  if (searchedCount < MOST_SEARCHED) searched[searchedCount++] = hash;
  isSearched = true;
  word = 0;
  lookSeed = hash;
  lookWords = attributeName.is("class") ? 1 : attributeName.is("style") ? i32.MAX_VALUE : 0;
}

function readAfterAttributeName(): State {
  skipSpaces();
  if (isAtEnd()) return State.AfterAttributeName;
  if (peek() !== Char.Equals) return State.BeforeAttributeName;
  at++;
  return readBeforeAttributeValue();
}

function readBeforeAttributeValue(): State {
  skipSpaces();
  if (isAtEnd()) return State.BeforeAttributeValue;
  quote = peek() === Char.QuotationMark || peek() === Char.Apostrophe ? peek() : UNQUOTED;
  if (quote !== UNQUOTED) at++;
  else if (startsElement() && opensTemplate(peek())) reportTemplate(attributeName, 0);
  return readAttributeValue();
}

function readAttributeValue(): State {
  const start = at;
  if (quote !== UNQUOTED) skipTo(quote);
  else while (!isAtEnd() && !isSpace(peek()) && peek() !== Char.GreaterThan) at++;

  // A value that goes on in the next piece is given, since its start will be gone by then.
  if (isSearched && (searchValue(start) || isAtEnd())) giveAttribute(true);
  if (isValueWanted) host.value(start, at);
  if (isAtEnd()) return State.AttributeValue;
  if (quote !== UNQUOTED) at++;
  return State.BeforeAttributeName;
}

/** Whether the value from `start` on has a watched word, or a reference that may spell one. */
function searchValue(start: i32): bool {
  let isFound = false;
  let hash = word;
  for (let index = start; index < at; index++) {
    const unit: i32 = source[index];
    const inWord: i32 = unit < 0x80 ? wordUnits[unit] : unit;
    if (inWord !== 0) {
      hash = addToHash(hash, inWord);
    } else {
      if (endWord(hash) || unit === Char.Ampersand) isFound = true;
      hash = 0;
    }
  }
  word = hash;
  return (!isAtEnd() && endWord(hash)) || isFound;
}

/** Adds a word to the look, and returns whether it is watched. */
function endWord(hash: i32): bool {
  if (hash === 0) return false;
  if (lookWords > 0) {
    lookWords--;
    look += addToHash(lookSeed, hash) * (lookWords | 1);
  }
  return (watchOf(hash) & Watch.Word) !== 0;
}

function giveAttribute(reportsElement: bool): void {
  if (reportsElement) isReported = true;
  if (isNameGiven) return;
  isValueWanted = host.attribute(attributeName.address, attributeName.length, !hasGivenAttribute);
  isNameGiven = hasGivenAttribute = true;
}

/** `{{ a }}`, `{% a %}`, `{a}`, `<% a %>`, `<?= a ?>` and the user's own. The host knows the rest of them. */
function opensTemplate(unit: i32): bool {
  return !isLetter(unit) && (watchOf(addToHash(0, unit)) & Watch.Initial) !== 0;
}

function reportTemplate(name: Name, length: i32): void {
  if (!hasTemplate) host.template(name.address, length, at);
  hasTemplate = true;
}

// The parts that hold neither prose nor elements.

function skipComment(): State {
  for (; findNext(Char.Hyphen); at++) if (take("-->") || take("--!>")) return State.Data;
  return state;
}

function skipPast(closer: string): State {
  for (; findNext(closer.charCodeAt(0)); at++) if (take(closer)) return State.Data;
  return state;
}

function skipRawText(): State {
  for (; findNext(Char.LessThan); at++) if (isAtEndTag()) return State.TagOpen;
  return state;
}

function skipScriptData(): State {
  for (; findNext(Char.LessThan); at++) {
    if (isAtEndTag()) return State.TagOpen;
    if (take("<!--")) {
      // These hyphens may be those of `-->` as well.
      at -= 2;
      return State.ScriptDataEscaped;
    }
  }
  return state;
}

function skipScriptDataEscaped(): State {
  for (; findNext(Char.LessThan, Char.Hyphen); at++) {
    if (take("-->")) return State.ScriptData;
    if (isAtEndTag()) {
      if (state === State.ScriptDataEscaped) return State.TagOpen;
      state = State.ScriptDataEscaped;
    } else if (peek() === Char.LessThan && tagName.isAhead(1)) {
      state = State.ScriptDataDoubleEscaped;
    }
  }
  return state;
}

/** Skips to the next of two units. False if the source ends before it is clear what they start. */
function findNext(one: i32, other: i32 = one): bool {
  skipTo(one, other);
  return !isAtEnd() && canDecide();
}

/** The standard's "appropriate end tag": that of the last start tag. */
function isAtEndTag(): bool {
  return peek() === Char.LessThan && peek(1) === Char.Slash && tagName.isAhead(2);
}

// The current piece of the source.

/** No decision needs to see further than the end of `</textarea>`. */
const LOOK_AHEAD = 11;

export const source = arrayIn<u16>(
  memory.data(HEADER + 2 * HtmlCapacity.Units + SLACK),
  HtmlCapacity.Units + 1,
);
let at = 0;
let end = 0;

/** Leaves the rest of the piece to the next call. */
function stop(): void {
  end = at;
}

function isAtEnd(): bool {
  return at >= end;
}

function peek(ahead: i32 = 0): i32 {
  return source[at + ahead];
}

/** Skips `literal` if it comes next. */
function take(literal: string): bool {
  for (let index = 0; index < literal.length; index++)
    if (peek(index) !== literal.charCodeAt(index)) return false;
  at += literal.length;
  return true;
}

function skipSpaces(): void {
  while (isSpace(peek())) at++;
}

/** Skips to the next of two units, or else to the end. */
function skipTo(one: i32, other: i32 = one): void {
  at = indexOf(source, at, end, one, other);
}

/** Whether there is enough source to tell what the markup here is. If not, the scan stops. */
function canDecide(): bool {
  if (at + LOOK_AHEAD <= end) return true;
  // Nothing that we look for goes on after a `>`.
  for (let index = at; index < end; index++) if (source[index] === Char.GreaterThan) return true;
  stop();
  return false;
}

function isSpace(unit: i32): bool {
  return unit === 0x20 || (u32(unit - 0x09) <= 4 && unit !== 0x0b);
}

function isLetter(unit: i32): bool {
  return u32((unit | 0x20) - 0x61) < 26;
}

function endsName(unit: i32): bool {
  return isSpace(unit) || unit === Char.Slash || unit === Char.GreaterThan;
}

/** The name of a tag or an attribute in lower case, which may come in several pieces. */
@unmanaged
class Name {
  length: i32 = 0;
  units: StaticArray<u16> = allocate<u16>(HtmlCapacity.Name + 1);
  /** The last unit, even of a name that is too long to keep. */
  last: i32 = 0;
  hash: i32 = 0;

  get address(): usize {
    return changetype<usize>(this.units);
  }

  clear(): void {
    this.length = this.hash = 0;
  }

  /** Reads on, to the end of the name or of the source. */
  read(endsAtEquals: bool): void {
    const units = this.units;
    let length = this.length;
    let hash = this.hash;
    let index = at;
    for (; index < end; index++) {
      const unit: i32 = source[index];
      if (unit <= Char.GreaterThan) {
        if (endsName(unit) || (unit === Char.Equals && endsAtEquals && length > 0)) break;
      }
      const small = toLowerCase(unit);
      units[length] = u16(small);
      hash = addToHash(hash, small);
      length = min(length + 1, HtmlCapacity.Name);
    }
    if (index > at) this.last = source[index - 1];
    this.length = length;
    this.hash = hash;
    at = index;
  }

  /** Where a template tag starts in a name that ends with a sign, as `option{%` does; or else its length. */
  templateStart(): i32 {
    if (isLetter(this.last)) return this.length;
    let index = 0;
    while (index < this.length && !opensTemplate(this.units[index])) index++;
    return index;
  }

  is(literal: string): bool {
    if (this.length !== literal.length) return false;
    for (let index = 0; index < literal.length; index++)
      if (this.units[index] !== literal.charCodeAt(index)) return false;
    return true;
  }

  /** Whether the source has this name, and no longer one, so many units ahead. */
  isAhead(ahead: i32): bool {
    for (let index = 0; index < this.length; index++)
      if (toLowerCase(peek(ahead + index)) !== this.units[index]) return false;
    return endsName(peek(ahead + this.length));
  }
}

const tagName = new Name();
const attributeName = new Name();
