import {
  type Context,
  folderOf,
  joinPath,
  locateKey,
  SiteError,
  type SiteFile,
  suggest,
} from '@millrace/core';
import { BUILT_IN } from './built-in-layout.ts';
import type { Reference } from './layout.ts';
import { allFolders, candidatesFor, filesAt, isLayoutFile, namesIn, ownFolders } from './layout-folders.ts';
import type { Options } from './options.ts';

function named(name: string, from: string, outer: Context<Options>): string[] {
  return outer.memo(`layouts ${name}\0${name.startsWith('.') ? folderOf(from) : ''}`, (context) => [
    ...candidatesFor(name, from, allFolders(context), context).filter(isLayoutFile),
    ...(name.toLowerCase() === 'default' ? [BUILT_IN] : []),
  ]);
}

function missing({ name, file, line }: Reference, context: Context<Options>): SiteError {
  const names = namesIn(allFolders(context), context);
  return new SiteError({
    file,
    line,
    message: `There is no layout named "${name}".`,
    remedy: names.length > 0 ? suggest(name, names) : `Add it to ${ownFolders(context)[0] ?? 'layouts'}/.`,
  });
}

/** The layout that another layout names. One that names itself means the one that it overrides. */
export function outerLayout(reference: Reference, context: Context<Options>): string {
  const paths = named(reference.name, reference.file, context);
  const path = paths[paths.indexOf(reference.file) + 1] ?? paths[0];
  if (!path) throw missing(reference, context);
  return path;
}

function nearest(folder: string, outer: Context<Options>): string | undefined {
  return outer.memo(`nearest ${folder}`, (context) => {
    const here = filesAt(joinPath(folder, '_layout'), context).find(isLayoutFile);
    const isTop = folder === context.input || folder === '';
    return here ?? (isTop ? undefined : nearest(folderOf(folder), context));
  });
}

/** The layout that a page asks for by name: `false` for none, undefined if it leaves the choice open. */
export function chosenLayout(file: SiteFile, context: Context<Options>): string | false | undefined {
  const name = file.page?.layout;
  if (!name) return name === false ? false : undefined;
  const [path] = named(name, file.origin.source, context);
  if (path) return path;
  if (name.toLowerCase() === 'none') return false;
  // Posts written for another generator name layouts that never came along.
  const hasLayouts = context.memo('has layouts', (inner) => namesIn(ownFolders(inner), inner).length > 0);
  if (!hasLayouts) return undefined;
  throw missing({ name, file: file.origin.source, ...locateKey(file, 'layout', context) }, context);
}

/** The layout of a page that names none. With snippets, only one of the site's own. */
export function usualLayout(
  file: SiteFile,
  hasSnippets: boolean,
  outer: Context<Options>,
): string | undefined {
  return (
    nearest(folderOf(file.origin.source), outer) ??
    outer.memo('default layout', (context) =>
      hasSnippets
        ? candidatesFor('default', '', ownFolders(context), context).find(isLayoutFile)
        : named('default', '', context)[0],
    )
  );
}
