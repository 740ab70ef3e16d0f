import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { changeData, generate, readMarkup } from '@millrace/script';
import { packageFolders } from '@millrace/testing';

export const site = { title: 'Field Notes', author: 'Sam Example', url: 'https://example.org/' };

/** For processors that cannot run, or would do nothing, without options. */
const OPTIONS = {
  copyLinked: { keep: ['*.txt', '*.css', '*.html'] },
  exec: { postprocessor: ['cat'], include: 'kiln.md' },
  merge: { into: 'all.css' },
  nimaticTemplates: { include: 'kiln.md' },
  resize: { width: 200 },
  schema: { fields: { mood: 'string?' } },
  translations: { language: 'en', languages: ['en', 'fr'] },
  watermark: { text: 'Kiln' },
};

function definesProcessors(folder) {
  return fs
    .readdirSync(path.join(folder, 'src'), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .some((name) => fs.readFileSync(path.join(folder, 'src', name), 'utf8').includes('defineProcessor'));
}

async function readPackage(name) {
  const folder = packageFolders[name];
  const manifest = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const entry = !manifest.private && definesProcessors(folder) && manifest.exports['.'].default;
  const exports = entry ? await import(pathToFileURL(path.join(folder, entry))) : {};
  const processors = Object.entries(exports).filter(([key, value]) => key !== 'default' && value?.definition);
  return { name, folder, manifest, exports, processors };
}

/** Read from the workspace, so that a new package is tested without being listed. */
export const packages = await Promise.all(Object.keys(packageFolders).sort().map(readPackage));

const scripted = Object.entries({
  changeData: changeData(() => ({ seen: true })),
  generate: generate(({ pages }) => ({ path: 'count.txt', contents: String(pages.length) })),
  readMarkup: readMarkup({ include: '*.txt', read: () => '<p>Read</p>' }),
});

export const processors = [...packages.flatMap((each) => each.processors), ...scripted].map(
  ([name, processor]) => {
    const options = { site, ...OPTIONS[name] };
    return { name, processor, options, open: (more) => processor({ ...options, ...more }) };
  },
);
