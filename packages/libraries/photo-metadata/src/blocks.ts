import { isUtf8 } from 'node:buffer';
import { SiteError } from '@millrace/core';

export type Format = 'jpeg' | 'png' | 'webp' | 'tiff' | 'bigtiff' | 'gif' | 'bmp' | 'avif' | 'heif';

/** These may share memory with the file that they were read from. */
export interface Blocks {
  /** A TIFF structure, with no "Exif\0\0" before it. */
  exif?: Buffer;
  xmp?: Buffer;
  /** Bare IIM records, with no Photoshop resource around them. */
  iptc?: Buffer;
}

/** A block that is left out stays as it is; `null` removes one. */
export type BlockChanges = { [Name in keyof Blocks]?: Buffer | null };

export interface Contents extends Blocks {
  width?: number;
  height?: number;
}

export const EXIF_PREFIX = 'Exif\0\0';

export function latin1(text: string): Buffer {
  return Buffer.from(text, 'latin1');
}

export function hasText(bytes: Buffer, text: string, at = 0): boolean {
  return at >= 0 && bytes.toString('latin1', at, at + text.length) === text;
}

/** Some writers copy JPEG's prefix into formats that have no use for it. */
export function withoutExifPrefix(bytes: Buffer): Buffer {
  return hasText(bytes, EXIF_PREFIX) ? bytes.subarray(EXIF_PREFIX.length) : bytes;
}

/** EXIF and IPTC seldom say what their encoding is. Old software wrote Latin-1, and new writes UTF-8. */
export function decodeGuessing(bytes: Buffer): string {
  return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
}

export function* positionsOf(bytes: Buffer, text: string): Generator<number> {
  const wanted = latin1(text);
  for (let at = bytes.indexOf(wanted); at >= 0; at = bytes.indexOf(wanted, at + 1)) yield at;
}

export function damaged(format: string, fault = 'it ends too early'): SiteError {
  return new SiteError({
    message: `This ${format} file is truncated or damaged: ${fault}.`,
    remedy: 'Copy or export it again.',
  });
}
