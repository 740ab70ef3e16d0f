import type { Context, Problem } from '@millrace/core';
import { type Pipeline, type Reader, type Step, step } from '../translation.ts';

function programsIn(folder: string, role: string, context: Context): Step[] {
  return context
    .listFolder(folder)
    .filter((name) => !name.startsWith('.') && !name.endsWith('/'))
    .map((name) => step('exec', { [role]: `${folder}/${name}` }));
}

export const read: Reader = ({ folder: top }, context) => {
  if (top || !context.listFolder('').includes('pages/')) return undefined;
  if (!context.listFolder('templates').includes('base.html')) return undefined;
  const folders = context.listFolder('pages').filter((name) => name.endsWith('/') && !name.startsWith('.'));
  const has = (folder: string, wanted: string): boolean =>
    context.listFolder(`pages/${folder.slice(0, -1)}`).some((name) => name.toLowerCase() === wanted);
  const described = folders.filter((folder) => has(folder, 'meta.json'));
  // Other generators have folders of these names too.
  if (described.length === 0 && !context.readText('templates/base.html')?.includes('$content'))
    return undefined;
  const problems = described
    .filter((folder) => !has(folder, 'page.md'))
    .map(
      (folder): Problem => ({
        file: `pages/${folder}meta.json`,
        message: 'There is no page.md beside this file, so it makes no page.',
        remedy: 'Add one, or remove the folder.',
      }),
    );

  const markdown = step('markdown', { headingIds: false, highlight: false });
  const metapages = programsIn('metapages', 'metapage', context);
  const steps = [
    markdown,
    'nimatic-meta',
    ...(metapages.length > 0 ? [...metapages, markdown] : []),
    'nimatic-templates',
    ...programsIn('postprocessors', 'postprocessor', context),
  ];
  const pipelines: Pipeline[] = [{ input: 'pages', include: ['*/page.md'], steps }];
  if (context.listFolder('').includes('assets/'))
    pipelines.push({ input: 'assets', output: 'assets', steps: ['copy'] });
  return { tool: 'Nimatic', parts: [{ output: 'build', pipelines }], problems };
};
