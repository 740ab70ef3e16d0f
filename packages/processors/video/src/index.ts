import {
  type Context,
  defineProcessor,
  moveTo,
  orSkip,
  overwrite,
  type Processor,
  pathOf,
  readerOf,
  type SiteFile,
  withoutExtension,
} from '@millrace/core';
import { PICTURE_DATA, VIDEO_FILES } from '@millrace/pages';
import { type Options, options, type VideoOptions } from './options.ts';

export type { VideoOptions };

async function prepare(file: SiteFile, context: Context<Options>): Promise<SiteFile[]> {
  const { describeFile, descriptionOf, inspectVideo } = await import('@millrace/photo-metadata');
  const { keepLocation, poster: wantsPoster } = context.options;
  const { overwrites, keeps, width, height, date } = inspectVideo(readerOf(file));
  if (keeps && !keepLocation) {
    context.warn({
      message: `This video may say where it was taken, and is not published: ${keeps}.`,
      remedy: 'Export it again without that, or give the video step "keepLocation: true".',
    });
    return [];
  }
  if (!keepLocation) overwrite(file, overwrites);
  const path = pathOf(file);
  file.video = {
    width: width || 1280,
    height: height || 720,
    type: /\.(?:webm|mkv)$/i.test(path) ? 'video/webm' : 'video/mp4',
  };
  describeFile(file, descriptionOf(file, {}, context));
  describeFile(file, { date });
  const frame =
    wantsPoster && width && !file.origin.madeBy
      ? await (await import('./poster.ts')).posterOf(file, context)
      : undefined;
  if (!frame) return [file];
  // With the video's own source, it is published or withheld together with that.
  const poster = Object.assign(context.createFile(path, frame), { origin: file.origin });
  moveTo(poster, `${withoutExtension(path)}-${path.replace(/.*\./, '').toLowerCase()}-poster.jpg`);
  return [file, poster];
}

/** Takes the location out of videos without re-encoding or loading them, describes them to layouts, and makes posters. */
export const video: Processor<VideoOptions> = defineProcessor<VideoOptions, Options>({
  name: 'video',
  options,
  include: [VIDEO_FILES],
  unread: [VIDEO_FILES],
  binary: true,
  gives: ['video', ...PICTURE_DATA],
  file: (file, context) => orSkip(context, () => prepare(file, context)),
});

export default video;
