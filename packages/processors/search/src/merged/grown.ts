/** A copy with room for more than `length` numbers. */
export function grown<Numbers extends Int32Array | Uint16Array | Float32Array>(
  old: Numbers,
  length: number,
): Numbers {
  const larger = new (old.constructor as new (length: number) => Numbers)(2 * length);
  larger.set(old);
  return larger;
}
