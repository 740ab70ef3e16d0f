import { attachPixels, defineProcessor, type Processor, pixelsOf, SiteError } from '@millrace/core';
import { type ExifOptions, options } from './options.ts';
import { PHOTO_KEYS, type PhotoData } from './photo-data.ts';

export type { ExifOptions, PhotoData };

const ENDINGS = 'jpg,jpeg,jpe,jfif,png,webp,tif,tiff,avif,heic,heif,hif,gif,bmp';

function notAnImage(contents: Buffer): SiteError {
  if (contents.toString('latin1', 0, 80).includes('git-lfs')) {
    return new SiteError({
      message: 'This is a Git LFS pointer, not the photo.',
      remedy: 'Run git lfs pull.',
    });
  }
  return new SiteError({
    message:
      contents.length === 0 ? 'This file is empty.' : 'This file is not an image, whatever its name says.',
    remedy: 'Copy or export it again, or exclude it from this step.',
  });
}

/** Writes authorship into photos, removes their location and describes them to layouts. It never re-encodes. */
export const exif: Processor<ExifOptions> = defineProcessor({
  name: 'exif',
  options,
  include: [`*.{${ENDINGS}}`],
  binary: true,
  gives: ['image', ...PHOTO_KEYS.map((key) => `data.${key}`)],
  uses: ['image'],
  pixels: 'keeps',
  async file(file, context) {
    // A build with nothing to do need not load the editor.
    const [{ describePhoto, readMetadata }, { edit }, { describe }] = await Promise.all([
      import('@millrace/photo-metadata'),
      import('./edit.ts'),
      import('./describe.ts'),
    ]);
    const original = file.contents;
    const metadata = readMetadata(original);
    if (!metadata) {
      if (ENDINGS.split(',').includes(file.extname.slice(1).toLowerCase())) throw notAnImage(original);
      context.warn({
        message: 'Files of this kind cannot be edited. Any location that it holds is still there.',
        remedy: 'Convert it to JPEG, PNG or WebP, or exclude it from this step.',
      });
      return;
    }
    const edited = edit(original, metadata, context);
    if (edited !== original) {
      attachPixels(edited, pixelsOf(original));
      file.contents = edited;
    }
    const published = (edited !== original && readMetadata(edited)) || metadata;
    describe(file, published, describePhoto(published), context);
  },
});

export default exif;
