import { defineProcessor, type Processor } from '@millrace/core';
import { PHOTO_PATTERNS } from '@millrace/imaging';
import { options, type ResizeOptions } from './options.ts';
import { resizePhoto } from './resize-photo.ts';

export type { ResizeOptions };

/** Fits photos within a size, never enlarging, in as many widths and formats as are asked for. */
export const resize: Processor<ResizeOptions> = defineProcessor({
  name: 'resize',
  options,
  include: PHOTO_PATTERNS,
  binary: true,
  costly: true,
  file: resizePhoto,
});

export default resize;
