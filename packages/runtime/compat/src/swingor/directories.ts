import { posix, win32 } from 'node:path';
import { type Context, closestMatch, folderOf, nameOf, type Problem, projectPath } from '@millrace/core';
import type { Setting } from '../settings.ts';
import { toPatterns } from './wildcards.ts';

const KINDS = {
  ProcessMarkdownFiles: 'pages',
  ProcessStaticFiles: 'copy',
  ProcessImageExifs: 'exif',
  AddWatermark: 'watermark',
  ProcessRSSFeed: 'feed',
  ProcessSitemap: 'sitemap',
} as const;

export type Kind = (typeof KINDS)[keyof typeof KINDS];

/** One processor of one directory. Its folders are paths from the project. */
export interface Task {
  kind: Kind;
  input: string;
  output: string;
  /** Empty for all files of the kind that it works on. */
  include: string[];
  exclude: string[];
  setting: Setting;
  directory: Setting;
}

/** A path that is relative to a folder of the project, unless it is absolute. */
export function pathFrom(folder: string, typed: string, context: Context): string {
  const path = typed.replaceAll('\\', '/');
  return projectPath(context.root, win32.isAbsolute(path) ? path : posix.join(folder || '.', path));
}

function isFolder(path: string, context: Context): boolean {
  return (
    context.listFolder(path).length > 0 || context.listFolder(folderOf(path)).includes(`${nameOf(path)}/`)
  );
}

function folderAt(setting: Setting, context: Context): string {
  return pathFrom('', setting.text() ?? setting.refuse('is missing', 'Name a folder.'), context);
}

function assemblyProblem(processor: Setting): Problem {
  const method = processor.at('Method');
  const name = [processor.at('Class').text(), method.text()].filter(Boolean).join('.');
  const assembly = processor.at('DLL').text();
  const likely = closestMatch(method.text() ?? '', Object.keys(KINDS));
  return {
    ...method.place,
    message: `${name} is in a .NET assembly${assembly ? ` (${assembly})` : ''}, which cannot run here, so it is skipped.`,
    remedy: `${likely ? `Did you mean ${likely}? Otherwise run` : 'Run'} "ssg import", and add a local step such as ./steps/mine.ts in its place.`,
  };
}

/** Early versions of swingor have these lists on the directory. */
export function listOf(name: string, processor: Setting, directory: Setting): string[] {
  const places = [processor, directory].flatMap((holder) => [holder.at(name), holder.at(name.slice(0, -1))]);
  return places.find((place) => place.exists)?.texts() ?? [];
}

function readDirectory(directory: Setting, problems: Problem[], context: Context): Task[] {
  const [inputPath, outputPath] = [directory.at('InputPath'), directory.at('OutputPath')];
  const input = folderAt(inputPath, context);
  if (!isFolder(input, context)) {
    problems.push({
      ...inputPath.place,
      message: `The input "${inputPath.text()}" is not a folder, so it is skipped.`,
      remedy: `Correct the path, or pass ${inputPath.keys.join(':')}=FOLDER.`,
    });
    return [];
  }
  const output = folderAt(outputPath, context);
  if (context.root.startsWith('/') && /^(?:[a-z]:|\\\\)/i.test(outputPath.text() ?? '')) {
    outputPath.refuse('is a Windows path', `Correct it, or pass ${outputPath.keys.join(':')}=FOLDER.`);
  }
  return directory
    .at('Processors')
    .items()
    .flatMap((setting) => {
      const method = setting.at('Method');
      const name = method.text() ?? method.refuse('is missing', 'Name one, such as ProcessStaticFiles.');
      const kind = Object.entries(KINDS).find(([known]) => known.toLowerCase() === name.toLowerCase())?.[1];
      if (!kind) {
        problems.push(assemblyProblem(setting));
        return [];
      }
      const patterns = toPatterns(listOf('Wildcards', setting, directory));
      const include = patterns.includes('*') ? [] : patterns;
      const exclude = toPatterns(setting.at('Exclusions').texts());
      if (include.length === 0 && (kind === 'pages' || kind === 'feed')) include.push('*.md');
      return { kind, input, output, include, exclude, setting, directory };
    });
}

/** What the directories ask for, in order. What cannot be done is added to `problems`. */
export function readTasks(directories: Setting, problems: Problem[], context: Context): Task[] {
  return directories.items().flatMap((directory) => readDirectory(directory, problems, context));
}
