import { posix } from 'node:path';
import { type Context, folderOf, joinPath, nameOf, SiteError } from '@millrace/core';

/** The path from one folder of the project to another in it: '' for the same, undefined if it is not inside. */
export function below(outer: string, inner: string): string | undefined {
  if (inner === outer) return '';
  const leadsUp = (path: string): boolean => /^\.\.(?:\/|$)/.test(path);
  if (outer !== '' && !inner.startsWith(`${outer}/`)) return undefined;
  const rest = outer === '' ? inner : inner.slice(outer.length + 1);
  return leadsUp(rest) ? undefined : rest;
}

/** Every file below a folder, as a path from it, but for hidden ones and those in the `skipped` folders. */
export function filesBelow(top: string, skipped: readonly string[], context: Context): string[] {
  const walk = (folder: string, above: string[]): string[] => {
    const path = joinPath(top, folder);
    if (folder && skipped.includes(path)) return [];
    const names = context.listFolder(path);
    const listing = names.join('\0');
    // A context does not tell links from folders, but one that loops shows the same names again and again.
    if (above.filter((earlier) => earlier === listing).length > 1) return [];
    return names
      .filter((name) => !name.startsWith('.') && name !== 'node_modules/')
      .flatMap((name) =>
        name.endsWith('/')
          ? walk(joinPath(folder, name.slice(0, -1)), [...above, listing])
          : joinPath(folder, name),
      );
  };
  return walk('', []);
}

/** A path as a pattern that matches nothing else. */
export function literally(path: string): string {
  return path.replace(/[[\]{}()|]/g, '[$&]');
}

/** A folder that a configuration names from its own, or from the project's top if it starts with a slash. */
export function folderFrom(folder: string, typed: string, file: string | undefined): string {
  const path = posix.join(typed.startsWith('/') ? '.' : folder || '.', typed).replace(/^\.(?:\/|$)|\/$/g, '');
  if (!/^\.\.(?:\/|$)/.test(path)) return path;
  throw new SiteError({
    file,
    message: `The folder "${typed}" lies outside the project.`,
    remedy: 'Run ssg in the folder above, which holds both it and the configuration.',
  });
}

/** Whether the project has this file. The file is not read, so an edit to it changes nothing. */
export const hasFile = (path: string, context: Context): boolean =>
  context.listFolder(folderOf(path)).includes(nameOf(path));

/** `hasFile`, for paths from the pipeline's input. */
export const existsIn =
  (context: Context) =>
  (source: string): boolean =>
    hasFile(joinPath(context.input, source), context);
