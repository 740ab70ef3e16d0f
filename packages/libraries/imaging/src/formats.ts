export type Format = 'jpeg' | 'png' | 'webp' | 'avif' | 'gif' | 'tiff';

export interface FormatFacts {
  label: string;
  type: string;
  extension: string;
  /** The longest side that its encoder takes. */
  maxSide: number;
  animates: boolean;
}

export const FORMATS: Readonly<Record<Format, FormatFacts>> = {
  jpeg: { label: 'JPEG', type: 'image/jpeg', extension: 'jpg', maxSide: 65_500, animates: false },
  png: { label: 'PNG', type: 'image/png', extension: 'png', maxSide: Infinity, animates: false },
  webp: { label: 'WebP', type: 'image/webp', extension: 'webp', maxSide: 16_383, animates: true },
  avif: { label: 'AVIF', type: 'image/avif', extension: 'avif', maxSide: 16_384, animates: false },
  gif: { label: 'GIF', type: 'image/gif', extension: 'gif', maxSide: 65_535, animates: true },
  tiff: { label: 'TIFF', type: 'image/tiff', extension: 'tif', maxSide: Infinity, animates: false },
};

export const PHOTO_PATTERNS: readonly string[] = ['*.{jpg,jpeg,jpe,jfif,png,webp,avif,gif,tif,tiff}'];

/** Stitched panoramas reach a few hundred million pixels. Decoded whole, this many take 1.5 GB. */
export const DEFAULT_PIXEL_LIMIT = 500_000_000;
