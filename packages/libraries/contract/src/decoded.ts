const DECODED = Symbol.for('millrace.pixels');

type Carrier = Buffer & { [DECODED]?: unknown };

/** What a step with the trait `decoded` has hung on some contents, for the next such step. */
export function decodedOf<Value>(contents: Buffer): Value | undefined {
  return (contents as Carrier)[DECODED] as Value | undefined;
}

/** A step that replaces the contents without knowing of the value thereby drops it. `undefined` releases it. */
export function attachDecoded(contents: Buffer, value: unknown): void {
  if (value || decodedOf(contents)) Object.defineProperty(contents, DECODED, { value, configurable: true });
}
