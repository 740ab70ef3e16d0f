import { photoOptions } from '@millrace/imaging/options';
import * as v from 'valibot';

const pixels = v.pipe(v.number(), v.integer(), v.minValue(1));
const quality = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(100));
const format = v.picklist(['source', 'jpeg', 'jpg', 'png', 'webp', 'avif']);

export const options = v.strictObject({
  width: v.pipe(
    v.optional(pixels),
    v.description('The most that the main picture is wide. 1600 when no size is given at all.'),
  ),
  height: v.pipe(v.optional(pixels), v.description('The most that any picture is high.')),
  widths: v.pipe(
    v.optional(v.array(pixels), []),
    v.description('Further widths, for srcset. Without "width", the largest is the main picture.'),
  ),
  formats: v.pipe(
    v.optional(v.pipe(v.array(format), v.minLength(1)), ['source']),
    v.description('The formats to write at each width; "source" is the format that the photo has.'),
  ),
  quality: v.pipe(
    v.optional(
      v.union([
        quality,
        v.strictObject({ jpeg: v.optional(quality), webp: v.optional(quality), avif: v.optional(quality) }),
      ]),
    ),
    v.description('From 1 to 100, for all lossy formats or for each. By default JPEG 82, WebP 80, AVIF 55.'),
  ),
  sizes: v.pipe(v.optional(v.string()), v.description('The "sizes" attribute that goes with srcset.')),
  original: v.pipe(
    v.optional(v.boolean(), false),
    v.description('Also publishes the photo at full size and unmarked, as "name-original.jpg".'),
  ),
  skipDamaged: v.pipe(
    v.optional(v.boolean(), false),
    v.description('Leaves out a file that cannot be read, with a warning, and builds the rest.'),
  ),
  ...photoOptions,
});

export type ResizeOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
