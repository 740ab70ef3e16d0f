import {
  attachPixels,
  type Context,
  dateParts,
  defineProcessor,
  orSkip,
  type Processor,
  pixelsOf,
  SiteError,
  type SiteFile,
} from '@millrace/core';
import { PICTURE_DATA } from '@millrace/pages';
import { leftOut } from './left-out.ts';
import { type ExifOptions, type Options, options } from './options.ts';
import type { PhotoData } from './photo-data.ts';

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

async function editPhoto(file: SiteFile, context: Context<Options>): Promise<void> {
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
  // A small copy has no date of its own, and must name the same year as the others.
  const { date } = file.data;
  const edited = edit(
    original,
    metadata,
    context,
    date instanceof Date ? String(dateParts(date, context.site.timezone).year) : undefined,
  );
  if (edited !== original) {
    attachPixels(edited, pixelsOf(original));
    file.contents = edited;
  }
  const published = (edited !== original && readMetadata(edited)) || metadata;
  describe(file, published, describePhoto(published), context);
}

/** Writes authorship into photos, removes their location and describes them to layouts. It never re-encodes. */
export const exif: Processor<ExifOptions> = defineProcessor({
  name: 'exif',
  options,
  include: [`*.{${ENDINGS}}`],
  binary: true,
  gives: ['image', 'data.artist', 'data.copyright', 'data.width', 'data.height', ...PICTURE_DATA],
  followUps: [leftOut],
  uses: ['image'],
  pixels: 'keeps',
  file: (file, context) => orSkip(context, () => editPhoto(file, context)),
});

export default exif;
