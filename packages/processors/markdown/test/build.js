import { markdown } from '@millrace/markdown';
import { makeFolder, throughStreams } from '@millrace/testing';

/** Builds `{ 'a.md': text }` below content/; `beside` lies at the top of the project. */
export async function build(contents, options = {}, beside = {}) {
  const inContent = Object.entries(contents).map(([name, text]) => [`content/${name}`, text]);
  const folder = makeFolder({ ...Object.fromEntries(inContent), ...beside });
  const result = await throughStreams(folder, [markdown(options)]);
  const pages = Object.fromEntries(result.files.map((file) => [file.origin.relative, file.page]));
  return { ...result, pages, paths: Object.keys(result.texts) };
}

export async function buildOne(text, options, beside) {
  const { files, warnings } = await build({ 'a.md': text }, options, beside);
  const [file] = files;
  return { html: file?.contents.toString(), page: file?.page, data: file?.data, warnings };
}

export async function htmlOf(text, options, beside) {
  return (await buildOne(text, options, beside)).html;
}
