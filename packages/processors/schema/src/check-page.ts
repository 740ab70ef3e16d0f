import { type Context, locateKey, type Problem, pathOf, SiteError, type SiteFile } from '@millrace/core';
import { isMarkdown, isTemplate, KNOWN_KEYS } from '@millrace/pages';
import { locateInYaml } from '@millrace/text';
import { applySchema } from './apply-schema.ts';
import type { Options } from './options.ts';

const PAGE_KEYS = [...KNOWN_KEYS, 'weight'];

function locate(file: SiteFile, path: PropertyKey[], context: Context): Partial<Problem> {
  const place = locateKey(file, String(path[0] ?? ''), context);
  if (path.length < 2 || !place.file || !place.line) return place;
  const lines = (context.readText(place.file) ?? '').split('\n').slice(place.line - 1);
  const [block = ''] = lines.join('\n').split(/^(?:---|\.\.\.)/m);
  const { line, column } = locateInYaml(block, path);
  return { file: place.file, line: place.line + line - 1, column };
}

function hasFrontMatterToCheck(file: SiteFile): boolean {
  const { page, origin } = file;
  if (page) return !(page.redirect || page.unlisted || (page.list && origin.madeBy));
  // Other gulp plugins leave front matter in `data` too.
  if (Object.keys(file.data).length > 0) return !isTemplate(origin.source);
  if (!isMarkdown(pathOf(file))) return false;
  throw new SiteError({
    message: "This page's front matter has not been read yet, so it cannot be checked.",
    remedy: 'Put the schema step after markdown, or exclude the file.',
  });
}

export async function checkPage(file: SiteFile, context: Context<Options>): Promise<void> {
  if (!hasFrontMatterToCheck(file)) return;
  const { page } = file;
  const implied = { date: page?.date, title: page?.titleIsHeading ? page.title : undefined };
  const subject = { values: file.data, implied, known: PAGE_KEYS, timezone: context.site.timezone };
  const { values, violations } = await applySchema(subject, context.options, context);
  if (violations.length > 0) {
    throw new SiteError(
      violations.map(({ path, ...problem }) => ({ ...locate(file, path, context), ...problem })),
    );
  }
  file.data = values;
}
