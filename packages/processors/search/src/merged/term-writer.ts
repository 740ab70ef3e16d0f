import { LONGEST_TERM, SHORT, SMALL } from '../browser/format.ts';

/** Writes a number, seven bits to a byte, and returns the offset after it. */
export function putNumber(bytes: Uint8Array, offset: number, number: number): number {
  let at = offset;
  let rest = number;
  for (; rest > 127; rest >>>= 7) bytes[at++] = rest | 128;
  bytes[at] = rest;
  return at + 1;
}

export const sizeOfNumber = (number: number): number => (((31 - Math.clz32(number | 1)) / 7) | 0) + 1;

/** Writes what `TermReader` reads. */
export class TermWriter {
  bytes: Buffer;
  at = 0;
  readonly #last = new Uint16Array(LONGEST_TERM);
  #lastLength = 0;

  constructor(expectedSize: number) {
    this.bytes = Buffer.allocUnsafe(expectedSize);
  }

  /** Makes the next term readable without those before it. */
  startAfresh(): void {
    this.#lastLength = 0;
  }

  /** `common` units are those of the term before. `gap` bytes are left after the term, to be filled later. */
  add(units: Uint16Array, length: number, common: number, value: number, gap: number): void {
    const needed = this.at + 3 * length + 16 + gap;
    if (needed > this.bytes.length) this.bytes = Buffer.concat([this.bytes], 2 * needed);
    const { bytes } = this;
    const last = this.#last;
    const shared = Math.min(common, SHORT, this.#lastLength);
    const added = length - shared;
    let { at } = this;
    bytes[at++] = (shared << 5) | (added > SHORT ? 0 : added << 2) | (value < SMALL ? value : 0);
    if (added > SHORT) at = putNumber(bytes, at, added);
    for (let place = shared; place < length; place++) {
      const unit = units[place] as number;
      const isStep = place === shared && place < this.#lastLength;
      at = putNumber(bytes, at, isStep ? unit - (last[place] as number) : unit);
      last[place] = unit;
    }
    if (value >= SMALL) at = putNumber(bytes, at, value);
    this.#lastLength = length;
    this.at = at + gap;
  }
}
