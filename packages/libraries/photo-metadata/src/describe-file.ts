import { type Context, parseDate, type SiteFile, withoutExtension } from '@millrace/core';
import type { Blocks } from './blocks.ts';
import { describePhoto } from './describe.ts';
import { type Labels, readLabels } from './labels.ts';
import type { ExifFacts } from './read-exif.ts';

/** What the photo steps add to a picture's `data`. */
export interface Description extends Labels, Pick<ExifFacts, 'camera' | 'lens' | 'exposure' | 'caption'> {
  date?: Date;
}

/** `a.jpg.xmp`, as darktable names it, or `a.xmp`, as Lightroom and Apple Photos do. */
function sidecarOf({ source, madeBy }: SiteFile['origin'], context: Context): Buffer | undefined {
  const path = madeBy
    ? undefined
    : [source, withoutExtension(source)]
        .flatMap((stem) => context.filesNamed(stem))
        .find((each) => /\.xmp$/i.test(each));
  return path ? context.readFile(path) : undefined;
}

/** What a picture's metadata says of it. Its sidecar is newer, and so comes first. */
export function descriptionOf(
  file: SiteFile,
  blocks: Blocks & { facts?: ExifFacts },
  context: Context,
): Description {
  const xmp = sidecarOf(file.origin, context);
  const own = { ...describePhoto(blocks), ...blocks.facts };
  const beside = xmp && describePhoto({ xmp });
  const { camera, lens, exposure, caption } = { ...own, ...beside };
  // A sidecar repeats the camera's time, at times with another zone or none.
  const clock = own.date ?? beside?.date;
  const date = clock ? parseDate(clock, context.site.timezone).date : undefined;
  return { camera, lens, exposure, caption, date, ...readLabels(blocks), ...(xmp && readLabels({ xmp })) };
}

/** Tells layouts about a picture. What an earlier step or the user has said about it stands. */
export function describeFile(file: SiteFile, facts: object): void {
  for (const [key, value] of Object.entries(facts)) if (value !== undefined) file.data[key] ??= value;
}
