import { decodeGuessing, hasText } from './blocks.ts';
import { TAG, TYPE } from './tags.ts';

export type Range = [start: number, end: number];

export interface Entry {
  tag: number;
  type: number;
  count: number;
  /** Where its twelve bytes are. */
  position: number;
  /** Where its value is, which in a damaged structure may be past the end. */
  start: number;
  size: number;
}

export interface Directory {
  start: number;
  end: number;
  entries: Entry[];
  next: number;
}

export const ENTRY_SIZE = 12;
const HEADER_SIZE = 8;
/** By type. The last is EXIF 3's UTF-8 text. */
const VALUE_SIZES: Record<number, number> = { ...[0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4], 129: 1 };
const POINTERS: number[] = [TAG.exif, TAG.gps, TAG.interoperability, TAG.subDirectories];
const IMAGE_DATA = [
  [TAG.stripOffsets, TAG.stripSizes],
  [TAG.tileOffsets, TAG.tileSizes],
  [TAG.thumbnailOffset, TAG.thumbnailSize],
] as const;

export function isTiff(bytes: Buffer): boolean {
  return bytes.length >= HEADER_SIZE && (hasText(bytes, 'II*\0') || hasText(bytes, 'MM\0*'));
}

export function entryOf(directory: Directory | undefined, tag: number): Entry | undefined {
  return directory?.entries.find((entry) => entry.tag === tag);
}

/** Reads the structure that EXIF blocks and TIFF files share. What points outside it counts as absent. */
export class TiffReader {
  readonly isLittleEndian: boolean;

  constructor(public bytes: Buffer) {
    this.isLittleEndian = bytes[0] === 0x49;
  }

  uint(at: number, size: number): number {
    if (at + size > this.bytes.length) return 0;
    return this.isLittleEndian ? this.bytes.readUIntLE(at, size) : this.bytes.readUIntBE(at, size);
  }

  directory(start: number | undefined): Directory | undefined {
    if (!start || start < HEADER_SIZE || start + 2 > this.bytes.length) return undefined;
    const room = Math.floor((this.bytes.length - start - 2) / ENTRY_SIZE);
    const entries = Array.from({ length: Math.min(this.uint(start, 2), room) }, (_, index): Entry => {
      const position = start + 2 + index * ENTRY_SIZE;
      const [type, count] = [this.uint(position + 2, 2), this.uint(position + 4, 4)];
      const size = (VALUE_SIZES[type] ?? 0) * count;
      const value = size > 4 ? this.uint(position + 8, 4) : position + 8;
      return { tag: this.uint(position, 2), type, count, position, start: value, size };
    });
    const link = start + 2 + entries.length * ENTRY_SIZE;
    return { start, end: Math.min(link + 4, this.bytes.length), entries, next: this.uint(link, 4) };
  }

  /** The main image's directory. Undefined when the bytes are no TIFF structure at all. */
  first(): Directory | undefined {
    return isTiff(this.bytes) ? this.directory(this.uint(4, 4)) : undefined;
  }

  child(parent: Directory | undefined, tag: number): Directory | undefined {
    return this.directory(this.#targets(entryOf(parent, tag))[0]);
  }

  #targets(entry: Entry | undefined): number[] {
    if (!entry) return [];
    // Some cameras give a pointer the wrong type.
    return entry.tag === TAG.subDirectories ? this.numbers(entry) : [this.uint(entry.position + 8, 4)];
  }

  value(entry: Entry | undefined): Buffer | undefined {
    if (!entry || entry.start < HEADER_SIZE || entry.start + entry.size > this.bytes.length) return undefined;
    return this.bytes.subarray(entry.start, entry.start + entry.size);
  }

  numbers(entry: Entry | undefined, limit = Number.POSITIVE_INFINITY): number[] {
    const types: number[] = [TYPE.short, TYPE.long, TYPE.rational, TYPE.directory];
    if (!entry || !this.value(entry) || !types.includes(entry.type)) return [];
    const size = entry.size / entry.count;
    return Array.from({ length: Math.min(entry.count, limit) }, (_, index) => {
      const at = entry.start + index * size;
      return entry.type === TYPE.rational ? this.uint(at, 4) / this.uint(at + 4, 4) : this.uint(at, size);
    });
  }

  /** Undefined unless it is above zero, which is how cameras say "unknown". */
  number(directory: Directory | undefined, tag: number): number | undefined {
    const [number] = this.numbers(entryOf(directory, tag), 1);
    return number && Number.isFinite(number) ? number : undefined;
  }

  /** Undefined when blank. */
  text(directory: Directory | undefined, tag: number): string | undefined {
    const value = this.value(entryOf(directory, tag));
    // A copyright has two parts, the photographer's and the editor's. Otherwise what follows a zero is litter.
    const parts = value?.toString('latin1').split('\0', tag === TAG.copyright ? 2 : 1) ?? [];
    return parts.map((part) => decodeGuessing(Buffer.from(part, 'latin1')).trim()).find(Boolean);
  }

  /** Every directory that can be reached from one, itself included. */
  reachable(from: Directory | undefined = this.first()): Directory[] {
    const found: Directory[] = [];
    const starts = new Set(from ? [from.start] : []);
    // Sound directories do not overlap, so this only cuts short a walk through noise.
    let budget = this.bytes.length + 0x10000 * ENTRY_SIZE;
    for (const start of starts) {
      const directory = this.directory(start);
      if (!directory) continue;
      found.push(directory);
      budget -= directory.end - start;
      for (const entry of directory.entries.filter(({ tag }) => POINTERS.includes(tag))) {
        const targets = this.#targets(entry);
        budget -= targets.length;
        if (budget < 0) break;
        for (const target of targets) starts.add(target);
      }
      if (budget < 0) break;
      // Only images are chained. After other directories, cameras leave anything in place of the link.
      const isImage = found.length === 1 || directory.entries.some(({ tag }) => tag >= 0xfe && tag <= 0x213);
      if (isImage) starts.add(directory.next);
    }
    return found;
  }

  imageData(directory: Directory): Range[] {
    return IMAGE_DATA.flatMap(([offsetsTag, sizesTag]) => {
      const sizes = this.numbers(entryOf(directory, sizesTag));
      const offsets = this.numbers(entryOf(directory, offsetsTag));
      return offsets.map((start, index): Range => [start, start + (sizes[index] ?? 0)]);
    }).filter((range) => range.every(Number.isInteger));
  }

  /** The bytes that a directory, its values and its image take up. */
  rangesOf(directory: Directory, exceptTag?: number): Range[] {
    const values = directory.entries.filter((entry) => entry.tag !== exceptTag && this.value(entry));
    return [
      [directory.start, directory.end],
      ...values.map(({ start, size }): Range => [start, start + size]),
      ...this.imageData(directory).filter(([, end]) => end <= this.bytes.length),
    ];
  }

  /** Everything that is in use, in order. */
  usedRanges(exceptTag?: number): Range[] {
    const ranges = this.reachable().flatMap((directory) => this.rangesOf(directory, exceptTag));
    return [[0, HEADER_SIZE] as Range, ...ranges].sort(([a], [b]) => a - b);
  }
}
