import type { Context, FileData } from '@millrace/contract';
import { folderOf, isRecord, isSiteError, nameOf, orUndefined, parseDate, SiteError } from '@millrace/text';
import { dayInName, indexesOf, placeOf } from '../endings.ts';
import { type Locate, NO, textOf, YES } from '../source/known-keys.ts';
import { readSource } from '../source/source.ts';

const isRefused = (value: unknown): boolean => NO.test(textOf(value) ?? 'unset');

function isDraft(data: FileData, locate: Locate): boolean {
  if (isRefused(data.publish) || isRefused(data.published)) return true;
  const value = isRecord(data.draft) ? JSON.stringify(data.draft) : (textOf(data.draft) ?? '');
  if (YES.test(value) || NO.test(value)) return YES.test(value);
  throw new SiteError({
    ...locate('draft'),
    message: `"draft" is "${value}", which is neither true nor false.`,
    remedy: 'Write draft: true or draft: false.',
  });
}

function isScheduled(data: FileData, source: string, context: Context): boolean {
  if (context.site.future !== false) return false;
  const named = dayInName(nameOf(placeOf(source)));
  const dateOf = (value: unknown): Date | undefined =>
    value ? parseDate(value, context.site.timezone).date : undefined;
  const others = Object.keys(data).filter((key) => /^publish(?:ed|[-_]?date)?$/i.test(key));
  const dates = [dateOf(data.date) ?? dateOf(named), ...others.map((key) => dateOf(data[key]))];
  return dates.some((date) => date && !context.hasPassed(date));
}

/** The one rule: whether this build withholds the page with this front matter and source path. */
export function isPrivate(
  data: FileData,
  source: string,
  context: Context,
  locate: Locate = () => ({ file: source }),
): boolean {
  return (isDraft(data, locate) || isScheduled(data, source, context)) && !context.drafts;
}

/** The same for a page that is still on disk. One with a fault is not, and says so when it is built. */
export function isPrivateSource(source: string, context: Context): boolean {
  const dataOf = (): FileData => readSource(context.readText(source) ?? '', source, context).data;
  return orUndefined(() => isPrivate(dataOf(), source, context), isSiteError) ?? false;
}

/**
 * The private page of a folder that holds this source, if there is one. A private home page is no such
 * page: nobody means by it that the whole site is to go.
 */
export function privateParentOf(source: string, context: Context): string | undefined {
  const folder = folderOf(source);
  const { input } = context;
  if (!folder.startsWith(input && `${input}/`) || folder === '') return undefined;
  return context.memo(`private folder ${folder}`, (shared) => {
    const indexes = indexesOf(folder, shared);
    const isWithheld = indexes.length > 0 && indexes.every((index) => isPrivateSource(index, shared));
    return privateParentOf(folder, shared) ?? (isWithheld ? indexes[0] : undefined);
  });
}
