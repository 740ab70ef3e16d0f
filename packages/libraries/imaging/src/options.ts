import * as v from 'valibot';
import { DEFAULT_PIXEL_LIMIT } from './formats.ts';

/** The options of every step that decodes photos and writes them anew. */
export const photoOptions = {
  keepLocation: v.pipe(
    v.optional(v.boolean(), false),
    v.description('Publishes where the photo was taken, which is otherwise removed.'),
  ),
  pixelLimit: v.pipe(
    v.optional(v.pipe(v.number(), v.integer(), v.minValue(1)), DEFAULT_PIXEL_LIMIT),
    v.description('An image with more pixels than this, over all its frames, is refused.'),
  ),
};
