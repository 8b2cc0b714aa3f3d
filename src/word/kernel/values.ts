// The values of patterns: rows of weights, numbered from 1.

import { ValueKind } from "../constants";
import { allocate } from "../../wasm/assembly/memory";

/** The value of a node at which no pattern ends. */
export const NO_VALUE = 0;

/** The host fills this in: each value's kind and digits, one value after the other. */
export let values = changetype<StaticArray<u16>>(0);

// By value:
let ends = changetype<StaticArray<i32>>(0);
let lengths = changetype<StaticArray<u16>>(0);

export function allocateValues(length: i32): void {
  values = allocate<u16>(length);
  ends = allocate<i32>(length + 1);
  lengths = allocate<u16>(length + 1);
}

/** Returns how many there are. */
export function readValues(length: i32): i32 {
  let value = NO_VALUE;
  lengths[NO_VALUE] = 0;
  for (let at = 0; at < length; at++) {
    if (i32(values[at]) <= ValueKind.Respelling) lengths[++value] = 0;
    else lengths[value]++;
    ends[value] = at + 1;
  }
  return value;
}

export function lengthOf(value: i32): i32 {
  return lengths[value];
}

/** The weight `distance` gaps in front of the last one. */
export function weightAt(value: i32, distance: i32): u8 {
  // The digits are 0 to 9, and then a to f.
  const digit = u8(values[ends[value] - 1 - distance]);
  return digit <= 0x39 ? digit - 0x30 : digit - 0x57;
}

export function changesSpelling(value: i32): bool {
  return value !== NO_VALUE && values[ends[value] - 1 - lengths[value]] === ValueKind.Respelling;
}
