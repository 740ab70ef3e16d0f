import type { SiteFile } from '@millrace/contract';
import { encodeUtf8 } from '@millrace/text';
import { contentToText } from './figures.ts';
import { textOf } from './source/known-keys.ts';
import { summaryOf } from './summary.ts';

/** Gives a file new HTML. Unless the author wrote a summary, that follows, by way of `detach`. */
export function setContent(
  file: SiteFile,
  before: string,
  html: string,
  detach: (summary: string) => string = (summary) => summary,
): void {
  const { page, data } = file;
  file.contents = encodeUtf8(html);
  if (!page || (textOf(data.summary) ?? textOf(data.description))) return;
  const summary = summaryOf(html);
  if (summary === summaryOf(before)) return;
  page.summary = detach(summary);
  page.description = contentToText(page.summary);
}
