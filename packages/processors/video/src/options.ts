import * as v from 'valibot';

export const options = v.strictObject({
  keepLocation: v.pipe(
    v.optional(v.boolean(), false),
    v.description('Publishes videos as they are, with any location.'),
  ),
  poster: v.pipe(
    v.optional(v.boolean(), true),
    v.description('Makes name-mp4-poster.jpg of an early frame, where ffmpeg is installed.'),
  ),
  skipDamaged: v.pipe(
    v.optional(v.boolean(), false),
    v.description('Leaves out a file that cannot be read, with a warning, and builds the rest.'),
  ),
});

export type VideoOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
