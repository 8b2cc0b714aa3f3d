// Remembers 16 bits for each recent word, so that most words of a text cost one look-up.

import { Capacity } from "../constants";
import { arrayIn, HEADER, allocate, allocateZeros, clear, touch } from "../../wasm/assembly/memory";
import { ends, starts } from "./find-words";
import { units } from "./text";

export const LONGEST_REMEMBERED = 15;
export const UNKNOWN = -1;

/**
 * An entry holds a word's key, and in place of a 16th unit what is known of the word. Entries lie
 * in the order they came, so the frequent words lie close together. Entry 0 matches no word.
 */
const ENTRY_BYTES = 32;
const MIX: u64 = 0x1e3779b97f4a7c15;
/** Where 32 bytes of ones turn into 32 of zeros. A load from in front of it gives a mask. */
const maskEnd = ASC_FEATURE_SIMD ? memory.data<i64>([-1, -1, -1, -1, 0, 0, 0, 0]) + 32 : 0;

let capacity = 0;
let entries: usize = 0;
let entryCount = 0;
/** By hash, the numbers of two entries. There are as many pairs as there is room for entries. */
let pairs: usize = 0;

/** `size` is a power of two. */
export function allocateMemo(size: i32): void {
  capacity = size;
  entryCount = 1;
  entries =
    (changetype<usize>(allocate<u8>(ENTRY_BYTES * capacity)) + ENTRY_BYTES - 1) & -ENTRY_BYTES;
  clear(entries, ENTRY_BYTES);
  pairs = changetype<usize>(allocateZeros<u64>(capacity));
  touch(pairs, 8 * capacity);
}

// By word found:
const pairOf = arrayIn<usize>(memory.data(HEADER + 4 * Capacity.Words), Capacity.Words);
/** What the first entry of its pair knows of it, if that is the word's. */
export const guesses = arrayIn<i32>(memory.data(HEADER + 4 * Capacity.Words), Capacity.Words);

/** These loops have no branch, so the processor can wait for many pairs and entries at once. */
export function guessAll(wordCount: i32): void {
  const firstPair = pairs;
  const shift = clz(capacity) + 1;
  for (let word = 0; word < wordCount; word++) {
    const start: i32 = starts[word];
    const hash = hashOf(start, min(ends[word] - start, LONGEST_REMEMBERED));
    const pair = firstPair + 8 * (hash >>> shift);
    pairOf[word] = pair;
    guesses[word] = load<i32>(pair);
  }
  const firstEntry = entries;
  for (let word = 0; word < wordCount; word++) {
    const start: i32 = starts[word];
    const size = ends[word] - start;
    const bits = bitsIn(
      firstEntry + ENTRY_BYTES * guesses[word],
      start,
      min(size, LONGEST_REMEMBERED),
    );
    guesses[word] = select(bits, UNKNOWN, size <= LONGEST_REMEMBERED);
  }
}

export function recall(word: i32, start: i32, size: i32): i32 {
  const bits = bitsIn(entryAt(pairOf[word] + 4), start, size);
  return bits === UNKNOWN ? bitsIn(entryAt(pairOf[word]), start, size) : bits;
}

/** The first word to come is likely a frequent one, and keeps its place. Later ones take turns. */
export function remember(word: i32, start: i32, size: i32, bits: i32): void {
  if (entryCount === capacity) {
    clear(pairs, 8 * capacity);
    entryCount = 1;
  }
  const place = load<i32>(pairOf[word]) === 0 ? pairOf[word] : pairOf[word] + 4;
  store<i32>(place, entryCount++);
  const entry = entryAt(place);
  if (ASC_FEATURE_SIMD) {
    v128.store(entry, halfKeyAt(start, size, 0));
    v128.store(entry, halfKeyAt(start, size, 1), 16);
  } else {
    for (let at = 0; at <= size; at++) store<u16>(entry + 2 * at, keyAt(start, size, at));
  }
  store<u16>(entry, bits, 30);
}

function entryAt(place: usize): usize {
  assert(place >= pairs && place < pairs + 8 * capacity && load<i32>(place) < entryCount);
  return entries + ENTRY_BYTES * load<i32>(place);
}

function hashOf(start: i32, size: i32): i32 {
  if (ASC_FEATURE_SIMD) {
    const sum = i64x2.add(halfKeyAt(start, size, 0), i64x2.shl(halfKeyAt(start, size, 1), 7));
    return i32(((i64x2.extract_lane(sum, 0) * MIX + i64x2.extract_lane(sum, 1)) * MIX) >>> 32);
  }
  let hash = 0;
  for (let at = start; at < start + size; at++) hash = (hash + units[at]) * i32(MIX);
  return hash;
}

function bitsIn(entry: usize, start: i32, size: i32): i32 {
  return select(i32(load<u16>(entry, 30)), UNKNOWN, hasKey(entry, start, size));
}

function hasKey(entry: usize, start: i32, size: i32): bool {
  if (ASC_FEATURE_SIMD) {
    // Whole keys are compared, since a loop that ends with the word is slower for its branch.
    const low = i8x16.bitmask(i8x16.ne(v128.load(entry), halfKeyAt(start, size, 0)));
    const high = i8x16.bitmask(i8x16.ne(v128.load(entry, 16), halfKeyAt(start, size, 1)));
    return (low | (high << 18)) === 0;
  }
  for (let at = min(size, LONGEST_REMEMBERED - 1); at >= 0; at--)
    if (load<u16>(entry + 2 * at) !== keyAt(start, size, at)) return false;
  return true;
}

/** A unit of a word's key, which is filled up with zeros. They stand for spaces, which no word has. */
function keyAt(start: i32, size: i32, at: i32): i32 {
  return at < size ? units[start + at] ^ 0x20 : 0;
}

function halfKeyAt(start: i32, size: i32, half: i32): v128 {
  const text = v128.load(changetype<usize>(units) + 2 * start + 16 * half);
  return v128.and(v128.xor(text, i16x8.splat(0x20)), v128.load(maskEnd - 2 * size + 16 * half));
}
