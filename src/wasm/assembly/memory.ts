// Arrays are bare addresses, and no index is checked. Only the checked build, which the tests run,
// gives them a length.

/** Loops that work in blocks may go this many bytes past the end. */
export const SLACK = 64;

/** The checked build keeps an array's size in the last four of this many bytes in front of it. */
export const HEADER: i32 = ASC_NO_ASSERT ? 0 : 16;

/** The array in `bytes`, which are `HEADER` more than its items take. */
export function arrayIn<Item>(bytes: usize, length: i32): StaticArray<Item> {
  if (!ASC_NO_ASSERT) store<u32>(bytes + HEADER - 4, length * sizeof<Item>());
  return changetype<StaticArray<Item>>(bytes + HEADER);
}

/** Memory up to here has been allocated before. What lies beyond is zeros, and takes no real memory. */
let usedEnd: usize = 0;

/** Gives up all that was allocated. */
export function freeAll(): void {
  usedEnd = max(usedEnd, heap.alloc(0));
  heap.reset();
}

/** An array of whatever was there. */
export function allocate<Item>(length: i32): StaticArray<Item> {
  return arrayIn<Item>(heap.alloc(HEADER + length * sizeof<Item>() + SLACK), length);
}

export function allocateZeros<Item>(length: i32): StaticArray<Item> {
  const array = changetype<usize>(allocate<Item>(length));
  if (array < usedEnd) clear(array, min(length * sizeof<Item>(), i32(usedEnd - array)));
  return changetype<StaticArray<Item>>(array);
}

/** With SIMD it writes blocks of 16 bytes, and so may go past the end. */
export function clear(address: usize, bytes: i32): void {
  for (let at = address; at < address + bytes; at += ASC_FEATURE_SIMD ? 16 : 2) {
    if (ASC_FEATURE_SIMD) v128.store(at, i32x4.splat(0));
    else store<u16>(at, 0);
  }
}

/** Fresh memory that is read before it is written costs two page faults, and otherwise one. */
export function touch(address: usize, bytes: i32): void {
  for (let at = 0; at < bytes; at += 4096) store<u8>(address + at, 0);
}
