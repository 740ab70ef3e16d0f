import {
  isSiteError,
  orUndefined,
  type ProcessorDefinition,
  readerOf,
  withoutExtension,
} from '@millrace/core';
import { isPhoto, isRaw, isVideo, needsConverting, PHOTO_FILES, VIDEO_FILES } from '@millrace/pages';
import { type AlbumsOptions, type Options, options } from './options.ts';

/** Of files with one name, the lowest is shown: a JPEG before its HEIC or raw file, and a Live Photo before its clip. */
const rankOf = (path: string): number =>
  isVideo(path) ? 3 : isRaw(path) ? 2 : needsConverting(path) ? 1 : 0;

/** Drops what no album shows, before any step spends time on it. */
export const choose: ProcessorDefinition<AlbumsOptions, Options> = {
  name: 'album pictures',
  options,
  include: [PHOTO_FILES, VIDEO_FILES],
  unread: [VIDEO_FILES],
  takes: false,
  async file(file, context): Promise<null | undefined> {
    const { source, madeBy } = file.origin;
    const rank = madeBy ? 0 : rankOf(source);
    const isTwin = (other: string): boolean => isPhoto(other) && rankOf(other) < rank;
    const isClip = /\.mov$/i.test(source) && readerOf(file).size < 20_000_000;
    if (rank > 0 && (rank < 3 || isClip) && context.filesNamed(withoutExtension(source)).some(isTwin))
      return null;
    const { descriptionOf, readMetadata, readRaw } = await import('@millrace/photo-metadata');
    // A damaged file is for the photo steps to report.
    const blocks = orUndefined(
      () =>
        isRaw(source)
          ? readRaw(file.contents, undefined)
          : isVideo(source)
            ? {}
            : readMetadata(file.contents),
      isSiteError,
    );
    const { rating } = descriptionOf(file, blocks ?? {}, context);
    return (rating ?? (isVideo(source) ? 5 : 0)) < context.options.lowestRating ? null : undefined;
  },
};
