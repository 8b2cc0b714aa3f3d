// The piece of source at hand, and how far it has been read.

import { HtmlRoom } from "../constants";
import { SLACK } from "../../../wasm/assembly/memory";
import { indexOf } from "../../../wasm/assembly/units";

export const enum Sign {
  Exclamation = 0x21,
  Quote = 0x22,
  Percent = 0x25,
  Ampersand = 0x26,
  Apostrophe = 0x27,
  Hyphen = 0x2d,
  Slash = 0x2f,
  Less = 0x3c,
  Equals = 0x3d,
  Greater = 0x3e,
  Question = 0x3f,
  OpeningBrace = 0x7b,
}

/** No decision needs to see further than the end of `</textarea>`. */
const LOOK_AHEAD = 11;

export const source = changetype<StaticArray<u16>>(memory.data(2 * HtmlRoom.Units + SLACK));
export let at = 0;
export let end = 0;

export function begin(length: i32): void {
  at = 0;
  end = length;
  // It ends `take` and the loops over spaces, which do not look at `end`.
  source[length] = 0;
}

/** Leaves the rest to the next call. */
export function stop(): void {
  end = at;
}

export function isAtEnd(): bool {
  return at >= end;
}

export function peek(ahead: i32 = 0): i32 {
  return source[at + ahead];
}

export function moveTo(index: i32): void {
  at = index;
}

export function skip(count: i32): void {
  at += count;
}

/** Skips `literal` if it comes next. */
export function take(literal: string): bool {
  for (let index = 0; index < literal.length; index++)
    if (peek(index) !== literal.charCodeAt(index)) return false;
  at += literal.length;
  return true;
}

export function skipSpaces(): void {
  while (isSpace(peek())) at++;
}

/** Skips to the next of two units, or else to the end. */
export function skipTo(one: i32, other: i32 = one): void {
  at = indexOf(source, at, end, one, other);
}

/** Whether there is enough to tell what the markup here is. If not, it stops. */
export function canDecide(): bool {
  if (at + LOOK_AHEAD <= end) return true;
  // Nothing that we look for goes on after a `>`.
  for (let index = at; index < end; index++) if (source[index] === Sign.Greater) return true;
  stop();
  return false;
}

export function isSpace(unit: i32): bool {
  return unit === 0x20 || (u32(unit - 0x09) <= 4 && unit !== 0x0b);
}

export function endsName(unit: i32): bool {
  return isSpace(unit) || unit === Sign.Slash || unit === Sign.Greater;
}

export function isLetter(unit: i32): bool {
  return u32((unit | 0x20) - 0x61) < 26;
}

export function toLowerCase(unit: i32): i32 {
  return u32(unit - 0x41) < 26 ? unit | 0x20 : unit;
}
