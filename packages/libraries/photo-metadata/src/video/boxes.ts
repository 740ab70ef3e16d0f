/** A box within bytes that were read from `offset` in the file. */
export interface Placed {
  type: string;
  /** In the file, with its header. */
  at: number;
  size: number;
  headerSize: number;
}

export interface Loaded extends Placed {
  data: Buffer;
}

/** Undefined where there is no whole box within `room` bytes. */
export function headerOf(bytes: Buffer, at: number, room: number): Placed | undefined {
  if (bytes.length < 8) return undefined;
  const stated = bytes.readUInt32BE(0);
  const headerSize = stated === 1 ? 16 : 8;
  const size =
    stated === 0 ? room : stated === 1 && bytes.length >= 16 ? Number(bytes.readBigUInt64BE(8)) : stated;
  return size >= headerSize && size <= room
    ? { type: bytes.toString('latin1', 4, 8), at, size, headerSize }
    : undefined;
}

/** The boxes in a box, and as one of the type `rest` any bytes after them. */
export function childrenOf({ data, at, headerSize }: Loaded, from = 0): Loaded[] {
  const children: Loaded[] = [];
  for (let start = from; start < data.length; ) {
    const place = at + headerSize + start;
    const room = data.length - start;
    const box = headerOf(data.subarray(start, start + 16), place, room) ?? {
      type: 'rest',
      at: place,
      size: room,
      headerSize: 0,
    };
    children.push({ ...box, data: data.subarray(start + box.headerSize, start + box.size) });
    start += box.size;
  }
  return children;
}

export function descend(box: Loaded | undefined, ...path: string[]): Loaded | undefined {
  return path.reduce((outer, name) => outer && childrenOf(outer).find(({ type }) => type === name), box);
}

/** Zero past the end, as a damaged file would have it read. */
export const uintIn = (box: Loaded | undefined, at: number): number =>
  box && at + 4 <= box.data.length ? box.data.readUInt32BE(at) : 0;
