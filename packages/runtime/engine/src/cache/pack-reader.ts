import fs from 'node:fs';
import path from 'node:path';

export const WINDOW_BYTES = 256 * 1024;
const WINDOWS = 6;
const MAX_OPEN_PACKS = 16;
/** A read this near the end of a window is taken to continue it. */
const NEAR_BYTES = 64 * 1024;

interface Window {
  pack: string;
  start: number;
  end: number;
  bytes: Buffer;
}

/** Reads packs through a few windows. Files are mostly wanted in the order in which they were stored. */
export class PackReader {
  readonly #open = new Map<string, number>();
  /** The one used last comes first. */
  readonly #windows: Window[] = [];

  constructor(readonly folder: string) {}

  #descriptor(pack: string): number {
    let descriptor = this.#open.get(pack);
    if (descriptor === undefined) {
      if (this.#open.size >= MAX_OPEN_PACKS) this.close();
      descriptor = fs.openSync(path.join(this.folder, `${pack}.pack`), 'r');
      this.#open.set(pack, descriptor);
    }
    return descriptor;
  }

  #fill(pack: string, offset: number, size: number): Window {
    const windows = this.#windows;
    const continued = windows.findIndex(
      (window) => window.pack === pack && offset >= window.start && offset < window.end + NEAR_BYTES,
    );
    const [old] = windows.splice(continued === -1 ? WINDOWS - 1 : continued, 1);
    const bytes = old?.bytes ?? Buffer.allocUnsafeSlow(WINDOW_BYTES);
    const wanted = continued === -1 ? size : WINDOW_BYTES;
    const end = offset + fs.readSync(this.#descriptor(pack), bytes, 0, wanted, offset);
    const window = { pack, start: offset, end, bytes };
    windows.unshift(window);
    return window;
  }

  /** Valid until the next call. Shorter than `size` when the pack is. */
  view(pack: string, offset: number, size: number): Buffer {
    const window =
      this.#windows.find((each) => each.pack === pack && offset >= each.start && offset + size <= each.end) ??
      this.#fill(pack, offset, size);
    return window.bytes.subarray(offset - window.start, Math.min(offset + size, window.end) - window.start);
  }

  close(): void {
    for (const descriptor of this.#open.values()) fs.closeSync(descriptor);
    this.#open.clear();
  }
}
