// Reads text and tags, and passes the tags on to the tree.

import { Tag } from "../constants";
import { hasReported, hasTemplate, readAttributeName, startAttributes } from "./attributes";
import * as host from "./host";
import { attributeName, tagName } from "./name";
import { reportsAll, reportText, reportWordBreak } from "./reports";
import {
  at,
  canDecide,
  end,
  isAtEnd,
  isLetter,
  isSpace,
  peek,
  Sign,
  skip,
  skipTo,
  stop,
  take,
} from "./source";
import { top } from "./stack";
import { State } from "./states";
import { endTag, entryNamed, reopenFormatting, startTag } from "./tree";

// Of the tag at hand:
let tagStart = 0;
let isEndTag: bool = false;
let isWordBreak: bool = false;
let isSelfClosing: bool = false;

export function startTags(): void {
  isWordBreak = false;
}

/** To be called after each scan, since the next one counts from where this one stopped. */
export function moveOn(): void {
  tagStart -= at;
}

/** How much of what was scanned is still to be reported. A wbr is reported as a whole. */
export function heldLength(): i32 {
  return isWordBreak ? -tagStart : 0;
}

export function readText(): State {
  const start = at;
  skipTo(Sign.Less, Sign.Ampersand);
  const isSimple = peek() === Sign.Less && opensMarkup(peek(1));
  if (!isSimple) skipToMarkup();
  const isWhole = at + 1 < end;
  if (at > start) reopenFormatting();
  if (!top.isVerbatim) reportText(start, at, isWhole, isSimple);
  if (isWhole) return readOpener();
  stop();
  return State.Text;
}

/** A `<` at the very end may yet open markup. */
function skipToMarkup(): void {
  skipTo(Sign.Less);
  while (at + 1 < end && !opensMarkup(peek(1))) {
    skip(1);
    skipTo(Sign.Less);
  }
}

function opensMarkup(unit: i32): bool {
  return (
    isLetter(unit) || unit === Sign.Slash || unit === Sign.Exclamation || unit === Sign.Question
  );
}

export function readOpener(): State {
  if (!canDecide()) return State.Opener;
  isEndTag = peek(1) === Sign.Slash;
  const nameOffset = isEndTag ? 2 : 1;
  if (!isLetter(peek(nameOffset))) return readOtherOpener();
  tagStart = at;
  skip(nameOffset);
  tagName.length = 0;
  return readTagName();
}

function readOtherOpener(): State {
  if (take("<!-->") || take("<!--->")) return State.Text;
  if (take("<!--")) return State.Comment;
  if (take("<![CDATA[")) return State.Cdata;
  // To HTML, it is a comment that ends at the first `>`.
  if (take("<?php") || take("<?=")) return State.Php;
  return State.BogusComment;
}

export function readTagName(): State {
  tagName.read(false);
  if (isAtEnd()) return State.TagName;
  isWordBreak = !isEndTag && tagName.is("wbr");
  isSelfClosing = false;
  startAttributes(isEndTag || isWordBreak);
  if (isEndTag) endTag(tagName.address, tagName.length);
  return readBeforeAttribute();
}

export function readBeforeAttribute(): State {
  while (isSpace(peek()) || peek() === Sign.Slash) {
    isSelfClosing = peek() === Sign.Slash;
    skip(1);
  }
  if (isAtEnd()) return State.BeforeAttribute;
  if (peek() !== Sign.Greater) {
    isSelfClosing = false;
    attributeName.length = 0;
    return readAttributeName();
  }
  skip(1);
  if (isWordBreak) finishWordBreak();
  else if (!isEndTag) return finishStartTag();
  return State.Text;
}

function finishWordBreak(): void {
  isWordBreak = false;
  if (!top.isVerbatim) reportWordBreak(tagStart, at);
}

function finishStartTag(): State {
  const entry = entryNamed(tagName.address, tagName.length, reportsAll || hasReported, true);
  const isRawText = entry.kind.has(Tag.RawText) && !top.isForeign;
  startTag(entry, isSelfClosing);
  if (hasTemplate) {
    // Raw text ends at its end tag in any case, which a wrong guess must not skip.
    host.endOfTemplate(at, !isRawText);
    stop();
  }
  if (!isRawText) return State.Text;
  if (tagName.is("plaintext")) return State.Plaintext;
  return tagName.is("script") ? State.Script : State.RawText;
}
