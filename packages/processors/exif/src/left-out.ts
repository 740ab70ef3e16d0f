import { firstOf, type ProcessorDefinition, pathOf } from '@millrace/core';
import { isRaw, isVideo, RAW_FILES, VIDEO_FILES } from '@millrace/pages';
import { type Options, options } from './options.ts';

const TOPIC = 'videos among photos';
const FILES = [RAW_FILES, VIDEO_FILES, '*.xmp'];

const report: ProcessorDefinition = {
  name: TOPIC,
  topic: TOPIC,
  takes: false,
  holds: () => false,
  end(context): void {
    const videos = context.notes<string>(TOPIC).sort();
    if (videos.length > 0)
      context.advise(
        `Left out, since no step takes videos: ${firstOf(videos, 5)}. Add the step "video" to publish them.`,
      );
  },
};

/** What lies among photos and holds their location too. It runs last, when it is known what other steps have taken. */
export const leftOut = {
  name: 'raw files and sidecars',
  options,
  include: FILES,
  unread: FILES,
  takes: false,
  wholeSite: 'render',
  followUps: [report],
  file(file, context): null | undefined {
    const path = pathOf(file);
    if (isVideo(path) && !file.taken) context.note(TOPIC, file.origin.source);
    if (context.options.keepLocation || !(isRaw(path) || /\.xmp$/i.test(path))) return undefined;
    if (isRaw(path) && file.taken) {
      context.warn({
        message: 'A raw file may say where it was taken, so it is not published.',
        remedy: 'Put "resize" first to show its preview, or give exif "keepLocation: true".',
      });
    }
    return null;
  },
} satisfies ProcessorDefinition<unknown, Options> as ProcessorDefinition;
