import { damaged, hasText, latin1 } from '../blocks.ts';
import { entryOf, TiffReader } from '../tiff-reader.ts';

export interface Segment {
  /** 0 for the compressed image, and for stray bytes between segments. */
  marker: number;
  bytes: Buffer;
}

export interface Jpeg {
  /** From after the start marker up to and with the end marker. */
  segments: Segment[];
  /** Whatever follows: further images, a motion photo's video, a maker's notes. */
  trailer: Buffer;
}

export const APP0 = 0xe0;
export const MAX_PAYLOAD = 0xffff - 2;
const END = 0xd9;
const SCAN = 0xda;
const MPF_IMAGES = 0xb002;

/** A kind of application segment: its marker, and the text that it starts with. */
export type Kind = readonly [marker: number, signature: string];

export function isKind({ marker, bytes }: Segment, kind: Kind): boolean {
  return marker === kind[0] && hasText(bytes, kind[1], 4);
}

export function payloadsOf(segments: Segment[], kind: Kind): Buffer[] {
  return segments
    .filter((segment) => isKind(segment, kind))
    .map(({ bytes }) => bytes.subarray(4 + kind[1].length));
}

export function makeSegment([marker, signature]: Kind, ...payload: Buffer[]): Segment {
  const bytes = Buffer.concat([Buffer.from([0xff, marker, 0, 0]), latin1(signature), ...payload]);
  bytes.writeUInt16BE(bytes.length - 2, 2);
  return { marker, bytes };
}

export function isFrameHeader({ marker, bytes }: Segment): boolean {
  return marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker) && bytes.length >= 9;
}

function nextMarker(bytes: Buffer, from: number): number {
  for (let at = bytes.indexOf(0xff, from); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const code = bytes[at + 1] ?? 0;
    // Escaped bytes, restart markers and fill belong to the data.
    if (code >= 0xc0 && code !== 0xff && (code < 0xd0 || code > 0xd7)) return at;
  }
  throw damaged('JPEG');
}

export function splitJpeg(bytes: Buffer): Jpeg {
  const segments: Segment[] = [];
  let at = 2;
  while (segments.at(-1)?.marker !== END) {
    const start = nextMarker(bytes, at);
    if (start > at) segments.push({ marker: 0, bytes: bytes.subarray(at, start) });
    const marker = bytes.readUInt8(start + 1);
    if (marker === 0xd8) throw damaged('JPEG', 'another image starts inside it');
    if (marker !== END && start + 4 > bytes.length) throw damaged('JPEG');
    const length = marker === END ? 0 : bytes.readUInt16BE(start + 2);
    if (marker !== END && length < 2) throw damaged('JPEG', 'a segment has no length');
    at = start + 2 + length;
    segments.push({ marker, bytes: bytes.subarray(start, at) });
  }
  if (!segments.some(isFrameHeader) || !segments.some(({ marker }) => marker === SCAN)) {
    throw damaged('JPEG', 'it holds no image');
  }
  return { segments, trailer: bytes.subarray(at) };
}

function lengthOf(segments: Segment[]): number {
  return segments.reduce((sum, { bytes }) => sum + bytes.length, 0);
}

/** Puts a file together with other segments, keeping its index of further images (MPF) true. */
export function joinJpeg(original: Jpeg, segments: Segment[]): Buffer {
  const result = Buffer.concat([latin1('\xff\xd8'), ...segments.map(({ bytes }) => bytes), original.trailer]);
  const index = segments.find((segment) => isKind(segment, [0xe2, 'MPF\0']));
  const growth = lengthOf(segments) - lengthOf(original.segments);
  if (!index) return result;
  const startIn = (all: Segment[]): number => 2 + lengthOf(all.slice(0, all.indexOf(index)));
  const start = startIn(segments);
  const shift = growth - (start - startIn(original.segments));
  const mpf = new TiffReader(result.subarray(start + 8, start + index.bytes.length));
  const images = mpf.value(entryOf(mpf.first(), MPF_IMAGES)) ?? Buffer.alloc(0);
  const view = new DataView(images.buffer, images.byteOffset, images.length);
  for (let at = 0; at + 16 <= images.length; at += 16) {
    // The first image has no offset, and it is its size that changes.
    const isFirst = view.getUint32(at + 8) === 0;
    const [field, change] = isFirst ? [at + 4, at === 0 ? growth : 0] : [at + 8, shift];
    view.setUint32(field, view.getUint32(field, mpf.isLittleEndian) + change, mpf.isLittleEndian);
  }
  return result;
}
