import { type Context, type PageView, parseFrontMatter } from '@millrace/core';
import { isInVault, withoutComments } from '@millrace/pages';

/** The text of a page after its front matter. A page that a step made has none. */
function sourceText(source: string, context: Context): string {
  const { body } = parseFrontMatter(context.readText(source) ?? '', source);
  return body.includes('%%') && isInVault(source, context) ? withoutComments(body).text : body;
}

function metadataOf(page: PageView, context: Context): Record<string, unknown> {
  const { source, url, title, date, tags, description } = page;
  const file = context.catalog.outputsOf(source).find((output) => output.page === page);
  return {
    title,
    url,
    date,
    tags,
    description,
    'output-name': file?.path.replace(/\.html$/, ''),
    // The page's own keys reach the program as they were written.
    ...page.data,
    'page-source': file?.madeBy ? '' : sourceText(source, context),
  };
}

/** What a metapage reads: a JSON array with an object for each listed page, newest first. */
export function pageMetadata(context: Context): Buffer {
  // In pieces, since a large site's would pass the limit on a string's length.
  const pieces = context.catalog.pages.map(
    (page, index) => `${index === 0 ? '' : ','}${JSON.stringify(metadataOf(page, context))}`,
  );
  return Buffer.concat(['[', ...pieces, ']\n'].map((piece) => Buffer.from(piece)));
}
