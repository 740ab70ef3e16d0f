import { type Contents, damaged, EXIF_PREFIX, hasText, withoutExifPrefix } from '../blocks.ts';
import { isTiff } from '../tiff-reader.ts';

export interface Box {
  type: string;
  data: Buffer;
}

export interface MetadataItem {
  block: 'exif' | 'xmp';
  /** They share memory with the file. None, when the item is compressed or kept elsewhere. */
  parts: Buffer[];
}

const FORMAT = 'AVIF or HEIF';

/** Reads big-endian numbers one after another. */
class Cursor {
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
    const end = stated === 0 ? bytes.length : at + (stated === 1 ? cursor.take(8) : stated);
    // Phones append data of their own. A file that was cut short shows in its items' extents.
    if (end > bytes.length || end < cursor.at) break;
    boxes.push({ type: bytes.toString('latin1', at + 4, at + 8), data: bytes.subarray(cursor.at, end) });
    at = end;
  }
  return boxes;
}

function find(boxes: Box[], wanted: string): Buffer | undefined {
  return boxes.find(({ type }) => type === wanted)?.data;
}

function metaOf(bytes: Buffer): Box[] {
  const top = boxesOf(bytes);
  if (!find(top, 'meta') && !find(top, 'moov')) throw damaged(FORMAT);
  return boxesOf(find(top, 'meta'), 4);
}

function extentsByItem(bytes: Buffer, meta: Box[]): Map<number, Buffer[]> {
  const items = new Map<number, Buffer[]>();
  const table = find(meta, 'iloc');
  if (!table) return items;
  const cursor = new Cursor(table, 4);
  const version = table[0] ?? 0;
  const [sizes, idSize] = [cursor.take(2), version < 2 ? 2 : 4];
  const [offsetSize, lengthSize, baseSize] = [sizes >> 12, (sizes >> 8) & 15, (sizes >> 4) & 15];
  for (let left = cursor.take(idSize); left > 0; left--) {
    const id = cursor.take(idSize);
    const method = version > 0 ? cursor.take(2) & 15 : 0;
    const source = cursor.take(2) === 0 ? [bytes, find(meta, 'idat')][method] : undefined;
    const base = cursor.take(baseSize);
    const count = Math.min(cursor.take(2), lengthSize === 0 ? 1 : 0xffff);
    const parts: Buffer[] = [];
    let total = 0;
    for (let index = 0; index < count; index++) {
      if (version > 0) cursor.take(sizes & 15);
      const [start, length] = [base + cursor.take(offsetSize), cursor.take(lengthSize)];
      if (!source) continue;
      const part = source.subarray(start, length ? start + length : undefined);
      total += part.length;
      if (start + length > source.length || total > source.length) throw damaged(FORMAT);
      parts.push(part);
    }
    items.set(id, parts);
  }
  return items;
}

export function metadataItemsOf(bytes: Buffer): MetadataItem[] {
  const meta = metaOf(bytes);
  const extents = extentsByItem(bytes, meta);
  const list = find(meta, 'iinf');
  return boxesOf(list, list?.[0] ? 8 : 6).flatMap(({ data }): MetadataItem[] => {
    const idSize = data[0] === 3 ? 4 : 2;
    const parts = extents.get(new Cursor(data, 4).take(idSize)) ?? [];
    if (hasText(data, 'Exif', 6 + idSize)) return [{ block: 'exif', parts }];
    const [, mediaType, compression] = data.toString('latin1', 10 + idSize).split('\0');
    const isXmp = hasText(data, 'mime', 6 + idSize) && mediaType === 'application/rdf+xml';
    return isXmp ? [{ block: 'xmp', parts: compression ? [] : parts }] : [];
  });
}

/** An EXIF item starts with the distance to its TIFF structure, though some writers leave that out. */
export function exifInItem(item: Buffer): Buffer {
  if (isTiff(item) || item.length < 4) return item;
  return withoutExifPrefix(hasText(item, EXIF_PREFIX) ? item : item.subarray(4 + item.readUInt32BE(0)));
}

/** The main image's size once it is cropped and turned. These formats ignore EXIF's orientation. */
function displayedSize(meta: Box[]): Contents {
  const groups = boxesOf(find(meta, 'iprp'));
  const [primary, links] = [find(meta, 'pitm'), find(groups, 'ipma')];
  if (!primary || !links) return {};
  const mainId = new Cursor(primary, 4).take(primary[0] ? 4 : 2);
  const all = boxesOf(find(groups, 'ipco'));
  const cursor = new Cursor(links, 4);
  const isWide = ((links[3] ?? 0) & 1) === 1;
  const own: Box[] = [];
  for (let left = cursor.take(4); left > 0; left--) {
    const id = cursor.take(links[0] ? 4 : 2);
    for (let count = cursor.take(1); count > 0; count--) {
      const property = all[(isWide ? cursor.take(2) & 0x7fff : cursor.take(1) & 0x7f) - 1];
      if (id === mainId && property) own.push(property);
    }
  }
  const [stored, crop] = [find(own, 'ispe'), find(own, 'clap')];
  if (!stored) return {};
  const sides = crop ? new Cursor(crop) : new Cursor(stored, 4);
  const side = (): number => Math.round(sides.take(4) / (crop ? sides.take(4) || 1 : 1));
  const [width, height] = [side(), side()];
  return (find(own, 'irot')?.[0] ?? 0) & 1 ? { width: height, height: width } : { width, height };
}

export function readHeif(bytes: Buffer): Contents {
  const items = metadataItemsOf(bytes);
  const [exif, xmp] = ['exif', 'xmp'].map((name) => {
    const item = items.find(({ block, parts }) => block === name && parts.length > 0);
    return item && Buffer.concat(item.parts);
  });
  return { ...displayedSize(metaOf(bytes)), exif: exif && exifInItem(exif), xmp };
}
