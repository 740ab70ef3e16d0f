import { collections } from '@millrace/collections';
import { markdown } from '@millrace/markdown';
import { makeFolder, throughStreams } from '@millrace/testing';

/** A Markdown page with this front matter. */
export const page = (data = {}, body = 'Text.') => `---\n${JSON.stringify(data, null, 1)}\n---\n${body}\n`;

/** Builds `content/`, and gives the files by URL. `after` are further streams. */
export async function build(content, { site, urls, ...options } = {}, { after = [], files = {} } = {}) {
  const inContent = Object.entries(content).map(([name, text]) => [`content/${name}`, text]);
  const folder = makeFolder({ ...Object.fromEntries(inContent), ...files });
  const streams = [markdown({ site, urls }), collections(options), ...after];
  const result = await throughStreams(folder, streams, { cwd: folder });
  const pages = result.files.filter((file) => file.page);
  const at = Object.fromEntries(pages.map((file) => [decodeURI(file.page.url), file]));
  const titles = new Map(pages.map(({ page }) => [page.source, page.title]));
  const listed = (url) => at[url].page.list.sources.map((source) => titles.get(source));
  const made = Object.keys(at).filter((url) => at[url].origin.madeBy);
  return { ...result, pages, at, listed, made: made.sort() };
}
