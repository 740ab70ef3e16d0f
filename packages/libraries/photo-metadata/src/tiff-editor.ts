import { latin1 } from './blocks.ts';
import { TAG, TYPE } from './tags.ts';
import { type Directory, ENTRY_SIZE, type Entry, entryOf, type Range, TiffReader } from './tiff-reader.ts';

export interface Field {
  tag: number;
  type: number;
  count: number;
  /** In the structure's byte order. */
  value: Buffer;
}

export function emptyTiff(isLittleEndian = false): Buffer {
  return latin1(`${isLittleEndian ? 'II*\0\x08\0\0\0' : 'MM\0*\0\0\0\x08'}\0\0\0\0\0\0`);
}

/** UTF-8, as the Metadata Working Group advises and as today's readers expect. */
export function textField(tag: number, text: string): Field {
  const value = Buffer.from(`${text}\0`);
  return { tag, type: TYPE.text, count: value.length, value };
}

/**
 * Edits the bytes that it is given. Maker notes hold offsets that only their maker knows of, so no
 * value is ever moved: what is removed is zeroed where it lies, and what is new goes in such a gap or
 * at the end. Removing never changes the length.
 */
export class TiffEditor extends TiffReader {
  readonly #gaps: Range[] = [];

  encode(number: number, size: number): Buffer {
    const bytes = Buffer.alloc(size);
    bytes.writeUIntBE(number, 0, size);
    return this.isLittleEndian ? bytes.reverse() : bytes;
  }

  numberField(tag: number, number: number, size = number > 0xffff ? 4 : 2): Field {
    return { tag, type: size === 4 ? TYPE.long : TYPE.short, count: 1, value: this.encode(number, size) };
  }

  /** Zeroes bytes that have been unlinked, but for any that something else still uses. */
  #release(ranges: Range[]): void {
    if (ranges.length === 0) return;
    // A maker note may claim more bytes than are its own, and must not shelter coordinates that way.
    const used = this.usedRanges(TAG.makerNote);
    let [index, done] = [0, 0];
    for (const [start, limit] of ranges.sort(([a], [b]) => a - b)) {
      const end = Math.min(limit, this.bytes.length);
      done = Math.max(done, start);
      while (done < end) {
        const [usedStart, usedEnd] = used[index] ?? [end, end];
        const stop = Math.min(usedStart, end);
        if (done < stop) {
          this.bytes.fill(0, done, stop);
          this.#addGap(done, stop);
          done = stop;
        } else {
          done = Math.max(done, usedEnd);
          index++;
        }
      }
    }
  }

  #addGap(start: number, end: number): void {
    const last = this.#gaps.at(-1);
    if (last?.[1] === start) last[1] = end;
    else this.#gaps.push([start, end]);
  }

  /** Stores bytes at an even offset, as TIFF asks, and returns it. */
  #store(value: Buffer): number {
    const even = (offset: number): number => offset + (offset % 2);
    const gap = this.#gaps.find(([start, end]) => even(start) + value.length <= end);
    const at = even(gap ? gap[0] : this.bytes.length);
    if (gap) gap[0] = at + value.length;
    else this.bytes = Buffer.concat([this.bytes], even(at + value.length));
    value.copy(this.bytes, at);
    return at;
  }

  #row({ position }: Entry): Buffer {
    return Buffer.from(this.bytes.subarray(position, position + ENTRY_SIZE));
  }

  #newRow({ tag, type, count, value }: Field): Buffer {
    const inline = value.length > 4 ? this.encode(this.#store(value), 4) : value;
    return Buffer.concat(
      [this.encode(tag, 2), this.encode(type, 2), this.encode(count, 4), inline],
      ENTRY_SIZE,
    );
  }

  #table(rows: Buffer[], next: number): Buffer {
    return Buffer.concat([this.encode(rows.length, 2), ...rows, this.encode(next, 4)]);
  }

  #valueRanges(entries: Entry[]): Range[] {
    return entries.filter((entry) => this.value(entry)).map(({ start, size }) => [start, start + size]);
  }

  /** Removes tags from every directory. `pointerTag` goes with the directory that it points to. */
  remove(tags: number[], pointerTag?: number): void {
    const freed: Range[][] = [];
    for (const directory of this.reachable()) {
      const gone = new Set(directory.entries.filter(({ tag }) => tag === pointerTag || tags.includes(tag)));
      if (gone.size === 0) continue;
      const child = pointerTag === undefined ? undefined : this.child(directory, pointerTag);
      freed.push(this.#valueRanges([...gone]), child ? this.rangesOf(child) : []);
      const rows = directory.entries.filter((entry) => !gone.has(entry)).map((entry) => this.#row(entry));
      this.bytes.fill(0, directory.start, directory.end);
      this.#table(rows, directory.next).copy(this.bytes, directory.start);
    }
    this.#release(freed.flat());
  }

  /** Removes the images after the first, which in EXIF means the thumbnail. */
  removeLaterImages(): void {
    const first = this.first();
    const second = this.directory(first?.next);
    if (!first || !second) return;
    const ranges = this.reachable(second).flatMap((directory) => this.rangesOf(directory));
    this.bytes.fill(0, first.end - 4, first.end);
    this.#release(ranges);
  }

  /** Cuts off zeros at the end that nothing is known to use. */
  trim(): void {
    const used = this.usedRanges().reduce((last, [, end]) => Math.max(last, end), 0);
    let length = this.bytes.length;
    while (length > used && this.bytes[length - 1] === 0) length--;
    this.bytes = this.bytes.subarray(0, length);
    for (const gap of this.#gaps) gap[1] = Math.min(gap[1], length);
  }

  /** Changes a number where the directory has it already. */
  update(directory: Directory | undefined, tag: number, number: number): void {
    const entry = entryOf(directory, tag);
    if (!entry || this.number(directory, tag) === number) return;
    this.#newRow(this.numberField(tag, number)).copy(this.bytes, entry.position);
  }

  /** Stores a directory that nothing points to yet, and returns its offset. */
  addDirectory(fields: Field[]): number {
    const rows = fields.map((field) => this.#newRow(field));
    return this.#store(this.#table(rows, 0));
  }

  /** Sets fields of the first directory, which moves if it has to grow. */
  set(fields: Field[]): void {
    const first = this.first();
    if (!first || fields.length === 0) return;
    const replaced = new Set(first.entries.filter(({ tag }) => fields.some((field) => field.tag === tag)));
    const kept = first.entries.filter((entry) => !replaced.has(entry));
    const freed = this.#valueRanges([...replaced].filter(({ size }) => size > 4));
    const rows = kept.map((entry) => ({ tag: entry.tag, row: this.#row(entry) }));
    for (const field of fields) {
      const index = rows.findIndex(({ tag }) => tag > field.tag);
      rows.splice(index < 0 ? rows.length : index, 0, { tag: field.tag, row: this.#newRow(field) });
    }
    // A link that leads nowhere might come to lead into what is appended.
    const next = this.directory(first.next) ? first.next : 0;
    const table = this.#table(
      rows.slice(0, 0xffff).map(({ row }) => row),
      next,
    );
    if (table.length <= first.end - first.start) table.copy(this.bytes, first.start);
    else {
      const start = this.#store(table);
      this.encode(start, 4).copy(this.bytes, 4);
    }
    this.#release([...freed, [first.start, first.end]]);
  }
}
