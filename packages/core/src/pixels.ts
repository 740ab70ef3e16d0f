/**
 * Lets one photo step hand its decoded pixels to the next, so that the published picture has been
 * through a single lossy encode. They hang on the encoded Buffer: a step that replaces the contents
 * without knowing of them thereby drops them.
 */
export interface Pixels {
  /** Raw, interleaved and upright. */
  data: Buffer;
  width: number;
  height: number;
  channels: 1 | 2 | 3 | 4;
  /** The encoder's settings, for the step that encodes them in the end. */
  encoding: { format: string; options: Record<string, unknown> };
  /** True when the Buffer is only a stand-in with the right metadata, so they must be encoded. */
  pending: boolean;
}

const PIXELS = Symbol.for('millrace.pixels');

type Carrier = Buffer & { [PIXELS]?: Pixels };

export function pixelsOf(contents: Buffer): Pixels | undefined {
  return (contents as Carrier)[PIXELS];
}

/** Pass `undefined` to release them. */
export function attachPixels(contents: Buffer, pixels: Pixels | undefined): void {
  if (!pixels && !pixelsOf(contents)) return;
  Object.defineProperty(contents, PIXELS, { value: pixels, configurable: true });
}
