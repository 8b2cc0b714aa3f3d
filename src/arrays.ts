/** The same numbers, in an array with room for `length` and as many again. */
export function grown(numbers: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(2 * length);
  larger.set(numbers);
  return larger;
}
