import { type Context, compilePatterns, folderOf, type Problem } from '@millrace/core';
import { below } from '../folders.ts';
import { Setting } from '../settings.ts';
import { type Step, step } from '../translation.ts';
import { pathFrom, type Task } from './directories.ts';
import { fromAbove, fromWithin } from './wildcards.ts';

const PHOTOS = ['*.{jpg,jpeg,png,webp,avif,tif,tiff}'];
const WITHOUT_EXIF = ['bmp', 'ico', 'svg', 'tga'];

/** Wildcards may name formats that can hold no copyright. Those files pass. */
function passedFormats(include: string[]): string[] {
  const isNamed = compilePatterns(include.map((pattern) => /\.([^./]+)$/.exec(pattern)?.[1] ?? '*'));
  return WITHOUT_EXIF.filter(isNamed).map((ending) => `*.${ending}`);
}

function creditOptions({ directory }: Task): Record<string, unknown> {
  const artist = directory.at('DefaultAuthor').text();
  if (!artist) return { artist: false, copyright: false };
  return { artist, copyright: `${artist.includes('{') ? '{author}' : artist} - {year}` };
}

function markSettings(task: Task, problems: Problem[], context: Context): Setting | undefined {
  const setting = task.setting.at('ConfigFilePath');
  const typed = setting.text();
  if (!typed) return undefined;
  for (const folder of ['', task.input]) {
    const path = pathFrom(folder, typed, context);
    const text = context.readText(path);
    if (text !== undefined) return Setting.read(path, text).at('ProcessorConfiguration');
  }
  const message = `There is no file "${typed}", so watermarks have their default size.`;
  problems.push({ ...setting.place, message, remedy: 'Correct the path.' });
  return undefined;
}

function fontFile(font: Setting, problems: Problem[], context: Context): string | undefined {
  const name = font.text();
  if (!name) return undefined;
  const stems = [folderOf(font.source.file), ''].map((folder) => pathFrom(folder, name, context));
  const files = stems.flatMap((stem) => [
    ...(context.readFile(stem) ? [stem] : []),
    ...context.filesNamed(stem),
  ]);
  const file = files.find((path) => /\.(?:[ot]tf|woff2?)$/i.test(path));
  if (file) return file;
  problems.push({
    ...font.place,
    message: `The machine's fonts are not used, so watermarks are set in the built-in font, not "${name}".`,
    remedy: `Put "${name.replace(/\.\w{3,5}$/, '')}.ttf" beside this file.`,
  });
  return undefined;
}

function markOptions(task: Task, problems: Problem[], context: Context): Record<string, unknown> {
  const settings = markSettings(task, problems, context);
  const pixels = settings?.at('FontSize').number('size') ?? 10;
  const per = settings?.at('ScalingFactor').number('size') ?? 100;
  return { size: { pixels, per }, font: settings && fontFile(settings.at('Font'), problems, context) };
}

/** Whether a photo processor works on what is copied from one folder to another. */
function reaches(task: Task, { input, output }: Task, tasks: Task[]): boolean {
  const inner = below(task.input, input);
  if (inner !== undefined && inner === below(task.output, output)) return true;
  // With no copies of its own, it can only be meant for those of other directories.
  const hasCopies = tasks.some(({ kind, directory }) => kind === 'copy' && directory === task.directory);
  return !hasCopies && (below(task.output, output) ?? below(output, task.output)) !== undefined;
}

/** swingor changes the copies in its output; here the same is done on their way there. */
export function photoSteps(copy: Task, tasks: Task[], problems: Problem[], context: Context): Step[] {
  const reaching = tasks.filter(
    (task) => (task.kind === 'exif' || task.kind === 'watermark') && reaches(task, copy, tasks),
  );
  const isOwn = (task: Task): boolean => task.input === copy.input;
  const isOverruled = (task: Task): boolean =>
    !isOwn(task) && reaching.some((other) => other.kind === task.kind && isOwn(other));
  return reaching.flatMap((task): Step | Step[] => {
    const [inner, outer] = [below(task.output, copy.output), below(copy.output, task.output)];
    const seen = (patterns: string[]): string[] =>
      inner === undefined ? fromAbove(outer as string, patterns) : fromWithin(inner, patterns);
    const include = seen(task.include.length === 0 && inner === undefined ? PHOTOS : task.include);
    if (isOverruled(task) || (include.length === 0 && task.include.length > 0)) return [];
    const options = task.kind === 'exif' ? creditOptions(task) : markOptions(task, problems, context);
    return step(task.kind, {
      ...options,
      include,
      exclude: [...seen(task.exclude), ...passedFormats(task.include)],
    });
  });
}
