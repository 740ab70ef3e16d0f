import { type Context, type FileData, pathOf, type SiteFile } from '@millrace/contract';
import { DATE_PREFIX, folderOf, joinPath, nameOf, parseDate, SiteError } from '@millrace/text';
import { dayInName, indexesOf, isIndexName, isReadme, placeOf } from '../endings.ts';
import { type Locate, pageFieldsFrom, textOf } from '../source/known-keys.ts';
import { expandPermalink, pathInStyle, pathOfPermalink, type UrlStyle } from './location.ts';
import { isAddressTaken, type PathFor } from './namesakes.ts';
export interface AddressStyle {
  urls?: UrlStyle;
  /** A pattern such as `/:year/:slug/`, for pages that have no permalink of their own. */
  permalink?: string;
}

function isFolderIndex(file: SiteFile, context: Context): boolean {
  const path = pathOf(file);
  return isReadme(path)
    ? indexesOf(folderOf(file.origin.source), context).every(isReadme)
    : isIndexName(path);
}

export interface Naming {
  /** The folder that the page, or the folder it stands for, lies in. */
  folder: string;
  /** The name without its date and extension; '' for the home page. */
  name: string;
  /** The same, with its date. */
  fullName: string;
  /** What `:slug` stands for. */
  slug: string;
  isIndex: boolean;
  /** The date as the name spells it. */
  day?: string;
  date?: Date;
}

function namingOf(folder: string, fullName: string, isIndex: boolean, timezone: string): Naming {
  const prefix = DATE_PREFIX.exec(fullName)?.[0] ?? '';
  const day = dayInName(fullName);
  const date = day ? parseDate(day, timezone).date : undefined;
  const slug = fullName.slice(date || isIndex ? prefix.length : 0);
  // A folder keeps its date in its address, since the files beside its index stay there too.
  return { folder, name: isIndex ? fullName : slug, fullName, slug, isIndex, day, date };
}

export function readName(file: SiteFile, context: Context): Naming {
  const isIndex = isFolderIndex(file, context);
  const named = placeOf(pathOf(file), isIndex);
  const naming = namingOf(folderOf(named), nameOf(named), isIndex, context.site.timezone);
  const { day, date, name } = naming;
  if (day && !date) {
    context.warn({
      message: `The date ${day} in the name is not in the calendar.`,
      remedy: 'Rename the file.',
    });
  }
  if (name === '.' || name === '..') {
    throw new SiteError({ message: `A page cannot be named "${name}".`, remedy: 'Rename the file.' });
  }
  return naming;
}

/** All that decides a page's address, apart from its step's options. */
export interface Placing {
  naming: Naming;
  data: FileData;
  title: string;
  date: Date | undefined;
  locate: Locate;
}

function outputPath(placing: Placing, parts: AddressStyle, timezone: string): string {
  const { naming, data, title, locate } = placing;
  const style = parts.urls ?? 'directory';
  const ownSlug = textOf(data.slug);
  const ownPermalink = textOf(data.permalink);
  const { folder, name, isIndex } = naming;
  if (!ownPermalink && name === '404' && !isIndex) return joinPath(folder, '404.html');
  const where = ownPermalink || ownSlug ? locate(ownPermalink ? 'permalink' : 'slug') : {};
  // A name that is only a date is a whole address already, which the step's pattern would say twice.
  const isOnlyDate = naming.day === name.replaceAll('_', '-');
  const date = !ownPermalink && placing.date === naming.date && isOnlyDate ? undefined : placing.date;
  const pattern = ownPermalink ?? (isIndex && !date ? undefined : parts.permalink);
  if (pattern && (ownPermalink || name)) {
    const values = { folder, slug: ownSlug ?? naming.slug, title, date, timezone };
    const permalink = expandPermalink(pattern, values, where);
    if (permalink !== undefined) return pathOfPermalink(permalink, style, where);
  }
  const ownStyle = isIndex ? 'directory' : style;
  if (!ownSlug || !name) return pathInStyle(joinPath(folder, name), ownStyle);
  return pathOfPermalink(joinPath(folder.replaceAll('%', '%25'), ownSlug), ownStyle, where);
}

/** Of posts whose names differ only in their dates, all but the oldest keep the date in their address. */
export function freePath(file: SiteFile, placing: Placing, parts: AddressStyle, context: Context): string {
  const { timezone } = context.site;
  const { naming, locate } = placing;
  const { folder, fullName, isIndex } = naming;
  const path = outputPath(placing, parts, timezone);
  const isAsOnDisk = !file.origin.madeBy && pathOf(file) === file.origin.relative;
  if (naming.slug === fullName || !isAsOnDisk) return path;
  const pathFor: PathFor = (name, isFolder, data) => {
    const other = namingOf(folder, name, isFolder, timezone);
    const { title = other.slug, date = other.date } = pageFieldsFrom(data, timezone, locate, () => {});
    return outputPath({ naming: other, data, title, date, locate }, parts, timezone);
  };
  const style = `${parts.urls} ${parts.permalink}`;
  if (!isAddressTaken(file, { isIndex, path, pathFor, style }, context)) return path;
  return outputPath({ ...placing, naming: { ...naming, name: fullName, slug: fullName } }, parts, timezone);
}
