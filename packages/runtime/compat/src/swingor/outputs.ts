import { posix } from 'node:path';
import { type Context, decodePath } from '@millrace/core';
import { below } from '../folders.ts';
import type { Task } from './directories.ts';

/** Whether a folder is, or holds, another. Either may lie outside the project. */
function holds(outer: string, inner: string, { root }: Context): boolean {
  const absolute = (path: string): string => posix.join('/', root.replaceAll('\\', '/'), path, '/');
  return absolute(inner).startsWith(absolute(outer));
}

/** A directory's address, ending in a slash. */
export function urlOf({ directory }: Task): string | undefined {
  const setting = directory.at('TargetURL');
  const url = setting.text();
  if (url === undefined) return undefined;
  if (/^https?:\/\//i.test(url) && URL.canParse(url)) return url.replace(/\/*$/, '/');
  return setting.refuse(
    `is "${url}", which is not a web address`,
    'Write it in full, as in https://example.org/.',
  );
}

/** The address of the whole output, if a directory's own ends in its folder there. */
export function urlAbove(url: string, folder: string): string | undefined {
  if (folder === '') return url;
  if (!decodePath(new URL(url).pathname).endsWith(`/${folder}/`)) return undefined;
  return new URL('../'.repeat(folder.split('/').length), url).href;
}

/**
 * The folders that need a build each: the outermost outputs, or the one folder that they all lie in,
 * where that holds no sources and changes no address.
 */
export function outputsOf(tasks: Task[], context: Context): string[] {
  const sources = ['', ...tasks.map(({ input }) => input)];
  const holdsSources = (folder: string): boolean => sources.some((source) => holds(folder, source, context));
  tasks
    .find(({ output }) => holdsSources(output))
    ?.directory.at('OutputPath')
    .refuse('holds sources of the site, which a build could overwrite', 'Choose a folder of its own.');

  const all = [...new Set(tasks.map(({ output }) => output))];
  const outermost = (output: string): string =>
    all.reduce((top, other) => (below(other, top) === undefined ? top : other), output);
  const tops = [...new Set(all.map(outermost))];
  const [parent = '', ...otherParents] = new Set(tops.map((top) => posix.dirname(top)));
  if (tops.length < 2 || otherParents.length > 0 || holdsSources(parent)) return tops;
  const keepsAddress = (task: Task): boolean => {
    const url = urlOf(task);
    return !url || urlAbove(url, below(parent, task.output) as string) !== undefined;
  };
  return tasks.every(keepsAddress) ? [parent] : tops;
}
