import { joinPath } from '@millrace/core';
import { filesBelow, literally } from '../folders.ts';
import { Setting } from '../settings.ts';
import { type Reader, step, tidy } from '../translation.ts';
import { layoutsAmong } from './pages.ts';
import { RAZOR, razorProblem } from './razor.ts';

const IGNORED = ['.cshtml', '.md', '.DS_Store', '.json'];

export const read: Reader = ({ folder, sign: name }, context) => {
  const file = joinPath(folder, name);
  const config = Setting.read(file, context.readText(file) ?? '').at('Config');
  const index =
    config
      .at('IndexFileName')
      .text()
      ?.replace(/\.(?:md|(?:cs)?html)$/i, '') ?? 'index';
  const layoutName = config.at('LayoutFileName').text()?.replace(RAZOR, '') ?? '_Layout';
  const urls = config.at('ExcludeHtmlExtension').boolean() === false ? 'file' : 'bare';
  const hasExtensions = config.at('EnableMarkdownExtensions').boolean() ?? false;
  const list = config.at('StaticExtensionIgnoreList');
  const ignored = (list.exists ? list.texts() : IGNORED).map(
    (ending) => `*.${literally(ending.replace(/^\*?\./, ''))}`,
  );

  const output = joinPath(folder, 'www');
  const files = filesBelow(folder, [output], context).map((path) => joinPath(folder, path));
  const layouts = layoutsAmong(files, layoutName);
  // A folder of this name is content, until it holds layouts that Millrace can use.
  const isLayoutFolder = context
    .listFolder('layouts')
    .every((each) => !RAZOR.test(each) && /\.(?:liquid|tsx)$|\/$/i.test(each));
  const hasOwnLayouts = files.some((path) => /^layouts\/.*\.(?:liquid|tsx)$/i.test(path));
  const keepsLayouts = context.listFolder('layouts').length === 0 || (isLayoutFolder && hasOwnLayouts);

  const input = folder || '.';
  const pages = {
    name: 'pages',
    input,
    include: ['*.md', '*.liquid', '*.cshtml'],
    exclude: ['/www'],
    steps: [
      step('markdown', {
        dialect: hasExtensions ? 'markdig' : undefined,
        urls,
        gfm: hasExtensions,
        headingIds: hasExtensions,
        highlight: false,
      }),
      step('ironbeard-pages', { urls, index, layoutName, layouts }),
      step('template', { layouts: keepsLayouts ? undefined : '.layouts', exclude: ['*.cshtml'] }),
    ],
  };
  const copies = {
    name: 'files',
    input,
    exclude: [...ignored, '*.liquid', `/${name}`, '/www'],
    steps: ['copy'],
  };
  const site = tidy({ title: config.at('SiteTitle').text() ?? '' });
  return {
    tool: 'IronBeard',
    parts: [tidy({ site, output, pipelines: [pages, copies] })],
    problems: [],
    foreseen: files.flatMap((path) => (RAZOR.test(path) && razorProblem(path, layoutName, context)) || []),
  };
};
