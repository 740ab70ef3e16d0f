import { hash } from 'node:crypto';
import { type Context, type FileView, joinPath, pathOf, type SiteFile } from '@millrace/core';
import { languagesOf, ownLanguageOf, privateParentOf } from '@millrace/pages';
import { decodeUtf8, urlOfPath } from '@millrace/text';
import { NAME_BYTES, type TextPart, textFileOf } from '../browser/format.ts';
import { clean } from '../browser/words.ts';
import { isHiddenHtml, isSearchable, searchedHtml } from '../documents.ts';
import type { Options } from '../options.ts';
import { excludedOffsets } from './excluded.ts';
import { gzipJson } from './gzip.ts';
import { readPageText } from './page-text.ts';
import { toParts } from './parts.ts';
import { writeRecord } from './record.ts';

/** Below `pagefind/`, where layouts load the search box from, and which `fingerprint` leaves alone. */
export const FOLDER = 'pagefind/millrace';

export const isRecord = (file: FileView): boolean => file.path.endsWith('.search-record');

/** `end` is given only what matches the step's `include`, so a record goes by its page's paths. */
function recordFile(name: string, bytes: Buffer, page: SiteFile, context: Context): SiteFile {
  const record = context.createFile(`${FOLDER}/${name}.search-record`, bytes);
  const { source, relative } = page.origin;
  const path = pathOf(page);
  const output = { source: joinPath(context.input, path), path: joinPath(context.output, path) };
  record.origin = {
    ...record.origin,
    source,
    relative: context.matches(output as FileView) ? path : relative,
  };
  return record;
}

/** What one page adds: its text for excerpts, which is published, and a record of its terms, for `mergeIndex`. */
export async function indexPage(file: SiteFile, context: Context<Options>): Promise<SiteFile[]> {
  const { page, data, origin } = file;
  const { options } = context;
  const path = pathOf(file);
  if (!isSearchable(path, page && { ...page, data })) return [];
  if (!page && privateParentOf(origin.source, context)) return [];
  const whole = page ? decodeUtf8(file.contents) : context.textOf(file);
  if (!page && isHiddenHtml(whole)) return [];
  const html = searchedHtml(whole, page?.list && (file.body ?? file.contents).toString());
  const { excludeSelectors } = options;
  const text = readPageText(
    html,
    excludeSelectors.length > 0 ? await excludedOffsets(html, excludeSelectors) : undefined,
  );
  // A list with no text of its own, or a layout that is ignored as a whole.
  if (
    text.passages.length === 0 &&
    (page?.list || !page || /<(?:html|body)\s[^<>]*data-pagefind-ignore/i.test(html))
  )
    return [];

  // Without the sub-path, which the browser knows from where it loaded the index.
  const url = urlOfPath(path, undefined);
  const title = text.meta.title ?? clean(page?.title || text.heading || '');
  const meta = { ...text.meta, title };
  const tag = options.language ?? (page && ownLanguageOf(data)) ?? (text.language || context.site.language);
  const language = /^[a-z]{2,3}(?![a-z])/.exec(tag.toLowerCase())?.[0] ?? '';
  const name = hash('sha256', url).slice(0, 2 * NAME_BYTES);
  const parts = toParts(text.passages, title);
  const texts = parts.map(({ sections }, part) =>
    context.createFile(
      `${FOLDER}/${textFileOf(name, part)}`,
      gzipJson({ url, meta, sections } satisfies TextPart),
    ),
  );
  const record = writeRecord({ name, language, meta, parts }, options.includeCharacters);
  const languages = languagesOf(context.site);
  const own = languages.findLastIndex((each) => each.path && url.startsWith(`/${each.path}/`));
  const made = recordFile(name, record, file, context);
  if (languages.length > 0) made.data.language = own === -1 ? languages.findIndex(({ path }) => !path) : own;
  return [...texts, made];
}
