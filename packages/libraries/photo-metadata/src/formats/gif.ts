import { type Contents, damaged, hasText } from '../blocks.ts';

const XMP_APPLICATION = '\x21\xff\x0bXMP DataXMP';
/** XMP is written unframed, and followed by bytes that lead a reader of frames to its end. */
const XMP_RAMP_SIZE = 258;

function paletteSize(flags = 0): number {
  return flags & 0x80 ? 3 << ((flags & 7) + 1) : 0;
}

export function readGif(bytes: Buffer): Contents {
  let xmp: Buffer | undefined;
  let at = 13 + paletteSize(bytes[10]);
  let hasImage = false;
  while (bytes[at] === 0x21 || bytes[at] === 0x2c) {
    const start = at;
    hasImage ||= bytes[at] === 0x2c;
    at += bytes[at] === 0x21 ? 2 : 11 + paletteSize(bytes[at + 9]);
    while (bytes[at]) at += bytes.readUInt8(at) + 1;
    if (++at > bytes.length) throw damaged('GIF');
    if (hasText(bytes, XMP_APPLICATION, start)) {
      xmp ??= bytes.subarray(start + XMP_APPLICATION.length, Math.max(0, at - XMP_RAMP_SIZE));
    }
  }
  if (!hasImage) throw damaged('GIF', 'it holds no image');
  return { width: bytes.readUInt16LE(6), height: bytes.readUInt16LE(8), xmp };
}
