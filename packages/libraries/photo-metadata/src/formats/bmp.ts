import { type Contents, damaged, hasText } from '../blocks.ts';

const HEADER_SIZES = [12, 40, 52, 56, 64, 108, 124];

/** Two letters are too weak a signature, so the header's size is checked as well. */
export function isBmp(bytes: Buffer): boolean {
  return hasText(bytes, 'BM') && bytes.length >= 26 && HEADER_SIZES.includes(bytes.readUInt32LE(14));
}

export function readBmp(bytes: Buffer): Contents {
  if (bytes.readUInt32LE(2) > bytes.length) throw damaged('BMP');
  const size = bytes.readUInt32LE(14) === 12 ? 2 : 4;
  // A negative height means that rows run from the top.
  return { width: Math.abs(bytes.readIntLE(18, size)), height: Math.abs(bytes.readIntLE(18 + size, size)) };
}
