// What patterns offer: rows of weights, numbered from 1.

import { OfferSign } from "../constants";
import { allocate } from "../../wasm/assembly/memory";

/** The value of a node at which no pattern ends. */
export const NO_OFFER = 0;

/** The host fills this in: each offer's kind and digits, one offer after the other. */
export let offers = changetype<StaticArray<u16>>(0);

// By offer:
let ends = changetype<StaticArray<i32>>(0);
let lengths = changetype<StaticArray<u16>>(0);

export function allocateOffers(length: i32): void {
  offers = allocate<u16>(length);
  ends = allocate<i32>(length + 1);
  lengths = allocate<u16>(length + 1);
}

/** Returns how many there are. */
export function readOffers(length: i32): i32 {
  let offer = NO_OFFER;
  lengths[NO_OFFER] = 0;
  for (let at = 0; at < length; at++) {
    if (i32(offers[at]) <= OfferSign.Respelling) lengths[++offer] = 0;
    else lengths[offer]++;
    ends[offer] = at + 1;
  }
  return offer;
}

export function lengthOf(offer: i32): i32 {
  return lengths[offer];
}

/** The weight `distance` gaps in front of the last one. */
export function weightAt(offer: i32, distance: i32): u8 {
  // The digits are 0 to 9, and then a to f.
  const digit = u8(offers[ends[offer] - 1 - distance]);
  return digit <= 0x39 ? digit - 0x30 : digit - 0x57;
}

export function changesSpelling(offer: i32): bool {
  return offer !== NO_OFFER && offers[ends[offer] - 1 - lengths[offer]] === OfferSign.Respelling;
}
