import { defineProcessor, type Processor } from '@millrace/core';
import { PHOTO_PATTERNS } from '@millrace/imaging';
import { markPhoto } from './mark-photo.ts';
import { options, type WatermarkOptions } from './options.ts';

export type { WatermarkOptions };

/** Draws each photo's copyright on it, or a given text or logo. */
export const watermark: Processor<WatermarkOptions> = defineProcessor({
  name: 'watermark',
  options,
  include: PHOTO_PATTERNS,
  reserves: ({ logo, font }) => [logo, font].filter((path) => path !== undefined),
  binary: true,
  costly: true,
  pixels: 'redraws',
  file: markPhoto,
});

export default watermark;
