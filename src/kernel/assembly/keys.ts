// What the memo of words and the cache of runs both hash and compare with.

export const MIX: u64 = 0x1e3779b97f4a7c15;

/** Where 32 bytes of ones turn into 32 of zeros. A load from in front of it gives a mask. */
export const maskEnd = memory.data<i64>([-1, -1, -1, -1, 0, 0, 0, 0]) + 32;
