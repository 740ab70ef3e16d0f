import {
  attachPixels,
  type Context,
  type ImageInfo,
  isSiteError,
  moveTo,
  orUndefined,
  pathOf,
  type SiteFile,
  withoutExtension,
} from '@millrace/core';
import {
  averageColour,
  cannotRedraw,
  checkEncodable,
  checkIntact,
  creditAndColour,
  decode,
  encode,
  FORMATS,
  type Format,
  flatten,
  forRedrawing,
  inspectAny,
  type Metadata,
  metadataOf,
  type Photo,
  type Raster,
  requireNoLocation,
  type Size,
  scale,
  standIn,
  withoutLocation,
} from '@millrace/imaging';
import { isPhoto, isRaw, needsConverting } from '@millrace/pages';
import { describeFile, descriptionOf } from '@millrace/photo-metadata';
import type { Options } from './options.ts';
import { originalPathOf, plan, type Target } from './plan.ts';

function infoOf({ width, height }: Size, format: Format, role: ImageInfo['role'], sizes?: string): ImageInfo {
  return { width, height, type: FORMATS[format].type, role, ...(sizes !== undefined && { sizes }) };
}

function copyAt(file: SiteFile, path: string): SiteFile {
  const copy = file.clone({ contents: false, deep: false });
  copy.data = { ...file.data };
  moveTo(copy, path);
  return copy;
}

/** The pictures beside a camera's file that differ from it only in their endings. */
function namesakesOf({ origin: { source } }: SiteFile, context: Context): string[] {
  return needsConverting(source)
    ? context.filesNamed(withoutExtension(source)).filter((path) => path !== source && isPhoto(path))
    : [];
}

function isAlready(photo: Photo, { width, height, encoding }: Target): boolean {
  const fits = width === photo.width && height === photo.height;
  return fits && encoding.format === photo.format && photo.isUpright && !photo.isCmyk && !photo.madeFrom;
}

/** Encodes a picture and attaches its pixels, or only the latter where a later step is sure to encode them. */
async function contentsOf(
  scaled: Raster,
  { encoding }: Target,
  metadata: Metadata,
  willBeRedrawn: boolean,
): Promise<Buffer> {
  checkEncodable(scaled, encoding.format);
  const raster = encoding.format === 'jpeg' ? await flatten(scaled) : scaled;
  const placeholder = willBeRedrawn ? await standIn(raster, encoding, metadata) : undefined;
  const contents = placeholder ?? (await encode(raster, encoding, metadata));
  attachPixels(contents, { ...raster, encoding, pending: placeholder !== undefined });
  return contents;
}

/** The source's own bytes, less its location; undefined where that cannot be taken out of them. */
function publishable(photo: Photo, { keepLocation }: Options): Buffer | undefined {
  return keepLocation && !photo.madeFrom ? photo.contents : withoutLocation(photo);
}

async function renditions(file: SiteFile, photo: Photo, context: Context<Options>): Promise<SiteFile[]> {
  const { options, warn } = context;
  const targets = plan(
    pathOf(file),
    photo,
    options,
    namesakesOf(file, context).some((path) => !needsConverting(path)),
  );
  const fitting = targets.find((target) => isAlready(photo, target));
  const asItIs = fitting && publishable(photo, options);
  const drawn = targets.filter((target) => !asItIs || target !== fitting);
  // The photo is decoded once, and the smaller sizes are made from the largest.
  const [largest] = drawn.toSorted((a, b) => b.width - a.width);
  if (!largest) await checkIntact(photo, warn);
  const raster = largest && (await decode(photo, largest, warn));
  const metadata = raster && metadataOf(photo);

  if (raster && !photo.hasAlpha) file.data.colour ??= averageColour(raster);

  const scaled = new Map<number, Raster>();
  const outputs: SiteFile[] = [];
  for (const target of targets) {
    context.signal?.throwIfAborted();
    const output = copyAt(file, target.path);
    output.image = infoOf(target, target.encoding.format, target.role, options.sizes);
    if (asItIs && target === fitting) {
      output.contents = asItIs;
    } else if (raster && metadata) {
      const pixels = scaled.get(target.width) ?? (await scale(raster, target));
      scaled.set(target.width, pixels);
      const isSmall = target.width < (targets[0] as Target).width;
      const carried = isSmall
        ? creditAndColour(metadata, target.encoding.format)
        : forRedrawing(metadata, target, options.keepLocation);
      output.contents = await contentsOf(pixels, target, carried, context.willBeRedrawn(output));
    }
    outputs.push(output);
  }
  return outputs;
}

function originalOf(file: SiteFile, photo: Photo, context: Context<Options>): SiteFile[] {
  const contents = publishable(photo, context.options);
  if (photo.madeFrom) return [];
  if (!contents) {
    context.warn({
      message: 'The original is not published: its location cannot be removed without re-encoding it.',
      remedy: 'Export it without a location, or set "keepLocation".',
    });
    return [];
  }
  const image = infoOf(photo, photo.format, 'original');
  return [Object.assign(copyAt(file, originalPathOf(pathOf(file))), { contents, image })];
}

export async function resizePhoto(
  file: SiteFile,
  context: Context<Options>,
): Promise<SiteFile[] | null | undefined> {
  const { options, warn } = context;
  // An earlier resize has settled these.
  if (file.image?.role === 'original' || file.image?.role === 'variant') return undefined;
  attachPixels(file.contents, undefined);
  const isUndeveloped = isRaw(pathOf(file));
  // The camera's own JPEG of it is the better picture.
  if (isUndeveloped && namesakesOf(file, context).some((path) => !isRaw(path))) return null;
  const photo = await inspectAny(file.contents, isUndeveloped, options.pixelLimit);
  describeFile(
    file,
    descriptionOf(file, photo.madeFrom ?? orUndefined(() => metadataOf(photo), isSiteError) ?? {}, context),
  );
  if (photo.wouldLose === 'animation') {
    await checkIntact(photo, warn);
    warn(cannotRedraw(photo, 'resized'));
    file.contents = options.keepLocation ? photo.contents : requireNoLocation(photo);
    file.image = infoOf(photo, photo.format, 'main', options.sizes);
    return undefined;
  }
  if (photo.wouldLose) warn({ message: 'Only the first page of this image is published.' });
  const outputs = await renditions(file, photo, context);
  return options.original ? [...outputs, ...originalOf(file, photo, context)] : outputs;
}
