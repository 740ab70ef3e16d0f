import { attachDecoded, decodedOf } from '@millrace/contract';
/**
 * Lets one photo step hand its decoded pixels to the next, so that the published picture has been
 * through a single lossy encode. They hang on the encoded Buffer: a step that replaces the contents
 * without knowing of them thereby drops them.
 */
export interface Pixels {
  /** Raw, interleaved and upright, with one frame below another. Files may share it: draw on a copy. */
  data: Buffer;
  /** Of one frame. */
  width: number;
  height: number;
  /** RGB or RGBA at 8 bits each, in the colour profile of the Buffer that they hang on. */
  channels: 3 | 4;
  /** Each frame's time in milliseconds, and how often they play (0 is for ever). */
  animation?: { delay: number[]; loop: number };
  /** The encoder's settings, for the step that encodes them in the end. */
  encoding: { format: string; options: Record<string, unknown> };
  /** True when the Buffer is only a stand-in with the right metadata, so they must be encoded. */
  pending: boolean;
}

export const pixelsOf: (contents: Buffer) => Pixels | undefined = decodedOf;

/** Pass `undefined` to release them. */
export const attachPixels: (contents: Buffer, pixels: Pixels | undefined) => void = attachDecoded;
