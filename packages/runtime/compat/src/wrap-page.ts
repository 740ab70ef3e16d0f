import { escapeHtml, htmlToText, type PageFile } from '@millrace/core';

declare module '@millrace/core' {
  interface SiteFile {
    /** What another generator's templates can name, as that generator would have read it. */
    variables?: Record<string, unknown>;
  }
}

/** Fills in a page's own HTML, and puts it in its surroundings. */
export function wrapPage(
  file: PageFile,
  fill: (html: string) => string,
  wrap: (body: string) => string,
): void {
  const { page } = file;
  const body = fill(file.contents.toString());
  const summary = fill(page.summary);
  if (summary !== page.summary) page.description = htmlToText(summary);
  // Such sites write links for the output, often relative ones that work in any folder of any server.
  // A page with no links left to settle keeps them as they were typed.
  page.links = [];
  page.summary = summary.replaceAll('href="#', () => `href="${escapeHtml(page.url)}#`);
  file.body = Buffer.from(body);
  file.contents = Buffer.from(wrap(body));
}
