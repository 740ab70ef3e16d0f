import { defineProcessor, type Processor } from '@millrace/core';
import { PHOTO_PATTERNS } from '@millrace/imaging/formats';
import { options, type WatermarkOptions } from './options.ts';

export type { WatermarkOptions };

/** Draws each photo's copyright on it, or a given text or logo. */
export const watermark: Processor<WatermarkOptions> = defineProcessor({
  name: 'watermark',
  options,
  include: PHOTO_PATTERNS,
  reserves: ({ logo, font }) => [logo, font].filter((path) => path !== undefined),
  gives: ['image'],
  uses: ['image'],
  binary: true,
  costly: true,
  pixels: 'redraws',
  // A build with no photo to work on loads none of this.
  file: async (file, context) => (await import('./mark-photo.ts')).markPhoto(file, context),
});

export default watermark;
