import { attachPixels, type Context, type Pixels, pixelsOf, type SiteFile } from '@millrace/core';
import {
  cannotRedraw,
  checkIntact,
  decode,
  type Encoding,
  encode,
  encodingFor,
  FORMATS,
  forRedrawing,
  inspect,
  type Metadata,
  metadataOf,
  type Photo,
  requireNoLocation,
  type Size,
  withoutLocation,
} from '@millrace/imaging';
import { describePhoto } from '@millrace/photo-metadata';
import { blend } from './blend.ts';
import { logoMark } from './logo-mark.ts';
import { isMarked, withMarkedFlag } from './marked-flag.ts';
import type { Options } from './options.ts';
import { copyrightLine, type Mark, textMark } from './text-mark.ts';

/** High, since a photo that comes without pixels is being encoded for the second time. */
const DEFAULT_QUALITY = { jpeg: 90, webp: 90, avif: 65 };

async function markFor(size: Size, metadata: Metadata, context: Context<Options>): Promise<Mark | undefined> {
  const { logo, text, minSize } = context.options;
  if (Math.max(size.width, size.height) < minSize || isMarked(metadata)) return undefined;
  if (logo !== undefined) return logoMark(logo, size, context);
  if (text !== undefined) return textMark(text, size, context);
  const { copyright } = describePhoto(metadata);
  return copyright ? textMark(copyrightLine(copyright), size, context) : undefined;
}

async function redraw(
  photo: Photo,
  attached: Pixels | undefined,
  metadata: Metadata,
  mark: Mark | undefined,
  { options, warn }: Context<Options>,
): Promise<Buffer> {
  if (photo.wouldLose) warn({ message: 'Only the first page of this image is published.' });
  const raster = attached
    ? { ...attached, data: Buffer.from(attached.data) }
    : await decode(photo, photo, warn);
  if (mark) blend(raster, await mark(raster));
  const inherited = attached?.encoding as Encoding | undefined;
  const encoding = inherited ?? encodingFor(photo.format, photo, undefined, DEFAULT_QUALITY);
  const quality = mark && 'quality' in encoding.options ? options.quality : undefined;
  const carried = forRedrawing(metadata, raster, options.keepLocation);
  return encode(
    raster,
    quality ? { ...encoding, options: { ...encoding.options, quality } } : encoding,
    mark ? withMarkedFlag(carried) : carried,
  );
}

export async function markPhoto(file: SiteFile, context: Context<Options>): Promise<void> {
  const { options, warn } = context;
  if (file.image?.role === 'original') return;
  const attached = pixelsOf(file.contents);
  // A step that attached pixels has applied its own limit, and a stand-in's header would not show their size.
  let photo = await inspect(file.contents, attached ? Infinity : options.pixelLimit);
  const { width, height } = attached ?? photo;
  const metadata = metadataOf(photo);
  const mark = await markFor({ width, height }, metadata, context);
  const isFrozen = photo.wouldLose === 'animation';
  if (mark && isFrozen) warn(cannotRedraw(photo, 'marked'));

  let contents: Buffer | undefined;
  if (!mark || isFrozen) {
    // The layout of an edited AVIF shows its history, so it is written afresh, stand-in or not.
    if (attached && (attached.pending || photo.format === 'avif'))
      photo = { ...photo, contents: await encode(attached, attached.encoding as Encoding, metadata) };
    else if (!file.image) await checkIntact(photo, warn);
    if (options.keepLocation) contents = photo.contents;
    else contents = isFrozen ? requireNoLocation(photo) : withoutLocation(photo);
  }
  contents ??= await redraw(photo, attached, metadata, mark, context);
  attachPixels(contents, undefined);
  file.contents = contents;
  file.image ??= { width, height, type: FORMATS[photo.format].type, role: 'main' };
}
