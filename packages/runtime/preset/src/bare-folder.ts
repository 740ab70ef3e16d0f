import type { Part } from '@millrace/compat';
import type { Context } from '@millrace/core';
import { type Known, surveyFolder } from '@millrace/pages/survey';

const PHOTO_STEPS: Part['pipelines'][number]['steps'] = [
  // Screenshots, drawings and animations only lose by being resized.
  {
    resize: { include: ['*.{jpg,jpeg}'], widths: [480, 960, 1600], sizes: '(max-width: 45rem) 100vw, 42rem' },
  },
  // Nobody has said whose the pictures are, so no credit is written.
  { exif: { artist: false, copyright: false } },
];

/** The pipeline file for a folder of Markdown. Undefined when there is no Markdown. */
export async function describeBareFolder(context: Context, known: Known): Promise<Part | undefined> {
  const survey = surveyFolder(context, known);
  if (!survey) return undefined;
  const { input, exclude, site, hasAddress, hasTemplates, vault } = survey;

  // The theme links to nothing of its own accord, so files that no page uses can go before any is opened.
  const steps: Part['pipelines'][number]['steps'] = [
    'markdown',
    'math',
    'diagrams',
    ...(hasTemplates ? [] : [{ 'copy-linked': { rendered: false } }]),
    ...PHOTO_STEPS,
    { collections: { auto: true, folders: true } },
    { theme: { search: true, feeds: hasAddress ? ['feed.xml'] : [] } },
    // A program's components lie in such folders too, and must not be run as pages.
    { template: { theme: '@millrace/theme', exclude: ['*.tsx'] } },
    ...(hasAddress ? ['feed'] : []),
    ...(hasTemplates ? ['copy-linked'] : []),
  ];
  const part: Part = {
    site,
    // With no layout to read it, a folder named "data" is the owner's business: nothing in it is parsed or run.
    ...(!hasTemplates && { data: '.data' }),
    pipelines: [{ input: input || '.', exclude, steps }],
    finish: [
      ...(hasAddress ? [{ sitemap: { robots: true } }] : []),
      { search: { index: 'millrace' } },
      'links',
    ],
  };
  return vault === undefined
    ? part
    : (await import('@millrace/compat/obsidian')).asVault(part, vault, context);
}
