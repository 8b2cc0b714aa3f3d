// Most prose has none of the signs by which `tokenizer/names.ts` finds URLs and other names.

import { source } from "./interleave";

/**
 * How many of the first `length` units of `source` surely have no such sign. The script cannot tell
 * any sooner than its host.
 */
export function lengthWithoutSigns(length: i32): i32 {
  let index = 0;
  if (ASC_FEATURE_SIMD) while (index + 8 < length && !hasSign(source + 2 * index)) index += 8;
  return index;
}

function hasSign(at: usize): bool {
  const units = v128.load(at);
  const slashes = v128.or(are(units, "/"), are(units, "\\"));
  const others = v128.or(
    v128.or(are(units, "@"), are(units, "&")),
    v128.or(are(units, "\u200b"), are(units, "\x1b")),
  );
  // Below "0" lie spaces and most punctuation, and from U+2000 on the quotes and dashes.
  const next = i16x8.sub(v128.load(at, 2), i16x8.splat(0x30));
  const goesOn = i16x8.lt_u(next, i16x8.splat(0x2000 - 0x30));
  const joiners = v128.and(v128.or(are(units, "."), are(units, ":")), goesOn);
  return v128.any_true(v128.or(v128.or(slashes, others), joiners));
}

function are(units: v128, character: string): v128 {
  return i16x8.eq(units, v128.load16_splat(changetype<usize>(character)));
}
