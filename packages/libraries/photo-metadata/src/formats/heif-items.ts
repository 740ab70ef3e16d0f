import { damaged, hasText } from '../blocks.ts';
import { type Box, boxesOf, Cursor, FORMAT, find } from './boxes.ts';

/** Where the bytes of an item, such as an image or a tile of one, are. */
export interface Location {
  id: number;
  /** 0 for the file, 1 for its `idat` box, 2 for other items. */
  method: number;
  /** Above 0 for another file. */
  reference: number;
  extents: { index: number; start: number; length: number }[];
  /** The bytes themselves, for the first two methods. They share memory with the file. */
  parts: Buffer[];
}

export interface MetadataItem {
  id: number;
  block: 'exif' | 'xmp';
  /** None, when the item is compressed or kept elsewhere. */
  parts: Buffer[];
}

export function metaOf(bytes: Buffer): Box[] {
  const top = boxesOf(bytes);
  if (!find(top, 'meta') && !find(top, 'moov')) throw damaged(FORMAT);
  return boxesOf(find(top, 'meta'), 4);
}

export function locationsOf(bytes: Buffer, meta: Box[]): Location[] {
  const table = find(meta, 'iloc');
  if (!table) return [];
  const cursor = new Cursor(table, 4);
  const version = table[0] ?? 0;
  const [sizes, idSize] = [cursor.take(2), version < 2 ? 2 : 4];
  const [offsetSize, lengthSize, baseSize] = [sizes >> 12, (sizes >> 8) & 15, (sizes >> 4) & 15];
  const locations: Location[] = [];
  for (let left = cursor.take(idSize); left > 0; left--) {
    const id = cursor.take(idSize);
    const method = version > 0 ? cursor.take(2) & 15 : 0;
    const [reference, base] = [cursor.take(2), cursor.take(baseSize)];
    const extents = Array.from({ length: Math.min(cursor.take(2), lengthSize === 0 ? 1 : 0xffff) }, () => ({
      index: version > 0 ? cursor.take(sizes & 15) : 0,
      start: base + cursor.take(offsetSize),
      length: cursor.take(lengthSize),
    }));
    const source = reference === 0 ? [bytes, find(meta, 'idat')][method] : undefined;
    let total = 0;
    const parts = extents.flatMap(({ start, length }) => {
      if (!source) return [];
      const part = source.subarray(start, length ? start + length : undefined);
      total += part.length;
      if (start + length > source.length || total > source.length) throw damaged(FORMAT);
      return part;
    });
    locations.push({ id, method, reference, extents, parts });
  }
  return locations;
}

/** The entries of the list that says what each item is. */
export function descriptionsOf(meta: Box[]): (Box & { id: number; rest: Buffer })[] {
  const list = find(meta, 'iinf');
  return boxesOf(list, list?.[0] ? 8 : 6).map((box) => {
    const cursor = new Cursor(box.data, 4);
    const id = cursor.take(box.data[0] === 3 ? 4 : 2);
    return { ...box, id, rest: box.data.subarray(cursor.at + 2) };
  });
}

export function metadataItemsOf(bytes: Buffer): MetadataItem[] {
  const meta = metaOf(bytes);
  const partsById = new Map(locationsOf(bytes, meta).map(({ id, parts }) => [id, parts]));
  return descriptionsOf(meta).flatMap(({ id, rest }): MetadataItem[] => {
    const parts = partsById.get(id) ?? [];
    if (hasText(rest, 'Exif')) return [{ id, block: 'exif', parts }];
    const [, mediaType, compression] = rest.toString('latin1', 4).split('\0');
    const isXmp = hasText(rest, 'mime') && mediaType === 'application/rdf+xml';
    return isXmp ? [{ id, block: 'xmp', parts: compression ? [] : parts }] : [];
  });
}

/** Whether an item's bytes lie wholly within the boxes meant for data, where editing them harms nothing else. */
export function liesInData(location: Location, top: Box[]): boolean {
  if (location.method !== 0 || location.reference !== 0) return true;
  return location.extents.every(({ start, length }) =>
    top.some(
      ({ type, data, end }) =>
        type === 'mdat' && length > 0 && start >= end - data.length && start + length <= end,
    ),
  );
}
