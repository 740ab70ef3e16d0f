import type { Context, SiteFile } from '@millrace/contract';
import { folderOf, LIMITS, type Problem, SiteError } from '@millrace/text';
import { isHtmlFile, isIndexName, isReadme, mayBePage } from '../endings.ts';
import { withholdPage } from '../private/belongings.ts';
import { isPrivate, privateParentOf } from '../private/private.ts';
import { type Locate, withKnownKeysInLowerCase } from './known-keys.ts';
import { type PageText, readSource } from './source.ts';

const TOO_LARGE: Problem = {
  message: `This page is larger than ${LIMITS.pageBytes / 1024 / 1024} MB.`,
  remedy: 'Split it, or exclude it from this step.',
};

/** For a step's `refuses`. HTML may turn out to be no page, and is then copied whatever its size. */
export const refuseLargePage = (path: string, size: number): Problem | undefined =>
  size > LIMITS.pageBytes && mayBePage(path) && !isHtmlFile(path) ? TOO_LARGE : undefined;

/**
 * Decodes a page and merges its sidecar and front matter into `file.data`.
 * Returns undefined for a private page, which this build leaves out.
 */
export function readPage(file: SiteFile, context: Context): PageText | undefined {
  const { source, madeBy } = file.origin;
  if (file.contents.length > LIMITS.pageBytes) throw new SiteError(TOO_LARGE);
  const text = readSource(context.textOf(file), source, madeBy ? undefined : context);
  const { body, bodyLine, locate, warnings } = text;
  file.data = { ...withKnownKeysInLowerCase({ ...file.data }), ...text.data };
  // An index answers for its own folder, and need not be read twice.
  const place = isIndexName(source) && !isReadme(source) ? folderOf(source) : source;
  if (isPrivate(file.data, source, context, locate) || privateParentOf(place, context)) {
    withholdPage(file, body, context);
    return undefined;
  }
  for (const warning of warnings) context.warn(warning);
  return { body, bodyLine, locate };
}

/** Finds where a page's key was written by reading its source again; meant for reporting a fault. */
export function locateKey(file: SiteFile, key: string, context: Context): ReturnType<Locate> {
  const { source, madeBy } = file.origin;
  const text = madeBy ? undefined : context.readText(source);
  if (text === undefined) return { file: source };
  const place = readSource(text, source, context).locate(key);
  return { ...place, line: place.line ?? 1 };
}
