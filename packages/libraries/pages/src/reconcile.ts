import type { Context } from '@millrace/contract';
import { type FileData, moveTo, pathOf, type SiteFile } from '@millrace/contract';
import { decodePath } from '@millrace/text';
import { pathOfPermalink, withSlug } from './address/location.ts';
import { hasLinksToSettle } from './links/find-links.ts';
import { withholdPage } from './private/belongings.ts';
import { isPrivate } from './private/private.ts';
import { KNOWN_KEYS, type Locate, pageFieldsFrom, textOf } from './source/known-keys.ts';

/** What a page looked like before a step, to tell afterwards what the step changed. */
export interface PageBefore {
  path: string;
  url: string;
  known: unknown[];
}

const comparable = (value: unknown): unknown => (typeof value === 'object' ? JSON.stringify(value) : value);

export function rememberPage(file: SiteFile): PageBefore | undefined {
  if (!file.page) return undefined;
  const known = KNOWN_KEYS.map((key) => comparable(file.data[key]));
  return { path: pathOf(file), url: file.page.url, known };
}

function pathOfUrl(url: string, context: Context): string {
  const [decoded, mount] = [decodePath(url), decodePath(context.urlOf(''))];
  return pathOfPermalink(
    decoded.startsWith(mount) ? `/${decoded.slice(mount.length)}`.replaceAll('%', '%25') : url,
  );
}

/**
 * Keeps a page, its path and its front matter in agreement, whichever of them a step changed.
 * Returns false when the step made it private.
 */
export function reconcilePage(file: SiteFile, before: PageBefore | undefined, context: Context): boolean {
  const { page } = file;
  // Clearing it for a page in its layout would have all its properties stored again.
  if (page && (file.body ? file.hasSiteLinks : hasLinksToSettle(page))) file.hasSiteLinks = true;
  else if (file.hasSiteLinks) file.hasSiteLinks = undefined;
  if (!page || !before) return true;
  const changed: FileData = {};
  for (const [index, key] of KNOWN_KEYS.entries()) {
    if (comparable(file.data[key]) !== before.known[index]) changed[key] = file.data[key];
  }
  const locate: Locate = () => ({ file: page.source });
  if (Object.keys(changed).length > 0) {
    if (isPrivate({ date: page.date, ...changed }, page.source, context)) {
      withholdPage(file, '', context);
      return false;
    }
    const fields = pageFieldsFrom(changed, context.site.timezone, locate, context.warn);
    if (fields.title && fields.title !== page.title) delete page.titleIsHeading;
    Object.assign(page, fields);
  }
  if (pathOf(file) === before.path) {
    const [permalink, slug] = [textOf(changed.permalink), textOf(changed.slug)];
    if (page.url !== before.url) moveTo(file, pathOfUrl(page.url, context));
    else if (permalink) moveTo(file, pathOfPermalink(permalink));
    else if (slug) moveTo(file, withSlug(before.path, slug, {}));
    else return true;
  }
  page.url = context.urlOf(pathOf(file));
  return true;
}
