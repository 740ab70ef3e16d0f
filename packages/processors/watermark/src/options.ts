import { photoOptions } from '@millrace/imaging/options';
import colorString from 'color-string';
import * as v from 'valibot';

const POSITIONS = [
  'top-left',
  'top',
  'top-right',
  'left',
  'center',
  'right',
  'bottom-left',
  'bottom',
  'bottom-right',
] as const;

const count = v.pipe(v.number(), v.integer(), v.minValue(1));
const path = v.pipe(v.string(), v.nonEmpty());
const positive = v.pipe(v.number(), v.gtValue(0));

const fields = v.strictObject({
  text: v.pipe(
    v.optional(v.pipe(v.string(), v.regex(/\S/, 'The text is blank.'))),
    v.description('Drawn on every photo. By default "© " and the copyright of those that have one.'),
  ),
  logo: v.pipe(
    v.optional(path),
    v.description('An image file, such as a PNG or SVG, to draw in place of text.'),
  ),
  position: v.pipe(
    v.optional(v.picklist(POSITIONS), 'bottom-right'),
    v.description('Where the mark goes on the photo as it is displayed.'),
  ),
  size: v.pipe(
    v.optional(
      v.union([v.pipe(positive, v.maxValue(1)), v.strictObject({ pixels: positive, per: positive })]),
    ),
    v.description(
      "The font size (0.03) or the logo's longer side (0.16) as a share of the photo's shorter side; or so many pixels per whole so many of that side.",
    ),
  ),
  margin: v.pipe(
    v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(0.4)), 0.025),
    v.description("The distance from the edges, as a share of the photo's shorter side."),
  ),
  color: v.pipe(
    v.optional(
      v.pipe(
        v.string(),
        v.check(
          (color) => color === 'auto' || colorString.get.rgb(color) !== null,
          'A colour is "auto", a name such as "white", "#rrggbb" or "rgb(…)".',
        ),
      ),
      'auto',
    ),
    v.description('The colour of text. "auto" is white on dark ground and near black on light.'),
  ),
  opacity: v.pipe(
    v.optional(v.pipe(positive, v.maxValue(1)), 0.85),
    v.description('From just above 0, barely visible, to 1, solid.'),
  ),
  halo: v.pipe(
    v.optional(v.boolean(), true),
    v.description('A soft edge of the opposite tone, which keeps text legible on busy ground.'),
  ),
  font: v.pipe(
    v.optional(path),
    v.description(
      'A TTF, OTF, WOFF or WOFF2 file. The bundled Source Sans 3 supplies letters that it lacks.',
    ),
  ),
  minSize: v.pipe(
    v.optional(count, 100),
    v.description('An image whose longer side has fewer pixels than this is left unmarked.'),
  ),
  quality: v.pipe(
    v.optional(v.pipe(count, v.maxValue(100))),
    v.description('From 1 to 100. By default that of an earlier resize, else JPEG 90, WebP 90, AVIF 65.'),
  ),
  ...photoOptions,
});

export const options = v.pipe(
  fields,
  v.check(({ text, logo }) => text === undefined || logo === undefined, 'Give "text" or "logo", not both.'),
);

export type WatermarkOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
