// Arrays are bare addresses: they have no length, and no index is checked.

/** Loops that work in blocks may go this many bytes past the end. */
export const SLACK = 64;

/** An array of zeros. It is never freed, and takes no real memory until it is touched. */
export function allocate<Item>(length: i32): StaticArray<Item> {
  return changetype<StaticArray<Item>>(heap.alloc(length * sizeof<Item>()));
}

/** Four units at once, from any even address. */
export function fourUnitsAt(address: usize): u64 {
  return load<u64>(address, 0, 2);
}

/** Fresh memory that is read before it is written costs two page faults, and otherwise one. */
export function touch(address: usize, bytes: i32): void {
  for (let at = 0; at < bytes; at += 4096) store<u8>(address + at, 0);
}
