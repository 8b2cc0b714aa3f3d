// Reads attributes, and tells the host of those that may matter.

import { indexOf } from "../../../wasm/assembly/units";
import * as host from "./host";
import { attributeName } from "./name";
import { reportsAll } from "./reports";
import {
  at,
  isAtEnd,
  isSpace,
  peek,
  Sign,
  skip,
  skipSpaces,
  skipTo,
  source,
  toLowerCase,
} from "./source";
import { State } from "./states";

const enum Interest {
  None,
  /** A class or a style matters only if it speaks of hyphens, perhaps through references. */
  IfHinted,
  Full,
}

const UNQUOTED = 0;
const CAPITAL_Y = 0x59;
const SMALL_Y = 0x79;
const SMALL_P = 0x70;

// Of the tag at hand:
let areIgnored: bool = false;
export let hasReported: bool = false;
export let hasTemplate: bool = false;
let hadClass: bool = false;
let hadStyle: bool = false;

// Of the attribute at hand:
let interest = Interest.None;
let quote = UNQUOTED;

export function startAttributes(ignored: bool): void {
  areIgnored = ignored;
  hasReported = hasTemplate = hadClass = hadStyle = false;
}

export function readAttributeName(): State {
  attributeName.read(true);
  if (isAtEnd()) return State.AttributeName;
  interest = areIgnored ? Interest.None : interestInName();
  if (interest === Interest.Full) report();
  if (!areIgnored && !hasTemplate && isTemplatePart()) {
    hasTemplate = true;
    host.template(attributeName.address, attributeName.length, at);
  }
  return readAfterAttributeName();
}

export function readAfterAttributeName(): State {
  skipSpaces();
  if (isAtEnd()) return State.AfterAttributeName;
  if (peek() !== Sign.Equals) return State.BeforeAttribute;
  skip(1);
  return readBeforeValue();
}

export function readBeforeValue(): State {
  skipSpaces();
  if (isAtEnd()) return State.BeforeValue;
  quote = peek() === Sign.Quote || peek() === Sign.Apostrophe ? peek() : UNQUOTED;
  if (quote !== UNQUOTED) skip(1);
  return readValue();
}

export function readValue(): State {
  const start = at;
  if (quote !== UNQUOTED) skipTo(quote);
  else while (!isAtEnd() && !isSpace(peek()) && peek() !== Sign.Greater) skip(1);

  if (interest === Interest.IfHinted && (isAtEnd() || hasHint(start, at))) report();
  if (interest === Interest.Full) host.value(start, at);
  if (isAtEnd()) return State.Value;
  if (quote !== UNQUOTED) skip(1);
  return State.BeforeAttribute;
}

function interestInName(): Interest {
  const name = attributeName;
  if (reportsAll || name.is("lang") || name.is("xml:lang") || name.is("data-hyphenation"))
    return Interest.Full;
  // Of two attributes with one name, the first counts.
  if (!hadClass && (hadClass = name.is("class"))) return Interest.IfHinted;
  if (!hadStyle && (hadStyle = name.is("style"))) return Interest.IfHinted;
  return Interest.None;
}

function report(): void {
  hasReported = true;
  const isWanted = host.attribute(attributeName.address, attributeName.length);
  interest = isWanted ? Interest.Full : Interest.None;
}

/** Whether it has "&", or the "yp" of "hyphen". */
function hasHint(start: i32, end: i32): bool {
  for (let next = start; (next = indexOf(source, next, end, SMALL_Y, CAPITAL_Y) + 1) < end;)
    if (toLowerCase(source[next]) === SMALL_P) return true;
  return indexOf(source, start, end, Sign.Ampersand) < end;
}

function isTemplatePart(): bool {
  const name = attributeName;
  if (name.last === Sign.Percent || name.last === Sign.Question) return true;
  if (name.units[0] === Sign.OpeningBrace) return name.startsWith("{{") || name.startsWith("{%");
  return name.units[0] === Sign.Less && (name.startsWith("<%") || name.startsWith("<?"));
}
