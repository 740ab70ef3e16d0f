import { defineProcessor, orSkip, type Processor } from '@millrace/core';
import { PHOTO_PATTERNS } from '@millrace/imaging/formats';
import { CAMERA_FILES, PICTURE_DATA } from '@millrace/pages';
import { options, type ResizeOptions } from './options.ts';

export type { ResizeOptions };

/** Fits photos within a size, never enlarging, in as many widths and formats as are asked for. */
export const resize: Processor<ResizeOptions> = defineProcessor({
  name: 'resize',
  options,
  include: [...PHOTO_PATTERNS, CAMERA_FILES],
  gives: ['image', 'data.colour', ...PICTURE_DATA],
  binary: true,
  costly: true,
  // A build with no photo to work on loads none of this.
  file: (file, context) =>
    orSkip(context, async () => (await import('./resize-photo.ts')).resizePhoto(file, context)),
});

export default resize;
