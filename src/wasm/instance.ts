/** What every module exports. */
export interface Instance {
  readonly memory: { readonly buffer: ArrayBuffer };
}

/** Holds the address of an array in that memory. */
export interface Variable {
  readonly value: number;
}
