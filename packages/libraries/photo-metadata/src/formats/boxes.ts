import { damaged, latin1 } from '../blocks.ts';

/** What AVIF, HEIF and MP4 files are made of. */
export interface Box {
  type: string;
  data: Buffer;
  /** With its header. */
  start: number;
  end: number;
}

export const FORMAT = 'AVIF or HEIF';

/** Reads big-endian numbers one after another. */
export class Cursor {
  constructor(
    readonly bytes: Buffer,
    public at = 0,
  ) {}

  take(size: number): number {
    if (this.at + size > this.bytes.length) throw damaged(FORMAT);
    this.at += size;
    return this.bytes.subarray(this.at - size, this.at).reduce((number, byte) => number * 256 + byte, 0);
  }
}

export function boxesOf(bytes: Buffer | undefined, from = 0): Box[] {
  const boxes: Box[] = [];
  for (let at = from; bytes && at + 8 <= bytes.length; ) {
    const cursor = new Cursor(bytes, at + 8);
    const stated = bytes.readUInt32BE(at);
    if (stated === 1 && at + 16 > bytes.length) break;
    const end = stated === 0 ? bytes.length : at + (stated === 1 ? cursor.take(8) : stated);
    // Phones append data of their own. A file that was cut short shows in its items' extents.
    if (end > bytes.length || end < cursor.at) break;
    boxes.push({
      type: bytes.toString('latin1', at + 4, at + 8),
      data: bytes.subarray(cursor.at, end),
      start: at,
      end,
    });
    at = end;
  }
  return boxes;
}

export function find(boxes: Box[], wanted: string): Buffer | undefined {
  return boxes.find(({ type }) => type === wanted)?.data;
}

export function uint(number: number, size: number): Buffer {
  const bytes = Buffer.alloc(size);
  bytes.writeUIntBE(number, 0, size);
  return bytes;
}

export function makeBox(type: string, ...parts: Buffer[]): Buffer {
  const box = Buffer.concat([Buffer.alloc(4), latin1(type), ...parts]);
  box.writeUInt32BE(box.length);
  return box;
}
