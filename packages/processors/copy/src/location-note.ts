import {
  firstOf,
  isSiteError,
  orUndefined,
  type ProcessorDefinition,
  pathOf,
  readerOf,
} from '@millrace/core';
import { isRaw, isVideo, PHOTO_FILES, VIDEO_FILES } from '@millrace/pages';

const TOPIC = 'copied with a location';
const FILES = [PHOTO_FILES, VIDEO_FILES, '*.xmp'];
const LARGEST_PHOTO = 256 * 1024 * 1024;

const report: ProcessorDefinition = {
  name: TOPIC,
  topic: TOPIC,
  takes: false,
  end(context): void {
    const sources = context
      .notes<string>(TOPIC)
      .filter((source) => context.catalog.outputsOf(source).length > 0);
    if (sources.length === 0) return;
    context.advise(
      `Copied as they are, and may say where they were taken: ${firstOf(sources.sort(), 5)}. Put "exif" and "video" before "copy" to remove that.`,
    );
  },
};

const check: ProcessorDefinition = {
  name: 'copied photos and videos',
  include: FILES,
  unread: FILES,
  takes: false,
  // After all other steps, any of which may have seen to it.
  wholeSite: 'render',
  async file(file, context): Promise<void> {
    if (!file.taken || file.image || file.video || file.origin.madeBy) return;
    const { inspectVideo, removeLocation } = await import('@millrace/photo-metadata');
    const [path, reader] = [pathOf(file), readerOf(file)];
    const hasLocation = (): boolean => {
      if (isRaw(path)) return true;
      const video = isVideo(path) && inspectVideo(reader);
      if (video) return video.hasLocation || !!video.keeps;
      const bytes = reader.read(0, LARGEST_PHOTO);
      return /\.xmp$/i.test(path) ? bytes.includes('GPSLatitude') : removeLocation(bytes) !== bytes;
    };
    if (orUndefined(hasLocation, isSiteError)) context.note(TOPIC, file.origin.source);
  },
};

/** As a prelude it runs only under `ssg`, where notes are shown and a file need not be loaded to be looked at. */
export const locationNote: ProcessorDefinition = {
  name: 'copy notes',
  takes: false,
  followUps: [check, report],
};
