import { closeSync, openSync, readSync } from 'node:fs';
import type { Overwrite, SiteFile } from './file.ts';

export interface ByteReader {
  size: number;
  /** Fewer bytes at the file's end. */
  read(at: number, length: number): Buffer;
}

/** Changes a piece of a file, which starts at `start`. The overwrites are in the order of their places, and apart. */
export function applyOverwrites(piece: Buffer, start: number, overwrites: readonly Overwrite[] = []): Buffer {
  for (const { at, length, text } of overwrites) {
    if (at >= start + piece.length) break;
    const [from, to] = [Math.max(at, start), Math.min(at + length, start + piece.length)];
    if (from < to)
      piece
        .fill(0, from - start, to - start)
        .write(text?.slice(from - at, to - at) ?? '', from - start, 'latin1');
  }
  return piece;
}

/** Reads parts of a file, whether or not it was loaded. */
export function readerOf({ unread, contents }: SiteFile): ByteReader {
  if (!unread) return { size: contents.length, read: (at, length) => contents.subarray(at, at + length) };
  const read = (at: number, length: number): Buffer => {
    const bytes = Buffer.alloc(Math.max(0, Math.min(length, unread.size - at)));
    const descriptor = openSync(unread.path, 'r');
    try {
      return applyOverwrites(
        bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, at)),
        at,
        unread.overwrites,
      );
    } finally {
      closeSync(descriptor);
    }
  };
  return { size: unread.size, read };
}

/** Changes parts of a file, whether or not it was loaded. Of two changes to one byte, the one that starts first wins. */
export function overwrite(file: SiteFile, changes: readonly Overwrite[]): void {
  const apart: Overwrite[] = [];
  let end = 0;
  for (const { at, length, text } of [...(file.unread?.overwrites ?? []), ...changes].sort(
    (a, b) => a.at - b.at,
  )) {
    const skipped = Math.max(0, end - at);
    if (length > skipped)
      apart.push({ at: at + skipped, length: length - skipped, ...(text && { text: text.slice(skipped) }) });
    end = Math.max(end, at + length);
  }
  if (file.unread) file.unread.overwrites = apart;
  else if (apart.length > 0) file.contents = applyOverwrites(Buffer.from(file.contents), 0, apart);
}
